// Objects with many fields, written from a table. Only the properties that a value has are visited,
// since asking objects of many shapes for absent ones overflows the engine's property cache.
import { isObject } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { ascend, closeObject, descend, openObject, putOtherKeys } from "./containers.js";
import { anyFixedText, putKey } from "./fixed-text.js";
import type { FixedText } from "./fixed-text.js";
import { misfit, output } from "./output.js";
import type { Put } from "./output.js";
import { putString } from "./scalars.js";
import { mayKeepOnly } from "./untagged.js";

/**
 * A property, with `?` after it if it is optional; its writer; and its key, if that is another.
 * A tag that is on the wire only has an empty name. The key `null` says that the writer only checks.
 */
export type FieldRow = readonly [name: string, put: Put, key?: string | null];

interface WideField {
  readonly index: number;
  readonly name: string;
  readonly key: FixedText | null;
  readonly put: Put;
  readonly isRequired: boolean;
}

/** What is worked out once for a list of property names. */
interface Visit {
  readonly names: readonly string[];
  readonly fields: readonly WideField[];
  readonly hasOthers: boolean;
  /** Once it is remembered: where each field is among the names, if it is. */
  positions: readonly number[] | undefined;
}

/** So many lists of names are remembered for one type. */
const MAX_VISITS = 8;

function wideFieldOf([written, put, key]: FieldRow, index: number): WideField {
  const name = written.replace(/\?$/, "");
  return {
    index,
    name,
    key: key === null ? key : anyFixedText(`,${JSON.stringify(key ?? name)}:`),
    put,
    isRequired: name === written,
  };
}

class WideObject {
  readonly names: readonly string[];
  readonly keys: readonly string[];
  private readonly all: readonly WideField[];
  private readonly required: readonly WideField[];
  private readonly byName: ReadonlyMap<string, WideField>;
  private readonly visits: Visit[] = [];

  constructor(rows: readonly FieldRow[]) {
    this.all = rows.map(wideFieldOf);
    this.required = this.all.filter(({ isRequired }) => isRequired);
    this.byName = new Map(this.all.flatMap((field) => (field.name ? [[field.name, field]] : [])));
    this.names = [...this.byName.keys()];
    this.keys = rows.flatMap(([, , key]) => key ?? []);
  }

  visitFor(value: Fields): Visit {
    const names = Object.getOwnPropertyNames(value);
    // Getters of a class, and whatever else is inherited, are not among the names.
    if (Object.getPrototypeOf(value) !== Object.prototype)
      return { ...this.plan(names), fields: this.all };
    for (const visit of this.visits) if (areSameNames(visit.names, names)) return visit;
    const visit = this.plan(names);
    // Names that no field has come from the data, which must not be kept alive.
    if (!visit.hasOthers && this.visits.length < MAX_VISITS) {
      visit.positions = visit.fields.map(({ name }) => (name ? names.indexOf(name) : -1));
      this.visits.push(visit);
    }
    return visit;
  }

  private plan(names: readonly string[]): Visit {
    const fields = this.required.slice();
    let hasOthers = false;
    for (const name of names) {
      const field = this.byName.get(name);
      if (!field) hasOthers = true;
      else if (!field.isRequired) insertInOrder(fields, field);
    }
    return { names, fields, hasOthers, positions: undefined };
  }
}

function insertInOrder(fields: WideField[], field: WideField): void {
  let index = fields.length;
  for (
    let before;
    index > 0 && (before = fields[index - 1] as WideField).index > field.index;
    index--
  )
    fields[index] = before;
  fields[index] = field;
}

function areSameNames(known: readonly string[], names: readonly string[]): boolean {
  if (known.length !== names.length) return false;
  for (let index = 0; index < names.length; index++)
    if (known[index] !== names[index]) return false;
  return true;
}

/** The arguments are called once all writers exist. `kept` writes the properties that have no row. */
export function objectWriter(rows: () => readonly FieldRow[], kept?: () => Put): Put {
  let object: WideObject | undefined;
  return (at, value) => {
    if (!isObject(value) || output.attempt === "failed") return misfit(at);
    const { names, fields, hasOthers, positions } = (object ??= new WideObject(rows())).visitFor(
      value,
    );
    if (hasOthers && !mayKeepOnly(value, object.names)) return misfit(at);
    // Quicker than asking for each property by its name. It misses those that are not enumerable.
    const items = positions && Object.values(value);
    const hasItems = items?.length === names.length;
    descend();
    at = openObject(at);
    for (let index = 0; index < fields.length; index++) {
      const { name, key, put, isRequired } = fields[index] as WideField;
      const position = hasItems ? (positions?.[index] ?? -1) : -1;
      const item = position < 0 ? value[name] : items?.[position];
      if (item === undefined && !isRequired) continue;
      if (key) at = putKey(at, key);
      // Most fields are strings, and a call to a known function is cheaper.
      at = put === putString ? putString(at, item) : put(at, item);
    }
    if (hasOthers && kept) at = putOtherKeys(at, value, object.names, kept(), object.keys);
    return ascend(closeObject(at));
  };
}
