import currentSolc from "solc";

/**
 * Compiles as a user's project does by default, with no optimizer. `read` gives an import's source.
 * The errors include the warnings, but for those about OpenZeppelin's own files.
 */
export function compile(sources, read, solc = currentSolc) {
  const mapped = (value) =>
    Object.fromEntries(Object.entries(sources).map(([path, source]) => [path, value(source)]));
  const input = {
    language: "Solidity",
    sources: mapped((content) => ({ content })),
    settings: { outputSelection: mapped(() => ({ "*": ["abi", "evm.bytecode.object"] })) },
  };
  const resolve = (path) => {
    try {
      return { contents: read(path) };
    } catch {
      return { error: "File not found" };
    }
  };
  const { errors = [], contracts = {} } = JSON.parse(
    solc.compile(JSON.stringify(input), { import: resolve }),
  );
  const isOurs = ({ severity, sourceLocation }) =>
    severity === "error" || !sourceLocation?.file.startsWith("@openzeppelin");
  const built = Object.values(contracts).flatMap(Object.entries);
  return {
    errors: errors.filter(isOurs).map(({ formattedMessage }) => formattedMessage),
    contracts: Object.fromEntries(
      built.map(([name, { abi, evm }]) => [name, { abi, bytecode: evm.bytecode.object }]),
    ),
  };
}
