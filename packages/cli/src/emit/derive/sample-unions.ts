/** The samples of unions. */
import { knownTags } from "../../wire/dispatch.js";
import type { Dispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { subDispatches, targetsOf } from "../../wire/graph.js";
import type { Shape, UnionBody } from "../../wire/shapes.js";
import { list } from "../code/syntax.js";
import { functionOf } from "./sample-leaves.js";
import type { Samples } from "./samples.js";

/** Those that are written, and have a value. */
export function membersOf(samples: Samples, { members }: UnionBody): Shape[] {
  const written = members.flatMap(({ shape, readOnly }) => (readOnly ? [] : shape));
  const distinct = new Map(written.map((shape) => [fingerprint(shape), shape]));
  return [...distinct.values()].filter((shape) => samples.hasValues(shape));
}

/** A member that takes any number as its tag must not draw another member's. */
function memberDraw(samples: Samples, { writing }: UnionBody, member: Shape): string {
  const { printer } = samples;
  const testsIn = (dispatch: Dispatch): string[] => {
    const below = subDispatches(dispatch).flatMap(testsIn);
    if (
      dispatch.by !== "tag" ||
      dispatch.locator.at !== "key" ||
      dispatch.other?.takes !== "number"
    )
      return below;
    if (!targetsOf(dispatch.other.then).some((each) => fingerprint(each) === fingerprint(member)))
      return below;
    const path = list([dispatch.locator.key.name, ...dispatch.locator.nested]);
    const tag = printer.call("nestedTag", "value", path);
    return [`!(${list(knownTags(dispatch))} as unknown[]).includes(${tag})`, ...below];
  };
  const tests = testsIn(writing);
  if (tests.length === 0) return samples.drawOf(member);
  const isFree = `(value) => ${tests.join(" && ")}`;
  return functionOf(printer.call("drawUntil", "random", samples.drawOf(member), isFree));
}

export function unionSample(samples: Samples, union: Shape, body: UnionBody): string {
  const members = membersOf(samples, body);
  const isRecursive = (member: Shape): boolean =>
    samples.leadsBack(member) && samples.heightOf(member) >= samples.heightOf(union);
  const lists = [members.filter((each) => !isRecursive(each)), members.filter(isRecursive)]
    .filter(({ length }) => length > 0)
    .map((shapes) => `[${shapes.map((shape) => memberDraw(samples, body, shape)).join(", ")}]`);
  return samples.printer.call("drawMember", "random", ...lists);
}
