// What the fast paths share. They handle only what is as expected, and leave every error to the steps.
import { MAX_DEPTH, rootPlace } from "../core/place.js";
import type { Place } from "../core/place.js";

/** Where a step starts that a fast path calls: deeper than the fast path can be. */
export const HANDOVER_DEPTH = MAX_DEPTH - 256;

// Made once, since capturing a stack costs more than the fast path saves.
const GIVE_UP = /* @__PURE__ */ new Error("the fast path gave up");

export function giveUp(): never {
  throw GIVE_UP;
}

function createProbe(): Place {
  const place = rootPlace(undefined, undefined, HANDOVER_DEPTH);
  place.run.trial = { scores: false, dropped: 0, allowed: 0, entering: undefined, onFault: giveUp };
  return place;
}

/** A place at which any fault ends the fast path, for converting a scalar. */
export const probe: Place = /* @__PURE__ */ createProbe();
