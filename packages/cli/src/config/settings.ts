import { nearest } from "../diagnostics/suggest.js";

export type ImportExtension = "js" | "ts" | "none";

/** What flags and the "polycodegen" key of a package.json can set. */
export interface Settings {
  paths?: string[];
  /** What `paths` are relative to. They stay as written, since they can be globs. */
  pathsFolder?: string;
  check?: boolean;
  watch?: boolean;
  against?: string;
  compatibility?: "backward" | "forward" | "full";
  project?: string;
  outDir?: string;
  runtime?: string;
  optimize?: "speed" | "size";
  importExtension?: ImportExtension;
  jsonSchema?: boolean;
  denyWarnings?: boolean;
  quiet?: boolean;
  /** These two are in package.json alone: a type's wire form cannot depend on a command line. */
  defaults?: string;
  converters?: string[];
}

export interface SettingSpec {
  flag: string;
  help: string;
  values: "boolean" | "string" | readonly string[];
}

export const SETTINGS: Record<
  Exclude<keyof Settings, "paths" | "pathsFolder" | "defaults" | "converters">,
  SettingSpec
> = {
  check: {
    flag: "--check",
    help: "write nothing; list stale, missing and orphaned output",
    values: "boolean",
  },
  watch: {
    flag: "--watch",
    help: "regenerate when a source, or a type that it imports, changes",
    values: "boolean",
  },
  against: {
    flag: "--against <git ref>",
    help: "write nothing; list the changes since that commit that break stored or sent JSON",
    values: "string",
  },
  compatibility: {
    flag: "--compatibility <backward|forward|full>",
    help: "for --against: new code reads old JSON, old code reads new JSON, or both (default: backward)",
    values: ["backward", "forward", "full"],
  },
  project: {
    flag: "-p, --project <file>",
    help: "the tsconfig (default: the nearest one that owns each file)",
    values: "string",
  },
  outDir: {
    flag: "--out-dir <dir>",
    help: "mirror the source root's layout there (default: beside each source)",
    values: "string",
  },
  runtime: {
    flag: "--runtime <specifier|inline>",
    help: "where the runtime comes from (default: @polycodegen/runtime if package.json declares it, else inline)",
    values: "string",
  },
  optimize: {
    flag: "--optimize <speed|size>",
    help: "size leaves out the fast paths (default: speed)",
    values: ["speed", "size"],
  },
  importExtension: {
    flag: "--import-extension <js|ts|none>",
    help: "how relative imports end (default: what the tsconfig calls for)",
    values: ["js", "ts", "none"],
  },
  jsonSchema: {
    flag: "--json-schema",
    help: "also write <name>.schema.json for each source",
    values: "boolean",
  },
  denyWarnings: {
    flag: "--deny-warnings",
    help: "stop at a warning as at an error, and write nothing",
    values: "boolean",
  },
  quiet: { flag: "-q, --quiet", help: "print only what failed", values: "boolean" },
};

export function choiceHint(word: string, choices: readonly string[]): string {
  const guess = nearest(word, choices);
  return guess ? `Did you mean "${guess}"?` : `Use one of: ${choices.join(", ")}.`;
}
