/** The keys and literals by which one object plainly cannot be another. */
import type { Literal } from "../model/model.js";
import type { Candidate } from "./dispatch.js";
import { isPlainKey } from "./shapes.js";
import type { Signature } from "./signature.js";

export function literalGuardsOf({ tags }: Signature): Candidate["literals"] {
  return tags.flatMap(({ locator, values, open, anyNumber, absent, keepsUnknown }) =>
    locator.at === "key" &&
    isPlainKey(locator.key) &&
    locator.nested.length === 0 &&
    !open &&
    !anyNumber &&
    !keepsUnknown &&
    !absent &&
    values.length === 1
      ? [{ key: locator.key.name, values }]
      : [],
  );
}

export function guardAt(signature: Signature, key: string): readonly Literal[] | undefined {
  return literalGuardsOf(signature).find((guard) => guard.key === key)?.values;
}

/** Whether `other` cannot fit any value that `signature` describes. */
export function excludes(signature: Signature, other: Signature): boolean {
  const { keys } = signature;
  if (keys && other.required.some((key) => !keys.includes(key))) return true;
  return literalGuardsOf(signature).some(({ key, values }) =>
    guardAt(other, key)?.every((value) => !values.includes(value)),
  );
}
