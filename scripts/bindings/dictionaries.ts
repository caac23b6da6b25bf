// The bundled dictionaries' roots for both languages, and their pages for Solidity.
import { bytesToHex } from "../../sdk/codec/bytes.js";
import { type Dictionary, headerOf, isPacked } from "../../sdk/codec/dictionary.js";
import { BUNDLED } from "../../sdk/dictionary/bundled.js";
import { classicV1 } from "../../sdk/dictionary/classic-v1.js";
import { CLASSIC_V2_ROOT } from "../../sdk/dictionary/classic-v2.js";
import { commitmentOf } from "../../sdk/evm/commitment/commitment.js";
import { pageWitness } from "../../sdk/evm/commitment/witness.js";
import { type GeneratedFile, NOTE, solidityFile } from "./artifacts.js";

export async function dictionaryFiles(): Promise<GeneratedFile[]> {
  const named: [string, Dictionary][] = [];
  for (const { name, load } of BUNDLED) named.push([name, await load()]);
  named.push(["classicV1", classicV1()]);
  return [rootsFile(named), knownRootsFile(named), ...named.map(setupFile)];
}

function constantName(name: string): string {
  return name.replace(/[A-Z]/g, "_$&").toUpperCase();
}

function rootsFile(named: [string, Dictionary][]): GeneratedFile {
  const rows = [
    ...named.map(([name, dictionary]) => [
      constantName(name),
      commitmentOf(dictionary).root,
      bytesToHex(headerOf(dictionary)),
    ]),
    ["CLASSIC_V2", CLASSIC_V2_ROOT, "02"],
  ];
  return solidityFile(
    "Roots",
    `import {WordBinUnknownHeader} from "./WordBinErrors.sol";
    import {Headers} from "./codec/Headers.sol";

    /// @title Roots
    /// @notice The roots of the standard dictionaries. \`wordbin inspect --dict\` recomputes each.
    library Roots {
      ${rows.map(([name, root]) => `bytes32 internal constant ${name} = ${root};`).join("\n")}

      /// @notice The root of the standard dictionary that a payload or a record names, or zero.
      /// One that needs no dictionary gives English.
      function find(bytes memory payload) internal pure returns (bytes32) {
        uint256 start = uint16(bytes2(payload));
        uint256 header = (Headers.isRecord(start >> 8) ? Headers.ofRecord(start) : start) >> 8;
        ${rows.map(([name, , header]) => `if (header == 0x${header}) return ${name};`).join("\n")}
        return header == Headers.STORED ? ENGLISH : bytes32(0);
      }

      /// @notice As {find}, but reverts if there is none.
      function rootOf(bytes memory payload) internal pure returns (bytes32 root) {
        root = find(payload);
        require(root != 0, WordBinUnknownHeader(bytes2(payload)));
      }
    }`,
  );
}

function knownRootsFile(named: [string, Dictionary][]): GeneratedFile {
  const byChecksum = (valueOf: (name: string, dictionary: Dictionary) => string): string =>
    JSON.stringify(
      Object.fromEntries(
        named.flatMap(([name, each]) =>
          isPacked(each) ? [[each.checksum, valueOf(name, each)]] : [],
        ),
      ),
    );
  return [
    "sdk/evm/generated/roots.ts",
    `${NOTE}
    /** The bundled packed dictionaries' roots, by their checksums. */
    export const KNOWN_ROOTS: Readonly<Record<string, \`0x\${string}\` | undefined>> =
      ${byChecksum((_, dictionary) => commitmentOf(dictionary).root)};

    export const KNOWN_NAMES: Readonly<Record<string, string>> = ${byChecksum((name) => name)};`,
  ];
}

function setupFile([name, dictionary]: [string, Dictionary]): GeneratedFile {
  const commitment = commitmentOf(dictionary);
  const title = name[0].toUpperCase() + name.slice(1);
  const pages = Array.from(
    { length: commitment.pageCount },
    (_, page) => `witnesses[${page}] = hex"${pageWitness(commitment, page).slice(2)}";`,
  );
  return solidityFile(
    `setup/dictionaries/${title}`,
    `import {IWordBinStore} from "../../IWordBinStore.sol";
    import {Roots} from "../../Roots.sol";
    import {Setup} from "../Setup.sol";

    /// @notice For a test or a script: the store at its one address, with this dictionary in it.
    function setUp${title}() returns (IWordBinStore) {
      bytes[] memory witnesses = new bytes[](${pages.length});
      ${pages.join("\n")}
      return Setup.publish(Roots.${constantName(name)}, witnesses);
    }`,
  );
}
