/** Every option of `@codec` and `@json`: where it may stand, and what values it takes. */

export const CASE_RULES = [
  "none",
  "camelCase",
  "PascalCase",
  "snake_case",
  "SCREAMING_SNAKE_CASE",
  "kebab-case",
  "lowercase",
  "UPPERCASE",
] as const;
export type CaseRule = (typeof CASE_RULES)[number];

/** Options that reach everything below them. The first value is the default. */
export const INHERITED_OPTIONS = {
  rename: CASE_RULES,
  unknownKeys: ["drop", "reject", "keep"],
  unknownValues: ["reject", "keep"],
  ignoreCase: [false, true],
  nulls: ["strict", "loose"],
  date: ["iso", "day", "unix", "unixMs", "naive"],
  bigint: ["string", "number"],
  number: ["number", "string", "nonFinite"],
  bytes: ["base64", "base64url", "hex", "array"],
  enum: ["value", "name"],
} as const;

const HALVES = ["read", "write", "both"] as const;

/** What `derive=` can add to a codec. */
export const DERIVATIONS = ["wire", "schema", "guard", "sample"] as const;
export type Derivation = (typeof DERIVATIONS)[number];

export const STYLES = ["inline", "adjacent", "external", "array", "keyed", "untagged"] as const;
export type Style = (typeof STYLES)[number];

export const PRESET_NAMES = [
  "gopolyjson",
  "jsonpoly",
  "lenient",
  "mkunion",
  "protobuf",
  "serde",
] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export type InheritedName = keyof typeof INHERITED_OPTIONS;
export type InheritedValues = {
  -readonly [Name in InheritedName]: (typeof INHERITED_OPTIONS)[Name][number];
};

export interface Options extends Partial<InheritedValues> {
  preset?: PresetName;
  package?: string;

  only?: (typeof HALVES)[number];
  derive?: Derivation[];

  sealed?: true;
  flags?: true;
  style?: Style;
  tag?: string[];
  content?: string;
  renameVariants?: CaseRule;
  /** From `@discriminator`. */
  discriminator?: string[];

  name?: string;
  alias?: string[];
  /** A flag on a member; JSON text on a field. */
  default?: true | string;
  fallback?: true;
  transparent?: true;

  /** Wire keys that an object once had, and now drops. */
  removed?: string[];

  skip?: true;
  omitEmpty?: true;
  flatten?: true;
  path?: string[];
  rest?: true;
  raw?: true;
  with?: string;
}

export type OptionName = keyof Options;

/** `type` is a declaration, or a type written in place, such as a union's member. */
export type Site = "type" | "field" | "enum member" | "index signature";

export interface OptionSpec {
  sites: readonly Site[];
  value:
    | "flag"
    | "text"
    | "list"
    | "path"
    | "flag or json"
    | "derivations"
    | readonly (string | boolean)[];
}

const ANYWHERE: readonly Site[] = ["type", "field", "index signature"];
const NAMEABLE: readonly Site[] = ["type", "field", "enum member"];

export const OPTION_SPECS: Record<Exclude<OptionName, "discriminator">, OptionSpec> = {
  ...(Object.fromEntries(
    Object.entries(INHERITED_OPTIONS).map(([name, value]) => [name, { sites: ANYWHERE, value }]),
  ) as unknown as Record<InheritedName, OptionSpec>),
  preset: { sites: ANYWHERE, value: PRESET_NAMES },
  package: { sites: ANYWHERE, value: "text" },
  only: { sites: ["type"], value: HALVES },
  derive: { sites: ["type"], value: "derivations" },
  sealed: { sites: ["type"], value: "flag" },
  flags: { sites: ["type"], value: "flag" },
  style: { sites: ANYWHERE, value: STYLES },
  tag: { sites: ANYWHERE, value: "list" },
  content: { sites: ANYWHERE, value: "text" },
  renameVariants: { sites: ANYWHERE, value: CASE_RULES },
  name: { sites: NAMEABLE, value: "text" },
  alias: { sites: NAMEABLE, value: "list" },
  default: { sites: ["type", "field"], value: "flag or json" },
  fallback: { sites: ["type", "enum member"], value: "flag" },
  transparent: { sites: ["type"], value: "flag" },
  removed: { sites: ["type"], value: "list" },
  skip: { sites: ["field"], value: "flag" },
  omitEmpty: { sites: ["field"], value: "flag" },
  flatten: { sites: ["field"], value: "flag" },
  path: { sites: ["type", "field"], value: "path" },
  rest: { sites: ["field"], value: "flag" },
  raw: { sites: ["field"], value: "flag" },
  with: { sites: ANYWHERE, value: "text" },
};

/** What "defaults" in a package.json can hold. */
export const DEFAULTABLE_OPTIONS = Object.keys(OPTION_SPECS).filter(
  (name) => name in INHERITED_OPTIONS || ["preset", "package", "derive", "only"].includes(name),
);

export const UNION_OPTIONS = [
  "style",
  "tag",
  "content",
  "renameVariants",
  "discriminator",
] as const;
export const MEMBER_OPTIONS = ["name", "alias", "default", "fallback", "transparent"] as const;

/** The options that cannot stand beside each option of a field. */
export const FIELD_CONFLICTS: Partial<Record<OptionName, OptionName[]>> = {
  skip: ["name", "alias", "omitEmpty", "flatten", "path", "rest", "raw", "with"],
  flatten: ["name", "alias", "default", "omitEmpty", "rest", "raw"],
  rest: ["name", "alias", "default", "omitEmpty", "raw"],
  raw: ["with", "omitEmpty"],
  path: ["name"],
};

export const CONSTRAINT_NAMES = [
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "multipleOf",
  "integer",
  "minLength",
  "maxLength",
  "pattern",
  "format",
  "minItems",
  "maxItems",
  "uniqueItems",
] as const;
export type ConstraintName = (typeof CONSTRAINT_NAMES)[number];

export function pickOptions(options: Options, names: readonly OptionName[]): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => names.includes(name as OptionName)),
  );
}

export function withoutOptions(options: Options, names: readonly OptionName[]): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => !names.includes(name as OptionName)),
  );
}

export function inheritedOptionsOf(options: Options): Options {
  return pickOptions(options, [
    ...(Object.keys(INHERITED_OPTIONS) as InheritedName[]),
    "preset",
    "package",
  ]);
}
