import type { Key } from "../core/error.js";
import { isArray } from "../core/json.js";
import { isBytes } from "../core/kinds.js";
import { enter, malformed, mismatch } from "../core/place.js";
import type { Place } from "../core/place.js";
import {
  base64ToBytes,
  bytesToBase64,
  bytesToBase64Url,
  bytesToHex,
  hexToBytes,
} from "./base64.js";

export function base64FromJson(json: unknown, parent: Place, key: Key): unknown {
  return (
    (typeof json === "string" && base64ToBytes(json)) || malformed("Base64", json, parent, key)
  );
}

export function base64ToJson(value: unknown, parent: Place, key: Key): unknown {
  return isBytes(value) ? bytesToBase64(value) : mismatch("Uint8Array", value, parent, key);
}

export function base64UrlToJson(value: unknown, parent: Place, key: Key): unknown {
  return isBytes(value) ? bytesToBase64Url(value) : mismatch("Uint8Array", value, parent, key);
}

export function hexFromJson(json: unknown, parent: Place, key: Key): unknown {
  return (
    (typeof json === "string" && hexToBytes(json)) ||
    malformed("hexadecimal bytes", json, parent, key)
  );
}

export function hexToJson(value: unknown, parent: Place, key: Key): unknown {
  return isBytes(value) ? bytesToHex(value) : mismatch("Uint8Array", value, parent, key);
}

export function byteArrayFromJson(json: unknown, parent: Place, key: Key): unknown {
  if (!isArray(json)) return mismatch("array", json, parent, key);
  const at = enter(json, parent, key);
  const bytes = new Uint8Array(json.length);
  for (let index = 0; index < json.length; index++) {
    const byte = json[index];
    if (typeof byte === "number" && (byte & 255) === byte) bytes[index] = byte;
    else mismatch("an integer from 0 to 255", byte, at, index);
  }
  return bytes;
}

export function byteArrayToJson(value: unknown, parent: Place, key: Key): unknown {
  return isBytes(value) ? Array.from(value) : mismatch("Uint8Array", value, parent, key);
}
