import { withoutOptions } from "./options.js";
import type { InheritedValues, OptionName, Options, PresetName, Style } from "./options.js";

/** The presets that stand for another program's wire form. */
export type PeerName = Exclude<PresetName, "lenient">;

/** `preset=lenient` is these options and no more, and so goes on top of another preset. */
export const LENIENT = { nulls: "loose", unknownKeys: "keep", unknownValues: "keep" } as const;

export interface Preset {
  inherited: Partial<InheritedValues>;
  style: Style;
  /** The style when `tag=` is given, if that is another. */
  styleWithTag?: Style;
  tag?: string;
  needsPackage?: true;
  /** Whose rules for names apply: see `spellings.ts`. */
  names?: "serde" | "protobuf";
  /** A `Map` with boolean or `Date` keys is an object. */
  quotesMapKeys?: true;
  /** The other end takes a key in any letter case. */
  readsAnyCase?: true;
  /** An absent key reads as the empty value of its type. */
  omitsDefaults?: true;
  /** An `untagged` member with no data is `null`. */
  nullUnits?: true;
}

const LOOSE_WITH_BARE_INTEGERS = { nulls: "loose", bigint: "number" } as const;
const GO = {
  inherited: LOOSE_WITH_BARE_INTEGERS,
  quotesMapKeys: true,
  readsAnyCase: true,
} as const;

export const PRESETS: Record<PeerName, Preset> = {
  gopolyjson: { ...GO, style: "inline", tag: "kind" },
  jsonpoly: { ...GO, style: "inline" },
  mkunion: { ...GO, style: "keyed", tag: "$type", needsPackage: true },
  protobuf: {
    inherited: { nulls: "loose", enum: "name", number: "nonFinite" },
    style: "external",
    styleWithTag: "inline",
    names: "protobuf",
    quotesMapKeys: true,
    omitsDefaults: true,
  },
  serde: {
    inherited: { ...LOOSE_WITH_BARE_INTEGERS, bytes: "array" },
    style: "external",
    styleWithTag: "inline",
    names: "serde",
    quotesMapKeys: true,
    nullUnits: true,
  },
};

export function optionsOfPreset(name: PresetName | undefined): Partial<InheritedValues> {
  return name === "lenient" ? LENIENT : name ? PRESETS[name].inherited : {};
}

/** A type has one peer. If its own preset names it, the one in its package's defaults has no say. */
export function defaultsUnder(own: Options, defaults: Options): Options {
  return isPeer(own.preset) && isPeer(defaults.preset)
    ? withoutOptions(defaults, ["preset"])
    : defaults;
}

/** One set of options that means `defaults` and then `own`, whose preset too beats them. */
export function onTopOf(defaults: Options, own: Options): Options {
  if (!own.preset) return { ...defaults, ...own };
  const { preset, ...lower } = defaultsUnder(own, defaults);
  const set = optionsOfPreset(own.preset);
  const kept = withoutOptions(lower, Object.keys(set) as OptionName[]);
  // There is room for one preset, so `lenient` is spelt out.
  return isPeer(preset)
    ? { ...kept, ...set, ...own, preset }
    : {
        ...withoutOptions(optionsOfPreset(preset), Object.keys(set) as OptionName[]),
        ...kept,
        ...own,
      };
}

function isPeer(name: PresetName | undefined): name is PeerName {
  return name !== undefined && name !== "lenient";
}

export function presetOf({ preset }: { preset?: PeerName }): Preset | undefined {
  return preset && PRESETS[preset];
}
