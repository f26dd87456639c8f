import { insertText, makeRoom, outputView, putChar } from "./output.js";

/** Writes text that is known beforehand, such as a key with its punctuation. */
export type FixedText = (at: number) => number;

/** Making a buffer for each text would slow the loading of a codec. */
const fixedBytes = /* @__PURE__ */ (() => new DataView(new ArrayBuffer(16)))();

/** For short ASCII text. It is stored eight bytes at a time, which the engine compiles into its caller. */
export function fixedText(text: string): FixedText {
  const view = outputView;
  const size = Math.min(text.length, 16);
  for (let at = 0; at < 16; at++) fixedBytes.setUint8(at, text.charCodeAt(at));
  const first = fixedBytes.getFloat64(0, true);
  const second = fixedBytes.getFloat64(8, true);
  const putStart: FixedText = (at) => {
    view.setFloat64((at = makeRoom(at)), first, true);
    if (size > 8) view.setFloat64(at + 8, second, true);
    return at + size;
  };
  const putRest = text.length > size && fixedText(text.slice(size));
  return putRest ? (at) => putRest(putStart(at)) : putStart;
}

export function isShortAscii(text: string): boolean {
  return text.length <= 128 && !/[\x80-\uffff]/.test(text);
}

/** For any text that starts with punctuation. */
export function anyFixedText(text: string): FixedText {
  if (isShortAscii(text)) return fixedText(text);
  const [putFirst, rest] = [fixedText(text.charAt(0)), text.slice(1)];
  return (at) => insertText(putFirst(at), rest);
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
