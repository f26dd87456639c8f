// Makes the writers of items and table fields that need no function of their own.
import { putArray } from "./containers.js";
import type { Put } from "./output.js";
import { putNull, putOneOf } from "./scalars.js";

export function orNull(put: Put): Put {
  return (key, value) => (value === null ? putNull(key) : put(key, value));
}

export function oneOf(strings: readonly unknown[]): Put {
  return (key, value) => putOneOf(key, value, strings);
}

export function arrayOf(putItem: Put): Put {
  return (key, value) => putArray(key, value, putItem);
}

/** For a field with `skip`. */
export function putNothing(): true {
  return true;
}
