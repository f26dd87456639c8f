// The fields of an object, with every field option.
import { arrayOf, recordOf } from "./collections.js";
import { builtIn, STRING, UNKNOWN } from "./leaves.js";
import { objectType } from "./objects.js";
import { DEFAULTS, inCase, pinnedOptions, randomOptions } from "./options.js";
import type { Options } from "./options.js";
import { deeper, within } from "./source.js";
import type { Scene, Site, Type } from "./source.js";
import { anyType, recursion } from "./types.js";
import { taggedUnion } from "./unions.js";
import { put, putAt, RawText, textOfWire } from "./wire.js";
import type { Words } from "./words.js";

export interface Field {
  name: string;
  type: Type;
  presence: "required" | "optional" | "undefinable";
  /** The inherited options that it sets, and its own. */
  inherited: Options;
  own: Options;
  byDefault?: unknown;
}

export function plainField(name: string, type: Type): Field {
  return { name, type, presence: "required", inherited: {}, own: {} };
}

const RAW_TEXTS = ['{"b":1.50,"a":[1e3]}', "12345678901234567890", '"\\u0041"', "[ true ]"];
const RAW: Type = {
  text: "string",
  sample({ random }) {
    const value = random.pick(RAW_TEXTS);
    return { value, wire: new RawText(value) };
  },
};
/** Keys that no field can have. */
const SPARE_KEY: Type = {
  text: "string",
  sample({ random }) {
    const key = random.pick(["spare~", '~"', "~\n"]);
    return { value: key, wire: key };
  },
};

export function restField(site: Site, words: Words): Field {
  return { ...plainField(words.next(), recordOf(anyType(site), SPARE_KEY)), own: { rest: true } };
}

/** `groups` are the keys that `path=` may use. */
export function randomField(site: Site, words: Words, groups: string[]): Field {
  const { random } = site.source;
  const name = words.next();
  const ordinary = (type: Type): Field => ({
    name,
    type,
    presence: random.pick(["required", "required", "required", "optional", "undefinable"]),
    inherited: randomOptions(random, 0.15),
    own: {
      name: random.chance(0.15) ? words.option() : undefined,
      alias: random.chance(0.1) ? [words.item()] : undefined,
      omitEmpty: type.hasEmpty && random.chance(0.15),
    },
  });
  const inner = { ...site, depth: site.depth - 1 };
  const flattened = (type: Type) => ({ ...plainField(name, type), own: { flatten: true } });
  const withPath = () => {
    const path = [...random.some(1, 2, () => random.pick(groups)), words.item()];
    return { ...ordinary(anyType(site)), own: { path } };
  };
  const underPath = () => {
    const field = random.chance(0.5)
      ? restField(site, words)
      : flattened(objectType(inner, { words }));
    return { ...field, own: { ...field.own, path: [random.pick(groups), words.item()] } };
  };
  return random.weighted<Field>(
    [groups.length > 0 && site.depth >= 0 ? 15 : 0, underPath],
    [60, () => ordinary(anyType(site))],
    [site.open.length > 0 ? 8 : 0, () => ordinary(recursion(site))],
    [groups.length > 0 ? 40 : 0, withPath],
    [site.depth > 0 ? 3 : 0, () => flattened(objectType(inner, { words }))],
    [site.depth > 0 ? 2 : 0, () => flattened(taggedUnion(inner, { words }))],
    [1, () => ({ ...plainField(name, RAW), own: { raw: true } })],
    [2, () => ({ ...plainField(name, STRING), presence: "optional", own: { skip: true } })],
    [5, () => fieldWithDefault(site, name)],
  );
}

function fieldWithDefault({ source }: Site, name: string): Field {
  const { random } = source;
  const type = random.chance(0.3) ? arrayOf(builtIn(source)) : builtIn(source);
  const inherited = pinnedOptions(random);
  const options = { ...DEFAULTS, ...inherited };
  const { value, wire } = type.sample({ random, options, depth: 1, notes: {} });
  const text = textOfWire(wire).replaceAll("*/", "*\\/").replaceAll("\u2028", "\\u2028");
  return { ...plainField(name, type), inherited, own: { default: text }, byDefault: value };
}

function isEmpty(value, type: Type) {
  if (type.takesNull) return value === null;
  return !value || (typeof value === "object" && (value.size ?? Object.keys(value).length) === 0);
}

/** Adds one field to a value and to its JSON. */
export function sampleField(outer: Scene, field: Field, value: object, wire: object) {
  const { name, type, presence, own } = field;
  const scene = within(outer, field.inherited);
  const { random, options, foreign, notes } = scene;
  if (own.skip) return;
  const key = (foreign && own.alias?.[0]) || (own.name ?? inCase(name, options.rename));
  const isShouted = foreign && options.ignoreCase && /^\w+$/.test(key);
  const path = (own.path as string[]) ?? [isShouted ? key.toUpperCase() : key];
  const isLoose = foreign && options.nulls === "loose" && !own.path;
  // Groups stand where their first field is declared, even if that field is absent.
  if (own.path && presence !== "required") notes.unspelt = true;

  if (presence !== "required" && (scene.depth <= 0 || random.chance(0.4))) {
    if (presence === "undefinable") put(value, name, undefined);
    if (isLoose && !type.takesNull) putAt(wire, path, null);
    return;
  }
  if (own.default && foreign) return void put(value, name, field.byDefault);

  const sample = type.sample(deeper(scene));
  put(value, name, sample.value);
  if (own.path && (own.flatten || own.rest)) notes.unspelt = true;
  else if (own.flatten || own.rest) {
    // A member without data is a bare name, which becomes a key.
    const part = typeof sample.wire === "string" ? { [sample.wire]: null } : sample.wire;
    for (const [key, item] of Object.entries(part ?? {})) put(wire, key, item);
  } else if (own.omitEmpty && presence !== "required" && (!sample.value || type.takesNull)) {
    notes.lossy = true;
    notes.unsure ||= type.takesNull && sample.value !== null;
  } else if (own.omitEmpty && isEmpty(sample.value, type)) notes.lossy ||= presence !== "required";
  else putAt(wire, path, sample.wire);
}

/** Adds a key that nothing declares, where the options have a use for one. */
export function sampleUnknownKey(scene: Scene, value: object, wire: object) {
  const { unknownKeys } = scene.options;
  if (unknownKeys === "reject" || (unknownKeys === "drop" && !scene.foreign)) return;
  const sample = UNKNOWN.sample(scene);
  put(wire, "~unknown", sample.wire);
  if (unknownKeys === "keep") put(value, "~unknown", sample.value);
}
