/** The inline runtime: the part of the runtime that a project's output imports, as one file. */
import { readFileSync } from "node:fs";
import { draftModule } from "./draft.js";
import type { Output } from "./draft.js";

interface RuntimeDeclaration {
  names: string[];
  /** The names of the other declarations that it mentions. */
  uses: string[];
  code: string;
}

/** Users' own code may import these, whatever the output does. */
const FOR_USERS = [
  "Codec",
  "CodecError",
  "Issue",
  "IssueCode",
  "JsonValue",
  "Key",
  "MarshalOptions",
  "SafeResult",
];

export function draftRuntime(file: string, imported: readonly string[]): Output {
  // The build puts this beside the bundle.
  const list = readFileSync(new URL("inline-runtime.json", import.meta.url), "utf8");
  const declarations = JSON.parse(list) as RuntimeDeclaration[];
  const byName = new Map(declarations.flatMap((each) => each.names.map((name) => [name, each])));
  const needed = new Set([...FOR_USERS, ...imported]);
  for (const name of needed) for (const used of byName.get(name)?.uses ?? []) needed.add(used);
  const kept = declarations.filter(({ names }) => names.some((name) => needed.has(name)));
  return { ...draftModule(file, undefined, joinDeclarations(kept)), hasDefaultStyle: true };
}

/** One-line declarations stand together, and a blank line parts the others. */
function joinDeclarations(declarations: readonly RuntimeDeclaration[]): string {
  const isShort = (index: number): boolean => !declarations[index]?.code.includes("\n");
  const isLast = (index: number): boolean => index === declarations.length - 1;
  return declarations
    .map(({ code }, index) =>
      isLast(index) || (isShort(index) && isShort(index + 1)) ? `${code}\n` : `${code}\n\n`,
    )
    .join("");
}
