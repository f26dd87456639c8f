import { bareBigintToJson, bigintToJson } from "../values/bigints.js";
import { putByStep } from "./by-step.js";
import { putText } from "./output.js";
import { putString } from "./scalars.js";

/** The steps know the limit on longer ones. */
function isShortBigint(value: unknown): value is bigint {
  return typeof value === "bigint" && BigInt.asIntN(256, value) === value;
}

export function putBigint(at: number, value: unknown): number {
  return isShortBigint(value) ? putString(at, `${value}`) : putByStep(at, value, bigintToJson);
}

export function putBareBigint(at: number, value: unknown): number {
  return isShortBigint(value) ? putText(at, `${value}`) : putByStep(at, value, bareBigintToJson);
}
