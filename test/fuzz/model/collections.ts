// Arrays, tuples, sets, records and maps.
import { show } from "../support/outcome.js";
import { BIGINT, BOOLEAN, DATE, literals, NUMBER, STRING } from "./leaves.js";
import { quotesMapKeys } from "./options.js";
import { deeper } from "./source.js";
import type { Scene, Site, Type } from "./source.js";
import { anyType } from "./types.js";

function several(scene: Scene, type: Type) {
  return scene.random.some(0, scene.depth > 0 ? 3 : 0, () => type.sample(deeper(scene)));
}

function distinct(samples: { value; wire }[]) {
  return [...new Map(samples.map((each) => [show(each.value), each])).values()];
}

const values = (samples) => samples.map(({ value }) => value);
const wires = (samples) => samples.map(({ wire }) => wire);

export function arrayOf(item: Type, isReadonly = false): Type {
  const sample = (scene: Scene) => {
    const items = several(scene, item);
    return { value: values(items), wire: wires(items) };
  };
  const text = isReadonly ? `ReadonlyArray<${item.text}>` : `${item.text}[]`;
  return { text, hasEmpty: true, sample };
}

export function setOf(item: Type): Type {
  const sample = (scene: Scene) => {
    const items = distinct(several(scene, item));
    return { value: new Set(values(items)), wire: wires(items) };
  };
  return { text: `Set<${item.text}>`, hasEmpty: true, sample };
}

export function nullable(inner: Type): Type {
  const sample = (scene: Scene) =>
    scene.depth <= 0 || scene.random.chance(0.3)
      ? { value: null, wire: null }
      : inner.sample(deeper(scene));
  return { text: `(${inner.text} | null)`, takesNull: true, hasEmpty: !inner.takesNull, sample };
}

export function tuple(site: Site): Type {
  const { random } = site.source;
  const types = (least, most) => random.some(least, most, () => anyType(site));
  const head = types(0, 3);
  const [rest] = random.chance(0.25) ? types(1, 1) : [];
  const tail = rest ? types(0, 1) : [];
  const optional = tail.length === 0 && random.chance(0.3) ? types(1, 2) : [];
  const parts = [
    ...head.map(({ text }) => text),
    ...optional.map(({ text }) => `${text}?`),
    ...(rest ? [`...${rest.text}[]`] : []),
    ...tail.map(({ text }) => text),
  ];
  const sample = (scene: Scene) => {
    const each = (list: Type[]) => list.map((type) => type.sample(deeper(scene)));
    const count = scene.random.below(optional.length + 1);
    const items = [
      ...each([...head, ...optional.slice(0, count)]),
      ...(rest && count === optional.length ? several(scene, rest) : []),
      ...each(tail),
    ];
    return { value: values(items), wire: wires(items) };
  };
  return { text: `(${random.pick(["", "readonly "])}[${parts.join(", ")}])`, sample };
}

function entries(scene: Scene, key: Type, item: Type) {
  return distinct(several(scene, key)).map((each) => [each, item.sample(deeper(scene))]);
}

export function recordOf(item: Type, key = STRING): Type {
  const sample = (scene: Scene) => {
    const pairs = entries(scene, key, item);
    return {
      value: Object.fromEntries(pairs.map(values)),
      wire: Object.fromEntries(pairs.map(wires)),
    };
  };
  return { text: `{ [key: ${key.text}]: ${item.text} }`, hasEmpty: true, sample };
}

/** A key is finite, whatever `number=` says. */
const NUMBER_KEY: Type = {
  ...NUMBER,
  sample: (scene) => NUMBER.sample({ ...scene, options: { ...scene.options, number: "string" } }),
};

export function mapOf({ source }: Site, item: Type): Type {
  const pair = arrayOf(STRING);
  const key = source.random.pick([
    STRING,
    NUMBER_KEY,
    BIGINT,
    literals(source, ["string"]),
    BOOLEAN,
    DATE,
    pair,
  ]);
  const sample = (scene: Scene) => {
    const pairs = entries(scene, key, item);
    const isQuoted = quotesMapKeys(scene.options) && !(scene.foreign && scene.random.chance(0.3));
    const isObject = key === DATE || key === BOOLEAN ? isQuoted : key !== pair;
    const wire = isObject ? Object.fromEntries(pairs.map(wires)) : pairs.map(wires);
    return { value: new Map(pairs.map(values) as []), wire };
  };
  return { text: `Map<${key.text}, ${item.text}>`, hasEmpty: true, sample };
}
