/** Whether a JSON text that the source gives, such as a `default=`, is a value of a shape. */
import { integer } from "./reading/json.js";
import type { Json } from "./reading/json.js";
import { read } from "./reading/read.js";
import type { Reading } from "./reading/reading.js";
import { totalsOf } from "./reading/totals.js";
import type { Shape } from "./shapes.js";

export function accepts(shape: Shape, text: string): boolean {
  // Generated code reads a long integer from its digits, so it does not matter that parsing rounds it.
  const json = JSON.parse(text, (_, value: unknown) =>
    Number.isInteger(value) ? integer(BigInt(value as number)) : value,
  ) as Json;
  try {
    const reading = read(shape, json);
    return totalsOf(reading).faults === 0 && !hasUnlistedValue(reading);
  } catch (error) {
    // The stack overflows on a type that flattens itself, which a rule of its own reports.
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** An enum's fallback would take it, but in the source it is a slip. */
function hasUnlistedValue({ leaf, fallback, parts }: Reading): boolean {
  if (leaf) return fallback !== undefined;
  return [...parts.values()].some(({ reading }) => hasUnlistedValue(reading));
}
