/** The types as their author wrote them: plain data, with nothing yet decided about the wire. */
import type { Span } from "../diagnostics/diagnostic.js";
import type { ConstraintName, OptionName, Options } from "./options.js";

export interface Model {
  /** A `reference` is an index into this. */
  declarations: Declaration[];
  /** The `@codec` types of each file, in source order. */
  codecs: Map<string, number[]>;
  codecFiles: string[];
  /** A sealed union was met, whose members can be in any file of the project. */
  usesSealed: boolean;
  /** The names of the classes that were met, whose subclasses can be in any file too. */
  concreteClasses: string[];
  /** Every file that a type was read from. */
  sourceFiles: string[];
}

export interface Declaration {
  /** Absent for a type that the checker made, such as `Partial<User>`. */
  name: string | undefined;
  /** A name for generated functions, where there is no `name`, or it is shared by instances. */
  label?: string;
  span: Span;
  annotations: Annotations;
  /** For a `@codec` type, the inherited options of its package, which its own go on top of. */
  defaults?: Options;
  parameters: TypeParameter[];
  /** Made from a generic type by the checker, so that it can hold the parameters of its user. */
  isInstance: boolean;
  type: Type;
  exported: Export | undefined;
}

export interface TypeParameter {
  id: string;
  name: string;
  default?: Type;
  /** From `extends`. The text is there if it names nothing that would need an import. */
  bound?: { text: string | undefined };
}

/** How to import something: the export `name` of `file`, and then its `members`, for a namespace. */
export interface Export {
  file: string;
  name: string;
  members: string[];
  localName: string;
  /** The name in `declare module "name"`, which is imported instead of `file`. */
  ambientModule?: string;
  /** In place of `file`: `name` is a global, or a function of the runtime whose result is meant. */
  provider?: "global" | "runtime";
  /** For that function: a class, or the members of bit flags. */
  argument?: Export | number[];
}

/** A declaration in the source. Its text differs between two revisions if it has been edited. */
export interface Written {
  name: string;
  text: string;
}

export interface Annotations {
  codec: boolean;
  options: Options;
  spans: Partial<Record<OptionName, Span>>;
  constraints: ConstraintTag[];
  description?: string;
  examples?: string[];
  /** The `@codec` type that an operator has copied this from, and the options written beside the operator. */
  copyOf?: { id: number; place: Options };
  /** The inherited options of the type that this was made from, which do not apply to it. */
  leftBehind?: StrayOptions & { types?: Type[] };
  /** Those of a generic type, which in this copy of it reach its arguments too. */
  overArguments?: StrayOptions & { types: Type[] };
}

export interface StrayOptions {
  /** The type that has them. */
  from: string;
  options: Options;
  /** Where the user can set them. */
  span: Span;
}

export interface ConstraintTag {
  name: ConstraintName;
  text: string;
  span: Span;
  inDependency: boolean;
  /** The range of a float's storage, which `number=nonFinite` lifts. */
  isForFinite?: boolean;
  /** It came through an operator, which may have left no member that it suits. */
  mayBeIdle?: true;
}

export const NO_ANNOTATIONS: Annotations = {
  codec: false,
  options: {},
  spans: {},
  constraints: [],
};

export type Literal = string | number | boolean | bigint | null;
export type Primitive =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "unknown"
  | "never"
  | "undefined"
  | "Date"
  | "Uint8Array"
  | "URL"
  | "RegExp";
export type Hole =
  "string" | "number" | "bigint" | "Uppercase" | "Lowercase" | "Capitalize" | "Uncapitalize";

/** What can be told about a value in memory without looking inside it. */
export type ValueKind =
  | "null"
  | "boolean"
  | "number"
  | "string"
  | "bigint"
  | "array"
  | "object"
  | "Date"
  | "Uint8Array"
  | "URL"
  | "RegExp"
  | "Map"
  | "Set";

