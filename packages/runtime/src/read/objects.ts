// Reads an object by a table of its fields: one with many of them, with aliases, or with a use for
// its other keys. The rest have a loop of their own.
import { setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { giveUp } from "../fast/probe.js";
import { literalReader } from "./choices.js";
import { ruleOf } from "./fields.js";
import type { Expected, FieldRule, OtherKeys } from "./fields.js";
import { nextKey } from "./keys.js";
import { descendInto } from "./scan.js";
import type { Reader, Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { scanString } from "./strings.js";
import { wordTable } from "./words.js";
import type { WordTable } from "./words.js";

interface Field {
  readonly read: Reader;
  readonly slot: number;
  /** 1 or 0, for counting. */
  readonly required: number;
}

interface PreparedFields {
  readonly keys: WordTable;
  /** One for each of the keys. */
  readonly fields: readonly Field[];
  /** The values of an object without keys. A copy is made sooner than a new array, and has no holes. */
  readonly empty: readonly unknown[];
  readonly required: number;
}

interface FieldTable {
  readonly describe: () => Record<string, Expected | FieldRule>;
  readonly others: OtherKeys | undefined;
  /** Made at the first use, so that loading a codec costs little. */
  prepared: PreparedFields | undefined;
}

export function fieldTable(describe: FieldTable["describe"], others?: OtherKeys): FieldTable {
  return { describe, others, prepared: undefined };
}

function prepareFields({ describe }: FieldTable): PreparedFields {
  const byKey = new Map<string, Field>();
  let size = 0;
  let required = 0;
  for (const [key, rule] of Object.entries(describe())) {
    const { read, isOptional, aliases = [] } = ruleOf(rule);
    const reader = typeof read === "function" ? read : literalReader(...read);
    const field = { read: reader, slot: size++, required: isOptional ? 0 : 1 };
    required += field.required;
    for (const name of [key, ...aliases]) byKey.set(name, field);
  }
  const empty = Array.from({ length: size + 1 });
  return { keys: wordTable(...byKey.keys()), fields: [...byKey.values()], empty, required };
}

/** For the object that is read next, as a member of an untagged union: undeclared keys that it must not have. */
export const nextObject = { unless: undefined as readonly string[] | undefined };

/** Gives each field's value, in the table's order, and then an object of the other keys that were read. */
export function scanFields(scan: Scan, table: FieldTable): unknown[] {
  const { unless } = nextObject;
  nextObject.unless = undefined;
  const { keys, fields, empty, required } = (table.prepared ??= prepareFields(table));
  const values = empty.slice();
  let missing = required;
  let keyStart = scan.pos;
  descendInto(scan);
  for (let key; (key = nextKey(scan, keys, key));) {
    const field = key.index >= 0 ? fields[key.index] : undefined;
    if (field) {
      const { read, slot } = field;
      // The steps decide between two values for one field.
      if (values[slot] !== undefined) giveUp();
      missing -= field.required;
      // Most fields are strings, and a call to a known function is cheaper.
      values[slot] = read === scanString ? scanString(scan) : read(scan);
    } else if (unless || table.others) {
      const name = keyAt(scan, keyStart);
      const read = unless?.includes(name) ? giveUp() : table.others?.(name);
      if (read) setOwn((values[empty.length - 1] ??= {}) as Fields, name, read(scan));
      else skipValue(scan);
    } else skipValue(scan);
    keyStart = scan.pos;
  }
  scan.depth--;
  return missing > 0 ? giveUp() : values;
}

/** A word does not hold an undeclared key's text, which would keep a part of a document alive. */
function keyAt(scan: Scan, start: number): string {
  const { view, pos } = scan;
  for (scan.pos = start; view.getUint8(scan.pos) !== 34;) scan.pos++;
  const key = scanString(scan);
  scan.pos = pos;
  return key;
}
