/** A type as planning sees it: past its aliases, with the options that were met on the way. */
import type { Span } from "../../diagnostics/diagnostic.js";
import type {
  Annotations,
  ConstraintTag,
  Declaration,
  ObjectType,
  Property,
  Type,
} from "../../model/model.js";
import type { Options } from "../../model/options.js";
import type { FieldEntry, WireKey } from "../../wire/shapes.js";
import type { Inherited } from "../options/inherited.js";

/** The last place in the user's own files on the way to a type, and the properties that lead there. */
export interface UseSite {
  span: Span;
  path: string;
}

export interface TypeContext extends UseSite {
  options: Inherited;
  /** What the nearest `@codec` type started from. */
  defaults: Inherited;
  /** The arguments for the type parameters, by their ids. */
  scope: ReadonlyMap<string, Argument>;
  /** Whether a dependency's field lies between the site and the type. */
  inDependency?: boolean;
}

/** A type with the context in which it was written, or else a codec that is given at run time. */
export type Argument = { key: number; label: string; depth: number } & (
  { type: Type; context: TypeContext } | { index: number }
);

export type Structure =
  | Exclude<Type, { kind: "reference" | "annotated" | "parameter" }>
  | { kind: "argument"; index: number };

export interface Resolved {
  type: Structure;
  context: TypeContext;
  /** Union and member options; the outermost wins. */
  options: Options;
  spans: Annotations["spans"];
  constraints: ConstraintTag[];
  /** The outermost declaration with a name: what the user called the type at this place. */
  named: Declaration | undefined;
  /** The innermost declaration with a name: the one that the structure belongs to. */
  owner: Declaration | undefined;
  label: string | undefined;
  /** The `@codec` types on the way, outermost first, that no constraint from outside changes. */
  codecs: Declaration[];
  /** Whether any `@codec` type was on the way. */
  isFixed: boolean;
  /** Whether any declaration was on the way, through which the type may contain itself. */
  isDeclared: boolean;
}

export type LiteralMember = Resolved & { type: Extract<Type, { kind: "literal" | "enumMember" }> };

export type ObjectMember = Resolved & { type: ObjectType };

export type Blocker = Extract<Type, { kind: "unsupported" }>;

export interface Field {
  property: Property;
  options: Options;
  inherited: Inherited;
  key: WireKey;
  /** The keys of the objects that `path=` puts it in. */
  groups: string[];
  type: Resolved;
  presence: FieldEntry["presence"];
  /** Why it is skipped, if that was not asked for. */
  blocker?: Blocker;
}