export type Type =
  | { kind: "primitive"; name: Primitive }
  | { kind: "literal"; value: Literal }
  | {
      kind: "enumMember";
      name: string;
      value: string | number;
      owner: number;
      /** Whether its enum's values are any combination of the members. */
      isFlag: boolean;
      annotations: Annotations;
    }
  | { kind: "template"; texts: string[]; holes: Hole[] }
  | { kind: "array" | "set"; element: Type }
  | { kind: "map"; key: Type; value: Type }
  | TupleType
  | ObjectType
  | UnionType
  | { kind: "parameter"; id: string; name: string }
  | { kind: "reference"; id: number; arguments: Type[] }
  | { kind: "annotated"; annotations: Annotations; type: Type }
  /** From `path=` on a type. */
  | { kind: "wrapped"; path: string[]; type: Type }
  /** From `with=`. `valueKinds` is absent when the value can be anything. */
  | {
      kind: "converted";
      converter: Export;
      wire: Type;
      valueKinds: ValueKind[] | undefined;
      valueClass?: ClassInfo;
      /** Those of `valueClass` that `decode` turns into their base. */
      subclasses?: Subclass[];
      examples?: string[];
      valueForms?: ValueForm[] | undefined;
      /** It has the items of its wire type, so that the constraints of an array apply. */
      isList?: true;
    }
  /** An error only if it is used. `unresolved` ones are never left out of a dependency's type. */
  | {
      kind: "unsupported";
      problem: string;
      fix: string;
      /** For a field that the user cannot edit, where `fix` would ask for that. */
      fixInDependency?: string;
      span?: Span;
      unresolved?: boolean;
    };

/** What some values of a converter's type look like in memory. A list that is absent allows anything. */
export interface ValueForm {
  kind: ValueKind | "undefined" | "function";
  value?: Literal;
  template?: { texts: string[]; holes: Hole[] };
  class?: ClassInfo | undefined;
  fields?: { name: string; forms: ValueForm[] | undefined }[];
  items?: ValueForm[] | undefined;
}

export interface TupleType {
  kind: "tuple";
  items: Type[];
  /** How many of `items` are not optional. */
  required: number;
  rest: Type | undefined;
  /** The items after `rest`. */
  tail: Type[];
}

export interface UnionType {
  kind: "union";
  members: Type[];
  sealed?: boolean;
  /** The union that an operator took these members from, whose tag field is theirs too. */
  partOf?: Type;
  /** Set when the union is written in a dependency. */
  dependencySpan?: Span;
}

export interface ObjectType {
  kind: "object";
  /** Inherited ones first, and then as declared. */
  properties: Property[];
  /** `numberKey` is a numeric key as it was written, of which only the constraints count. */
  indexes: { key: Type; numberKey?: Type; value: Type; isImplied?: true }[];
  /** The names of its methods, accessors and non-public fields. */
  hidden?: string[];
  /** The `skip` fields of the types that it is computed from, which it does not have itself. */
  secrets?: string[];
  /** From `removed=` on the types that it extends, or is computed from. */
  removed?: string[];
  class?: ClassInfo;
  /** For a type that names no class, as an interface that extends `Error`: it counts as plain in a union. */
  readAs?: ClassInfo;
  caveats?: Caveat[];
  subclasses?: Subclass[];
}

/** A warning, if the type is used. Without a span, it stands at the field that has the type. */
export interface Caveat {
  problem: string;
  fix: string;
  span?: Span;
}

export interface Subclass {
  exported: Export;
  /** Names the data fields that it adds. */
  fields: string;
}

export interface ClassInfo {
  exported: Export;
  /** The field for each parameter of the constructor; `undefined` for one that has none. */
  parameters: (string | undefined)[];
  /** How many classes it extends, so that subclasses can be tested for first. */
  depth: number;
  isError?: true;
  /** Any object with the fields is a value of the type, though reading makes an instance. */
  isStructural?: true;
  /** The parameters that the constructor does not keep in their fields, which are then assigned too. */
  unkept?: string[];
}

export interface Property {
  name: string;
  /** The literal or enum member that it is, if it is a key of a `Record` rather than a field. */
  key?: Type;
  type: Type;
  optional: boolean;
  hasInitializer: boolean;
  /** The initializer's text, where the source shows it. */
  initializer?: string;
  annotations: Annotations;
  /** The inherited options of the type that declares it, when that is another type. */
  ownerOptions: Options;
  span: Span;
  inDependency: boolean;
}

export function primitive(name: Primitive): Type {
  return { kind: "primitive", name };
}

/** The types directly inside a type. */
export function childTypes(type: Type): Type[] {
  switch (type.kind) {
    case "array":
    case "set":
      return [type.element];
    case "map":
      return [type.key, type.value];
    case "tuple":
      return [...type.items, ...(type.rest ? [type.rest] : []), ...type.tail];
    case "object":
      return [
        ...type.properties.map((property) => property.type),
        ...type.indexes.map((index) => index.value),
      ];
    case "union":
      return type.members;
    case "reference":
      return type.arguments;
    case "annotated":
    case "wrapped":
      return [type.type];
    case "converted":
      return [type.wire];
    default:
      return [];
  }
}
