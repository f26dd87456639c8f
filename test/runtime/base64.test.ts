import fc from "fast-check";
import { expect, test } from "vitest";
import {
  base64ToBytes,
  bytesToBase64,
  bytesToBase64Url,
  bytesToHex,
  hexToBytes,
} from "../../packages/runtime/src/values/base64.js";

test("writes what Buffer writes, and reads it into a plain Uint8Array", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200, size: "max" }), (bytes) => {
      const [base64, url, hex] = ["base64", "base64url", "hex"].map((encoding) =>
        Buffer.from(bytes).toString(encoding),
      );
      expect(bytesToBase64(bytes)).toBe(base64);
      expect(bytesToBase64Url(bytes)).toBe(url);
      expect(bytesToHex(bytes)).toBe(hex);
      for (const text of [
        base64,
        base64.replaceAll("=", ""),
        url,
        url.padEnd(base64.length, "="),
      ]) {
        expect(base64ToBytes(text)).toStrictEqual(bytes);
      }
      expect(hexToBytes(hex)).toStrictEqual(bytes);
      expect(hexToBytes(hex.toUpperCase())).toStrictEqual(bytes);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each(["A", "AAAAA", "AA=", "A===", "====", "=", "AA==AA==", "AA A", "AAA\n", "AAAŁ", "AA*"])(
  "%j is not base64",
  (text) => expect(base64ToBytes(text)).toBeUndefined(),
);

test.each(["a", "0g", "g0", "0x00", " 0", "0Ł"])("%j is not hex", (text) => {
  expect(hexToBytes(text)).toBeUndefined();
});
