/** The inline runtime: the part of the runtime that a project's output imports, as one file. */
import { readFileSync } from "node:fs";
import { draftModule } from "./draft.js";
import type { Output } from "./draft.js";

interface RuntimeDeclaration {
  names: string[];
  /** The names of the other declarations that it mentions. */
  uses: string[];
  code: string;
  /** The index of the runtime's file that it comes from. */
  module: number;
  /** Whether users' own code may import it, whatever the output does. */
  isForUsers: boolean;
}

const ORIGIN = "// The part of @polycodegen/runtime in use here. Its source has the comments.\n\n";

export function draftRuntime(file: string, imported: readonly string[]): Output {
  // The build puts this beside the bundle.
  const list = readFileSync(new URL("inline-runtime.json", import.meta.url), "utf8");
  const declarations = JSON.parse(list) as RuntimeDeclaration[];
  const byName = new Map(declarations.flatMap((each) => each.names.map((name) => [name, each])));
  const forUsers = declarations.flatMap(({ names, isForUsers }) => (isForUsers ? names : []));
  const needed = new Set([...forUsers, ...imported]);
  for (const name of needed) for (const used of byName.get(name)?.uses ?? []) needed.add(used);
  const kept = declarations.filter(({ names }) => names.some((name) => needed.has(name)));
  const code = kept
    .map(({ code, module }, index) =>
      index === 0 || kept[index - 1]?.module === module ? code : `\n${code}`,
    )
    .join("");
  return { ...draftModule(file, undefined, ORIGIN + code), hasDefaultStyle: true };
}
