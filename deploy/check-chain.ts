import type { HardhatPlugin } from "hardhat/types/plugins";
import { ChainError } from "../sdk/evm/errors.js";
import { PatientNode } from "../sdk/evm/node/patient-node.js";
import { ensureProxy, NO_PROXY, refuseBeforeCancun } from "../sdk/evm/setup/chain-checks.js";
import { SETUP_SALT } from "./create-if-missing.js";

/**
 * Gives the Ignition modules the SDK's checks, which a module cannot make: before their first call,
 * it refuses an old chain and installs the CREATE2 proxy on a local one.
 */
export const checkChain: HardhatPlugin = {
  id: "wordbin-check-chain",
  hookHandlers: {
    network: async () => ({
      default: async () => ({
        async onRequest(context, connection, request, next) {
          const [call] = Array.isArray(request.params)
            ? (request.params as { data?: unknown }[])
            : [];
          if (typeof call?.data === "string" && call.data.startsWith(SETUP_SALT)) {
            const node = new PatientNode(connection.provider, {});
            await refuseBeforeCancun(node);
            if (!(await ensureProxy(node))) throw new ChainError(NO_PROXY);
          }
          return next(context, connection, request);
        },
      }),
    }),
  },
};
