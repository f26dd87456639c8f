import { setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { giveUp } from "../fast/probe.js";
import { ruleOf } from "./fields.js";
import type { FieldRule, OtherKeys } from "./fields.js";
import { scanNumber } from "./numbers.js";
import { continues, nextByte, opens } from "./scan.js";
import type { Reader, Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { scanString } from "./strings.js";
import { isAt, skipKey, takeWord, wordsOf } from "./words.js";
import type { Word, Words } from "./words.js";

interface Field {
  readonly read: Reader;
  readonly slot: number;
  /** 1 or 0, for counting. */
  readonly required: number;
}

interface FieldTable {
  readonly describe: () => Record<string, Reader | FieldRule>;
  readonly others: OtherKeys | undefined;
  /** This and the counts are made at the first use, so that loading a codec costs little. */
  keys: Words<Field> | undefined;
  size: number;
  required: number;
  /** The key that came first last time. */
  first: Word<Field> | undefined;
}

export function fieldTable(describe: FieldTable["describe"], others?: OtherKeys): FieldTable {
  return { describe, others, keys: undefined, size: 0, required: 0, first: undefined };
}

function prepareKeys(table: FieldTable): Words<Field> {
  const pairs: [string, Field][] = [];
  table.size = table.required = 0;
  for (const [key, rule] of Object.entries(table.describe())) {
    const { read, isOptional, aliases = [] } = ruleOf(rule);
    const field = { read, slot: table.size++, required: isOptional ? 0 : 1 };
    table.required += field.required;
    for (const name of [key, ...aliases]) pairs.push([name, field]);
  }
  return (table.keys = wordsOf(pairs, ":"));
}

/** Gives each field's value, in the table's order, and then an object of the other keys that were read. */
export function scanFields(scan: Scan, table: FieldTable): unknown[] {
  const keys = table.keys ?? prepareKeys(table);
  const values = new Array<unknown>(table.size + 1);
  let missing = table.required;
  let previous: Word<Field> | undefined;
  for (let more = opens(scan, 123); more; more = continues(scan, 123)) {
    // A producer keeps to its order, so the key is likely the one that came here last time.
    let word = previous ? previous.next : table.first;
    if (word && isAt(scan.view, scan.pos, word)) scan.pos += word.size;
    else if ((word = takeWord(scan, keys))) {
      if (previous) previous.next = word;
      else table.first = word;
    }
    const field = word ? (previous = word).meaning : scanOtherKey(scan, table, values);
    if (!field) continue;
    const { read, slot } = field;
    // The steps decide between two values for one field.
    if (values[slot] !== undefined) giveUp();
    nextByte(scan);
    // Naming the commonest readers lets the engine inline them.
    values[slot] =
      read === scanString ? scanString(scan) : read === scanNumber ? scanNumber(scan) : read(scan);
    missing -= field.required;
  }
  return missing > 0 ? giveUp() : values;
}

/** Deals with an undeclared key and its value, or returns the field that the key is after all. */
function scanOtherKey(scan: Scan, table: FieldTable, values: unknown[]): Field | undefined {
  const key = skipKey(scan, !!table.others) as string;
  const field = table.keys?.meanings.get(key);
  if (field) return field;
  const read = table.others?.(key);
  nextByte(scan);
  if (read) setOwn((values[table.size] ??= {}) as Fields, key, read(scan));
  else skipValue(scan);
  return undefined;
}
