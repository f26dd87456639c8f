import { isUtf8 } from "node:buffer";

export interface Decoded {
  /** Without a byte-order mark, and with every line ending as LF. */
  text: string;
  /** Set when the bytes are not what they were read as, so that `text` is only an approximation. */
  fault?: { offset: number; problem: string };
}

/** Reads a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decode(bytes: Buffer): Decoded {
  const start = bytes.toString("hex", 0, 4);
  if (/^(?:fffe0000|0000feff|..000000|000000..)/.test(start)) {
    // Enough of the text survives to see whether the file has tags, and so matters.
    const text = bytes.toString("latin1").replace(/[\0\xfe\xff\r]/g, "");
    return { text, fault: { offset: 0, problem: "this file is in UTF-32" } };
  }
  if (/^(?:fffe|..00)/.test(start)) return decodeUtf16(bytes, "utf-16le");
  if (/^(?:feff|00)/.test(start)) return decodeUtf16(bytes, "utf-16be");
  const text = normalize(bytes.toString("utf8").replace(/^\ufeff+/, ""));
  return isUtf8(bytes) ? { text } : damaged(text, "this file is not valid UTF-8");
}

export function normalize(text: string): string {
  return text.replace(/\r+\n|\r/g, "\n");
}

function decodeUtf16(bytes: Buffer, encoding: string): Decoded {
  try {
    return { text: normalize(new TextDecoder(encoding, { fatal: true }).decode(bytes)) };
  } catch {
    const text = normalize(new TextDecoder(encoding).decode(bytes));
    return damaged(text, "this file is not valid UTF-16");
  }
}

function damaged(text: string, problem: string): Decoded {
  return { text, fault: { offset: text.indexOf("\ufffd"), problem } };
}
