import { setOwn } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { giveUp } from "../fast/probe.js";
import { literalReader } from "./choices.js";
import { ruleOf } from "./fields.js";
import type { Expected, FieldRule, OtherKeys } from "./fields.js";
import { afterSpace, continues, nextByte, opens } from "./scan.js";
import type { Reader, Scan } from "./scan.js";
import { skipValue } from "./skip.js";
import { cutOut, endOfPlainText, scanString } from "./strings.js";
import { addWord, findWord, isAt, literalWords, skipKey, wordsOf } from "./words.js";
import type { Word, Words } from "./words.js";

interface Field {
  readonly read: Reader;
  /** The first of its literals, such as a tag. */
  readonly literal: Word<unknown> | undefined;
  readonly slot: number;
  /** 1 or 0, for counting. */
  readonly required: number;
}

/** What a key means: a field, or nothing for an undeclared one that has been met before. */
type Meaning = Field | undefined;

/** A producer sends the same few undeclared keys each time, so the first ones become words too. */
const MAX_LEARNED_KEYS = 16;
const MAX_LEARNED_SIZE = 48;

interface FieldTable {
  readonly describe: () => Record<string, Expected | FieldRule>;
  readonly others: OtherKeys | undefined;
  /** This and the counts are made at the first use, so that loading a codec costs little. */
  keys: Words<Meaning> | undefined;
  size: number;
  required: number;
  learned: number;
  /** The key that came first last time. */
  first: Word<Meaning> | undefined;
}

export function fieldTable(describe: FieldTable["describe"], others?: OtherKeys): FieldTable {
  return { describe, others, keys: undefined, size: 0, required: 0, learned: 0, first: undefined };
}

function prepareKeys(table: FieldTable): Words<Meaning> {
  const pairs: [string, Field][] = [];
  table.size = table.required = 0;
  for (const [key, rule] of Object.entries(table.describe())) {
    const { read, isOptional, aliases = [] } = ruleOf(rule);
    const field = {
      read: typeof read === "function" ? read : literalReader(...read),
      literal:
        typeof read === "function"
          ? undefined
          : literalWords(read.slice(0, 1)).buckets.find(Boolean),
      slot: table.size++,
      required: isOptional ? 0 : 1,
    };
    table.required += field.required;
    for (const name of [key, ...aliases]) pairs.push([name, field]);
  }
  return (table.keys = wordsOf(pairs, ":"));
}

function emptyValues({ valuesByDepth, depth }: Scan, size: number): unknown[] {
  // An array of a fixed length is made sooner.
  if (!valuesByDepth) return size < 8 ? new Array<unknown>(8) : new Array<unknown>(size + 1);
  const values = (valuesByDepth[depth] ??= [undefined]);
  for (let slot = 0; slot <= size; slot++) values[slot] = undefined;
  return values;
}

/**
 * Gives each field's value, in the table's order, and then an object of the other keys that were
 * read. The next object may reuse the array.
 */
export function scanFields(scan: Scan, table: FieldTable): unknown[] {
  const keys = table.keys ?? prepareKeys(table);
  const { view } = scan;
  const values = emptyValues(scan, table.size);
  let missing = table.required;
  let previous: Word<Meaning> | undefined;
  let more = opens(scan, 123);
  // This is the hottest loop, so it spells out the common case of each helper, and keeps its own `pos`.
  for (let { pos } = scan; more;) {
    // A producer keeps to its order, so the key is likely the one that came here last time.
    let word = previous !== undefined ? previous.next : table.first;
    if (word === undefined || !isAt(view, pos, word)) {
      word = findWord(view, pos, keys);
      if (word !== undefined && previous !== undefined) previous.next = word;
      else if (word !== undefined) table.first = word;
    }
    let field: Field | undefined;
    if (word !== undefined) field = (previous = word).meaning;
    if (word !== undefined && field !== undefined) pos += word.size;
    else if (word !== undefined && scan.rivals?.depth !== scan.depth) {
      scan.pos = pos + word.size;
      skipValue(scan);
      pos = scan.pos;
    } else {
      scan.pos = pos;
      field = scanOtherKey(scan, table, keys, values);
      pos = scan.pos;
    }

    if (field !== undefined) {
      const { read, literal, slot } = field;
      // The steps decide between two values for one field.
      if (values[slot] !== undefined) giveUp();
      missing -= field.required;
      let byte = view.getUint8(pos);
      if (byte === 32) byte = view.getUint8(++pos);
      if (byte <= 32) byte = view.getUint8((pos = afterSpace(view, pos)));
      let end: number;
      if (
        read === scanString &&
        byte === 34 &&
        view.getUint8((end = endOfPlainText(view, pos + 1))) === 34
      ) {
        values[slot] = cutOut(scan, pos + 1, end);
        pos = end + 1;
      } else if (literal !== undefined && isAt(view, pos, literal)) {
        values[slot] = literal.meaning;
        pos += literal.size;
      } else {
        scan.pos = pos;
        values[slot] = read(scan);
        pos = scan.pos;
      }
    }

    const byte = view.getUint8(pos);
    if (byte === 44) {
      if (view.getUint8(++pos) <= 32) pos = afterSpace(view, pos);
    } else if (byte === 125) {
      scan.pos = pos + 1;
      scan.depth--;
      break;
    } else {
      scan.pos = pos;
      more = continues(scan, 123);
      pos = scan.pos;
    }
  }
  return missing > 0 ? giveUp() : values;
}

/** Deals with an undeclared key and its value, or returns the field that the key is after all. */
function scanOtherKey(
  scan: Scan,
  table: FieldTable,
  keys: Words<Meaning>,
  values: unknown[],
): Field | undefined {
  const { rivals, pos } = scan;
  const isWatched = rivals?.depth === scan.depth;
  const key = skipKey(scan, keys, isWatched || !!table.others);
  if (key !== undefined) {
    if (keys.meanings.has(key)) return keys.meanings.get(key);
    if (isWatched && rivals.keys.includes(key)) giveUp();
    const read = table.others?.(key);
    if (read) {
      nextByte(scan);
      setOwn((values[table.size] ??= {}) as Fields, key, read(scan));
      return undefined;
    }
  }
  if (table.learned < MAX_LEARNED_KEYS && key === undefined) {
    table.learned++;
    if (scan.pos - pos < MAX_LEARNED_SIZE) addWord(keys, scan.text.slice(pos, scan.pos), undefined);
  }
  skipValue(scan);
  return undefined;
}
