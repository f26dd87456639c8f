import type { InheritedValues, PresetName, Style } from "../../model/options.js";

export interface Preset {
  inherited: Partial<InheritedValues>;
  style: Style;
  /** The style when `tag=` is given, if that is another. */
  styleWithTag?: Style;
  tag?: string;
  needsPackage?: true;
  /** The order of keys that the other end writes, which the fast reader then expects beside ours. */
  writes?: "tags last" | "sorted keys";
  /** `renameVariants=` starts a word at every capital. */
  splitsEveryCapital?: true;
  /** An `untagged` member with no data is `null`. */
  nullUnits?: true;
}

const GO: Partial<InheritedValues> = { nulls: "loose", bigint: "number" };

export const PRESETS: Record<PresetName, Preset> = {
  gopolyjson: { inherited: GO, style: "inline", tag: "kind", writes: "tags last" },
  jsonpoly: { inherited: GO, style: "inline" },
  mkunion: {
    inherited: GO,
    style: "keyed",
    tag: "$type",
    needsPackage: true,
    writes: "sorted keys",
  },
  serde: {
    inherited: { ...GO, bytes: "array" },
    style: "external",
    styleWithTag: "inline",
    splitsEveryCapital: true,
    nullUnits: true,
  },
};
