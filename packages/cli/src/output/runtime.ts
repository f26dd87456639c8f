/** The inline runtime: the part of the runtime that a project's output imports, as one file. */
import { readFileSync } from "node:fs";
import { draftModule } from "./draft.js";
import type { Output } from "./draft.js";

interface RuntimeDeclaration {
  names: string[];
  /** The names of the other declarations that it mentions. */
  uses: string[];
  code: string;
  /** The same without `export`, for a function or constant that no output imports. */
  unexported?: string;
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
  const exported = new Set([...forUsers, ...imported]);
  const needed = new Set(exported);
  for (const name of needed) for (const used of byName.get(name)?.uses ?? []) needed.add(used);
  const kept = declarations.filter(({ names }) => names.some((name) => needed.has(name)));
  const code = kept
    .map(({ names, code, unexported = code }) =>
      names.some((name) => exported.has(name)) ? code : unexported,
    )
    .join("");
  return { ...draftModule(file, undefined, ORIGIN + code), hasDefaultStyle: true };
}
