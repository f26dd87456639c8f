// `@uniqueItems` for items that JSON can spell in several ways, as `1` and `"1"` spell one bigint.
import { isArray } from "../core/json.js";
import { builtinName, isDateObject, isMap, isSet } from "../core/kinds.js";
import type { Place } from "../core/place.js";
import { hasUniqueItems } from "./constraints.js";

export function faultCount({ run }: Place): number {
  return run.faults;
}

/** Whether two items of `json` were read as equal values. */
export function hasEqualValues(value: Iterable<unknown>, json: unknown): boolean {
  const items = [...value];
  if (isArray(json) && items.length < json.length) return true;
  const identities = new Map<object, number>();
  return !hasUniqueItems(items, (part) => {
    if (isArray(part) || Object.getPrototypeOf(part) === Object.prototype) return part;
    // No JSON has an `undefined`, so none equals one of these.
    return [undefined, builtinName(part), contentOf(part) ?? identityOf(part, identities)];
  });
}

function contentOf(value: object): unknown {
  if (isDateObject(value)) return value.getTime();
  if (isSet(value) || isMap(value)) return [...value];
  if (ArrayBuffer.isView(value)) return Array.from(value as Uint8Array);
  const hasText = /^(URL|RegExp|Temporal\..*)$/.test(builtinName(value));
  return hasText ? (value as { toString(): string }).toString() : undefined;
}

/** An instance may have hidden state, so it is only known to equal itself. */
function identityOf(value: object, identities: Map<object, number>): number | undefined {
  if (!identities.has(value)) identities.set(value, identities.size);
  return identities.get(value);
}
