/** Judges whether a constructor gives a field the value that it is passed for it. */
import type { ts } from "ts-morph";
import type { Caveat } from "../../model/model.js";
import type { Reader } from "../reader.js";
import { extendsError } from "./errors.js";
import { storesOf } from "./parameter-flow.js";

export interface ConstructorVerdict {
  /** The fields that do not get their argument at all, and so can safely be assigned afterwards. */
  unkept: string[];
  /** One that gets a changed value cannot: the change may be a check of untrusted input. */
  caveats: Caveat[];
}

export function judgeConstructor(
  reader: Reader,
  type: ts.Type,
  parameters: readonly (string | undefined)[],
): ConstructorVerdict {
  const verdict: ConstructorVerdict = { unkept: [], caveats: [] };
  for (const [position, name] of parameters.entries()) {
    // An error's message is set again after it is constructed.
    if (!name || (name === "message" && extendsError(reader, type))) continue;
    const stores = storesOf(reader, type, name, position);
    const change = stores.find(({ flow }) => flow === "changed");
    if (stores.length === 0) verdict.unkept.push(name);
    if (change)
      verdict.caveats.push({
        problem: `the constructor computes ${name} from its argument, and does so again with each value that is read`,
        fix: `Compute it in a static method that calls the constructor. Or, if a second time changes nothing, assign the result to the parameter, and use ${name} here as it is.`,
        span: reader.spanOf(change.node),
      });
  }
  return verdict;
}
