// Makes the writers of items and table fields that need no function of their own.
import { putArray } from "./containers.js";
import type { Put } from "./output.js";
import { putOneOf, putOrNull } from "./scalars.js";

export function orNull(put: Put): Put {
  return (at, value) => putOrNull(at, value, put);
}

export function oneOf(strings: readonly unknown[]): Put {
  return (at, value) => putOneOf(at, value, strings);
}

export function arrayOf(putItem: Put): Put {
  return (at, value) => putArray(at, value, putItem);
}
