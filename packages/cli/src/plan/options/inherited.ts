/** The options that reach down through types. */
import type { Declaration } from "../../model/model.js";
import { INHERITED_OPTIONS, inheritedOptionsOf } from "../../model/options.js";
import type { InheritedName, InheritedValues, Options } from "../../model/options.js";
import { optionsOfPreset } from "../../model/presets.js";
import type { PeerName } from "../../model/presets.js";

export interface Inherited extends InheritedValues {
  preset?: PeerName;
  package?: string;
}

const NAMES = Object.keys(INHERITED_OPTIONS) as InheritedName[];

const DEFAULTS = Object.fromEntries(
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

/** Keeps what tags have changed since the defaults `from`, and takes the rest from `to`. */
export function onOtherDefaults(options: Inherited, from: Inherited, to: Inherited): Inherited {
  const changed = Object.entries(options).filter(
    ([name, value]) => value !== from[name as keyof Inherited],
  );
  return { ...to, ...Object.fromEntries(changed) };
}

export function keyOfOptions(options: Inherited): string {
  return JSON.stringify([...NAMES.map((name) => options[name]), options.preset, options.package]);
}
