/** The options that reach down through types, and which of them make a difference to a type. */
import type { Declaration } from "../../model/model.js";
import { INHERITED_OPTIONS, inheritedOptionsOf } from "../../model/options.js";
import type { InheritedValues, Options } from "../../model/options.js";
import { optionsOfPreset } from "./presets.js";
import type { PeerName } from "./presets.js";

export interface Inherited extends InheritedValues {
  preset?: PeerName;
  package?: string;
}

export const DEFAULTS = Object.fromEntries(
  Object.entries(INHERITED_OPTIONS).map(([name, [first]]) => [name, first]),
) as unknown as Inherited;

/** What a `@codec` type starts from, wherever it is used: the defaults of its package. */
export function startingOptions({ defaults = {} }: Declaration): Inherited {
  return inherit(DEFAULTS, defaults);
}

export function inherit(outer: Inherited, options: Options): Inherited {
  const { preset, ...own } = inheritedOptionsOf(options);
  if (!preset && Object.keys(own).length === 0) return outer;
  const peer = preset && preset !== "lenient" && { preset };
  return { ...outer, ...optionsOfPreset(preset), ...peer, ...own };
}
