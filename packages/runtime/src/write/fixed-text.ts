import { makeRoom, outputView, putChar, putText } from "./output.js";

/** Writes text that is known beforehand, such as a key with its punctuation. */
export type FixedText = (at: number) => number;

/** The text is stored as two words of eight bytes, which the engine compiles into its caller. */
export function fixedText(text: string): FixedText {
  const view = outputView;
  const words = new DataView(new ArrayBuffer(16));
  let end = 0;
  while (end < 16 && text.charCodeAt(end) < 128) words.setUint8(end, text.charCodeAt(end++));
  const length = end;
  const first = words.getFloat64(0, true);
  const second = words.getFloat64(8, true);
  const putStart: FixedText = (at) => {
    at = makeRoom(at);
    view.setFloat64(at, first, true);
    if (length > 8) view.setFloat64(at + 8, second, true);
    return at + length;
  };
  const rest = text.slice(length);
  if (!rest) return putStart;
  const putRest: FixedText =
    length < 16 || rest.length > 128 ? (at) => putText(at, rest) : fixedText(rest);
  return (at) => putRest(putStart(at));
}

/** For a key that may turn out to be the first of its object, and then loses its comma. */
export function putKey(at: number, key: FixedText): number {
  if (outputView.getUint8(at - 1) !== 123) return key(at);
  // The buffer must not be emptied before the comma has become the brace again.
  at = makeRoom(at - 1, 256);
  const end = key(at);
  putChar(at, 123);
  return end;
}
