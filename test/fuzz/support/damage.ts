// Small injuries to JSON text, and to values.
import { put } from "../model/wire.js";
import type { Random } from "./random.js";

const TOKEN = /"(?:[^"\\]|\\.)*"|[\w.+-]+|[^]/g;
const CHARS = [...'{}[],:"\\/ \n\t\r\f\v0123456789-+.eEuntfxZT\0\x1f\x7f\u00a0\u2028', "\ud800"];
// prettier-ignore
const VALUES = [
  "null", "true", "false", "0", "-0", "1", "-1", "01", "1.", ".5", "+1", "-", "1e", "1e2", "1E+2", "1.0", "0.10",
  "1e999", "-1e999", "1e-999", "9007199254740993", "0.1234567890123456789", "1".repeat(320), "NaN", "0x1",
  '""', '"a"', '"1"', '"-0"', '"01"', '" 1"', '"\\u0061"', '"\\u00g1"', '"\\x41"', '"\\ud800"', '"\\/"', '"\t"',
  `"${"\\n".repeat(40)}"`, `"${"long ".repeat(220)}"`, '"2023-02-29T00:00:00Z"', '"2024-02-29"',
  '"2024-02-29t23:59:59.5+01:00"', '"__proto__"', '"constructor"', '"toString"', "[]", "{}", "[null]", "[[]]",
  '{"__proto__":{"polluted":true}}', '{"constructor":{"prototype":{"polluted":true}}}',
];
// prettier-ignore
const TEXTS = [
  "é", "ÿĀ", "\u07ff\u0800", "日本語", "🙂", "\ud800", "\udfff", "\udc00\ud800", "\ufffd", "\ufeff", "\x7f\x80",
  "Т\u015c\u012c", "K", "ſ", "\\\\", '\\"', "\\ud83d\\ude42", "\\u0000", "aé🙂".repeat(9), "я".repeat(1100),
];
const SPACES = [" ", "\n", "\t", "\r\n  "];
const MEMBERS = ['"__proto__":{"polluted":true}', '"other":1', '"0":null', '"":""', '"toJSON":1'];

export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

/** The index after the value that starts at `start`. */
function endOf(tokens: string[], start: number) {
  let [end, depth] = [start, 0];
  do depth += Number("{[".includes(tokens[end])) - Number("}]".includes(tokens[end]));
  while (++end < tokens.length && depth > 0);
  return end;
}

const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Changes the tokens of a valid text. `donor` is another text of the same type. */
function injure(random: Random, tokens: string[], donor: string[]) {
  let at = random.below(tokens.length);
  const choice = random.below(14);
  if (choice >= 6) while (at > 0 && ",:]}".includes(tokens[at])) at--;
  const token = tokens[at] ?? "";
  const cut = random.below(token.length + 1);
  const isKey = tokens[at + 1] === ":";
  const length = endOf(tokens, isKey ? at + 2 : at) - at;
  const from = random.below(donor.length);
  const [before, after] = [token.slice(0, cut), token.slice(cut + 1)];

  if (choice === 0) tokens[at] = before + after;
  else if (choice === 1) tokens[at] = before + random.pick(CHARS) + after;
  else if (choice === 2) tokens[at] = before + random.pick(CHARS) + token.slice(cut);
  else if (choice === 3) tokens[at] = token + random.pick([" ", "\r\n", ",", "\t", "]", "}"]);
  else if (choice === 4)
    tokens.splice(at, tokens.length, ...(cut % 2 ? [before] : donor.slice(from)));
  else if (choice === 5) tokens[at] = donor[from];
  else if (choice === 6) tokens[at] = before + escaped(token.charAt(cut) || "a") + after;
  else if (choice === 7)
    tokens[at] = cut % 2 ? token.toUpperCase() : token.replace(/\d/, `${from % 10}`);
  else if (choice === 8) tokens.splice(tokens[at - 1] === "," ? at - 1 : at, length + 1);
  else if (choice === 9) tokens.splice(at, 0, ...tokens.slice(at, at + length), ",");
  else if (choice === 10 && isKey) tokens.splice(at, 0, random.pick(MEMBERS), ",");
  else {
    const value = choice === 11 ? donor.slice(from, endOf(donor, from)) : [random.pick(VALUES)];
    tokens.splice(isKey ? at + 2 : at, isKey ? length - 2 : length, ...value);
  }
}

