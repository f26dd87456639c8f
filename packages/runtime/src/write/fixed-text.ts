import { makeRoom, outputView, putChar, putText } from "./output.js";

/** Text that is known beforehand, such as a key with its punctuation, as words of eight bytes. */
export interface FixedText {
  readonly first: number;
  readonly second: number;
  /** The length of what the words hold. */
  readonly length: number;
  /** What does not fit in them, or is not ASCII. */
  readonly rest: FixedText | string | undefined;
}

export function fixedText(text: string): FixedText {
  const view = new DataView(new ArrayBuffer(16));
  let length = 0;
  while (length < 16 && text.charCodeAt(length) < 128)
    view.setUint8(length, text.charCodeAt(length++));
  const rest = text.slice(length);
  return {
    first: view.getFloat64(0, true),
    second: view.getFloat64(8, true),
    length,
    rest: rest === "" ? undefined : length < 16 || rest.length > 128 ? rest : fixedText(rest),
  };
}

export function putFixed(at: number, text: FixedText): number {
  const view = outputView;
  at = makeRoom(at);
  view.setFloat64(at, text.first, true);
  view.setFloat64(at + 8, text.second, true);
  const { length, rest } = text;
  if (rest === undefined) return at + length;
  return typeof rest === "string" ? putText(at + length, rest) : putFixed(at + length, rest);
}

/** For a key that may turn out to be the first of its object, and then loses its comma. */
export function putKey(at: number, key: FixedText): number {
  if (outputView.getUint8(at - 1) !== 123) return putFixed(at, key);
  // The buffer must not be emptied before the comma has become the brace again.
  at = makeRoom(at - 1, 256);
  const end = putFixed(at, key);
  putChar(at, 123);
  return end;
}
