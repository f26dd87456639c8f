/** Reports the options that end at a `@codec` type, which has one wire form wherever it is used. */
import { UNION_OPTIONS } from "../../model/options.js";
import { startingOptions } from "../options/inherited.js";
import { PRESETS } from "../options/presets.js";
import type { Planner } from "../planner.js";
import type { Resolved } from "./resolve.js";

/** A `@codec` type has one wire form, so options from outside end at it. */
export function reportStoppedOptions(planner: Planner, state: Resolved, id: number): void {
  const { name = "", annotations } = planner.declaration(id);
  const { options, defaults, span } = state.context;
  const own = startingOptions(planner.declaration(id));
  for (const option of UNION_OPTIONS) {
    if (state.options[option] === undefined) continue;
    planner.diagnostics.error(
      state.spans[option],
      `"${option}" cannot change ${name}, which has @codec and so one wire form`,
      `Move the option to ${name}.`,
    );
  }
  const fromPreset = options.preset ? PRESETS[options.preset].inherited : {};
  const stopped = planner.sensitivity.wouldChange(id, options).flatMap((option) => {
    // A package's defaults are for its own types, and nobody expects them to go further.
    if (options[option] === defaults[option] || options[option] === own[option]) return [];
    if (option === "preset" || option === "package")
      return isUnionOfObjects(planner, id) && !annotations.options.style
        ? `${option}=${options[option]}`
        : [];
    return fromPreset[option] === options[option]
      ? `preset=${options.preset}`
      : `${option}=${options[option]}`;
  });
  if (stopped.length === 0) return;
  const list = [...new Set(stopped)].join(" ");
  planner.diagnostics.warn(
    span,
    `${list} stops at ${name}, which has @codec and so one wire form`,
    `Set it on ${name} too, or set there the value that ${name} should keep.`,
  );
}

function isUnionOfObjects(planner: Planner, id: number): boolean {
  const { type } = planner.declaration(id);
  return (
    type.kind === "union" &&
    type.members.filter(
      ({ kind }) => kind === "reference" || kind === "annotated" || kind === "object",
    ).length > 1
  );
}
