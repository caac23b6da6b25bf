import { STORE_ADDRESS } from "../../evm/generated/addresses.js";
import { NO_PROXY } from "../../evm/setup/chain-checks.js";
import { deployWith } from "../../evm/setup/deploy.js";
import { note, printLines, toJson } from "../output.js";
import { type NodeFlags, Session } from "./session.js";

export interface DeployFlags extends NodeFlags {
  json?: boolean;
}

export function deploy(flags: DeployFlags): Promise<void> {
  return Session.run(flags, async (session) => {
    const addresses = await deployWith(await session.sender());
    if (addresses.store !== STORE_ADDRESS) {
      note(`These addresses are new, and others will not find them. ${NO_PROXY}`);
    }
    await printLines(
      flags.json ? [toJson(addresses)] : Object.entries(addresses).map((entry) => entry.join(" ")),
    );
  });
}
