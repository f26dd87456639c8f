// While a union looks for a value's member, a converter must not get the value of another member.
import type { Key } from "../core/error.js";
import { isArray, isObject } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { builtinName } from "../core/kinds.js";
import { enter, mismatch } from "../core/place.js";
import type { Place, Step, TrialRun } from "../core/place.js";
import { countDropped } from "../core/score.js";
import { convertToJson } from "../values/convert.js";
import { matchesTemplate } from "../values/template.js";
import type { Hole } from "../values/template.js";

/** What the values of a type look like: one of these forms. A type that is not given takes anything. */
export type OwnType = readonly Form[];

interface Form {
  /** What `typeof` gives, `null`, `array`, or the name of a built-in class. */
  readonly kind: string;
  readonly value?: unknown;
  readonly template?: readonly [texts: readonly string[], holes: readonly Hole[]];
  /** Its instances need no further look. */
  readonly class?: { readonly prototype: unknown };
  readonly fields?: readonly (readonly [name: string, type?: OwnType])[];
  /** The type of the items of an array or a `Set`, or of the values of a record or a `Map`. */
  readonly items?: OwnType;
}

function hasKind(kind: string, value: unknown): boolean {
  if (kind === "object") return isObject(value);
  if (kind === "array") return isArray(value);
  return kind === "null" ? value === null : typeof value === kind || builtinName(value) === kind;
}

function isInstance({ class: type }: Form, value: unknown): boolean {
  return !!type && Object.prototype.isPrototypeOf.call(type.prototype, value as object);
}

function itemsOf(kind: string, value: unknown): unknown[] {
  return kind === "object"
    ? Object.values(value as Fields)
    : Array.from((value as Set<unknown>).values());
}

function hasForm(form: Form, value: unknown): boolean {
  const { kind, template, fields = [], items } = form;
  if (isInstance(form, value)) return true;
  return (
    hasKind(kind, value) &&
    (!("value" in form) || form.value === value) &&
    (!template || matchesTemplate(value, template[0], template[1])) &&
    fields.every(([name, type]) => hasOwnType(type, (value as Fields)[name])) &&
    (!items || itemsOf(kind, value).every((item) => hasOwnType(items, item)))
  );
}

export function hasOwnType(type: OwnType | undefined, value: unknown): boolean {
  return !type || type.some((form) => hasForm(form, value));
}

function reportOtherType(type: OwnType, value: unknown, parent: Place, key: Key): void {
  const [form, second] = type.filter(({ kind }) => hasKind(kind, value));
  const wrong = second
    ? []
    : (form?.fields ?? []).filter(([name, each]) => !hasOwnType(each, (value as Fields)[name]));
  if (wrong.length > 0) {
    const at = enter(value, parent, key);
    for (const [name, each = []] of wrong) reportOtherType(each, (value as Fields)[name], at, name);
    if (form?.kind === "object" && !form.items) countDropped(at, namesOf(form));
    return;
  }
  if (type.every((each) => "value" in each))
    parent.run.trial?.onMisfit?.(type.length === 1, value, parent);
  const kinds = [...new Set(type.map(({ kind }) => kind))].join(" or ");
  mismatch(form ? `a value of the converter's type` : kinds, value, parent, key);
}

function namesOf({ fields = [] }: Form): string[] {
  return fields.map(([name]) => name);
}

export function convertOwnToJson(
  type: OwnType,
  converter: { encode(value: never): unknown },
  toJson: Step,
  value: unknown,
  parent: Place,
  key: Key,
): unknown {
  const run: TrialRun = parent.run;
  const { trial } = run;
  if (!trial && !run.isReporting) return convertToJson(converter, toJson, value, parent, key);
  const form = type.find((each) => hasForm(each, value));
  if (!form) return reportOtherType(type, value, parent, key);
  if (trial?.scores && form.kind === "object" && !isInstance(form, value)) {
    // A real instance, or a member that declares more of its keys, has the better claim.
    if (form.class) trial.dropped += 0.5;
    const isData = !form.items && !form.fields?.some(([, each]) => each?.[0]?.kind === "function");
    if (isData && countDropped(enter(value, parent, key), namesOf(form))) return undefined;
  }
  return convertToJson(converter, toJson, value, parent, key);
}