const isString = (token = "") => token.length > 1 && token[0] === '"';

/** A random key's index, or -1. */
function someKey(random: Random, tokens: string[]) {
  const colon = tokens.indexOf(":", random.below(tokens.length));
  return (colon < 0 ? tokens.indexOf(":") : colon) - 1;
}

/** Makes a change that mostly leaves the text valid, so that a reader gets to its end. */
function vary(random: Random, tokens: string[], donor: string[]) {
  const choice = random.below(8);
  let at = choice < 3 ? random.below(tokens.length) : Math.max(0, someKey(random, tokens));
  if (choice === 0) tokens[at] += random.pick(SPACES);
  else if (choice < 4) {
    while (at > 0 && !isString(tokens[at])) at--;
    const token = tokens[at];
    if (!isString(token)) return;
    const cut = 1 + random.below(token.length - 2);
    const isEscape = choice === 3 || random.chance(0.2);
    const middle = isEscape ? escaped(token[cut]) : random.pick(TEXTS);
    tokens[at] = token.slice(0, cut) + middle + token.slice(cut + +isEscape);
  } else if (tokens[at + 1] === ":") {
    const end = endOf(tokens, at + 2);
    const from = Math.max(0, someKey(random, donor));
    const value = donor.slice(from + 2, endOf(donor, from + 2)).join("");
    // It swaps two members, or adds a donor's, a second one with this key, or an unknown one.
    if (choice === 4 && tokens[end] === ",") {
      const member = tokens.splice(at, end + 1 - at).slice(0, -1);
      tokens.splice(endOf(tokens, at + 2), 0, ",", ...member);
    } else {
      const key = choice < 6 ? donor[from] : choice === 6 ? tokens[at] : `"${random.pick(TEXTS)}"`;
      if (random.chance(0.5)) tokens.splice(at, 0, key, ":", value, ",");
      else tokens.splice(end, 0, ",", key, ":", value);
    }
  }
}

export function damage(random: Random, original: string[], donor: string[]) {
  const tokens = [...original];
  do (random.chance(0.5) ? injure : vary)(random, tokens, donor);
  while (random.chance(0.3));
  return tokens.join(random.chance(0.1) ? random.pick(SPACES) : "");
}

const INJECTION = '","injected":"';
// prettier-ignore
const LIES = [
  undefined, null, true, 0, -0, NaN, Infinity, 1.5, 5n, 10n ** 90n, "", "kind", INJECTION, '1,"injected":1', "}", "\ud800",
  [], [INJECTION], [undefined], new Array(2), {}, Object.create(null), new Date(NaN), new Date(3e14), new Date(1),
  new Map([[INJECTION, 1]]), new Set([1]), new Uint8Array(1), new Float64Array(1), /a/, Symbol("lie"), () => 1,
  new String(INJECTION), new Number(1), { toString: () => INJECTION }, { toJSON: () => INJECTION }, { length: 0 },
  JSON.parse('{"__proto__":{"polluted":true}}'),
];

/** A copy of `value` in which one part is not what its type says. */
export function lieAbout(random: Random, value): unknown {
  if (value instanceof Map || value instanceof Set) {
    const items = lieAbout(random, [...value]);
    if (!Array.isArray(items)) return items;
    return value instanceof Set
      ? new Set(items)
      : new Map(Array.from(items, (pair) => [pair?.[0], pair?.[1]]));
  }
  const keys =
    typeof value === "object" && !ArrayBuffer.isView(value) ? Object.keys(value ?? {}) : [];
  if (keys.length === 0 || random.chance(0.1)) return random.pick(LIES);
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  for (const key of keys) put(copy, key, value[key]);
  const key = random.pick(keys);
  if (Array.isArray(copy) && random.chance(0.3))
    return random.chance(0.5) ? copy.slice(1) : [...copy, value[key]];
  if (random.chance(0.1)) return put(copy, "other", 1);
  return put(copy, key, lieAbout(random, value[key]));
}
