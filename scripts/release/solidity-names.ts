// What a user's contract can call or name in the libraries, whose internal functions are in no ABI.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import solc from "solc";

/** The other folders hold the decoder's parts, which are not for users. */
const PUBLIC_FILES = ["contracts/*.sol", "contracts/{metadata,setup}/**/*.sol"];
const INNER_FILES = /\/(CreationCode|Glyphs|Json|NeedsOpenZeppelin5)\.sol$/;

interface Node {
  nodeType: string;
  name?: string;
  src: string;
  visibility?: string;
  stateMutability?: string;
  storageLocation?: string;
  typeName?: Node;
  underlyingType?: Node;
  nodes?: Node[];
  members?: Node[];
  parameters?: { parameters: Node[] };
  returnParameters?: { parameters: Node[] };
}

export function solidityNames(checkout: string): Record<string, string[]> {
  const paths = globSync(PUBLIC_FILES, { cwd: checkout }).filter((path) => !INNER_FILES.test(path));
  return Object.fromEntries(
    paths.sort().map((path) => [path, namesIn(readFileSync(join(checkout, path)))]),
  );
}

function namesIn(source: Buffer): string[] {
  const input = {
    language: "Solidity",
    sources: { file: { content: source.toString() } },
    settings: { stopAfter: "parsing", outputSelection: { file: { "": ["ast"] } } },
  };
  const output = JSON.parse(solc.compile(JSON.stringify(input))) as {
    sources: { file: { ast: Node } };
  };

  const textOf = (node: Node | undefined): string => {
    const [start, length] = node?.src.split(":").map(Number) ?? [0, 0];
    return source.toString("utf8", start, start + length).replace(/\s+/g, " ");
  };
  const typeOf = (node: Node): string =>
    `${textOf(node.typeName ?? node.underlyingType)} ${node.storageLocation ?? ""}`.replace(
      / (default)?$/,
      "",
    );
  // Callers may pass arguments by name, so those names count, and results' names do not.
  const list = (nodes: Node[] = []): string =>
    nodes.map((each) => `${typeOf(each)} ${each.name}`).join(", ");

  const describe = (node: Node, scope: string): string[] => {
    if (node.nodeType === "ContractDefinition") {
      // A deployable contract's functions are in its ABI, but an inherited event cannot be named.
      const members = (node.nodes ?? []).filter(
        ({ nodeType }) => !textOf(node).startsWith("contract") || nodeType === "EventDefinition",
      );
      return [`${node.name}`, ...members.flatMap((member) => describe(member, `${node.name}.`))];
    }
    if (!node.name || node.visibility === "private") return [];
    const results = node.returnParameters?.parameters.map(typeOf).join(", ") ?? typeOf(node);
    const members = list(node.parameters?.parameters ?? node.members);
    return [`${scope}${node.name}(${members}) ${node.stateMutability ?? ""}: ${results}`];
  };
  return (output.sources.file.ast.nodes ?? []).flatMap((node) => describe(node, ""));
}
