// The built-ins that go through the runtime's converters: binary data, Temporal, errors and bit flags.
import { Temporal } from "temporal-polyfill";
import { BIGINT, BINARY, bigintOf, NUMBER, numberOf, STRINGS, TIMES } from "./leaves.js";
import { inCase } from "./options.js";
import { within } from "./source.js";
import type { Scene, Source, Type } from "./source.js";

function bytesAs(name: string, convert: (bytes: Uint8Array) => unknown): Type {
  const sample = (scene: Scene) => {
    const { value, wire } = BINARY.sample(scene);
    return { value: convert(value), wire };
  };
  return { text: `globalThis.${name}`, hasEmpty: true, sample };
}

/** The array's constructor brings each item into range. */
function typedArray(type, item: Type): Type {
  const sample = (scene: Scene) => {
    const items = scene.random.some(0, 3, () => item.sample(scene).value);
    const value = new type(item === NUMBER ? items.map((each) => each % 1e30 || 0) : items);
    const wireOf = (each) => (item === NUMBER ? numberOf : bigintOf)(each as never, scene).wire;
    // A float can round to -0, which is written as 0.
    value.forEach((each, index) => Object.is(each, -0) && (value[index] = 0));
    return { value, wire: Array.from(value, wireOf) };
  };
  return { text: `globalThis.${type.name}`, hasEmpty: true, sample };
}

const ARRAY_LIKE: Type = {
  text: "globalThis.ArrayLike<boolean>",
  hasEmpty: true,
  sample({ random }) {
    const value = random.some(0, 3, () => random.chance(0.5));
    return { value, wire: value };
  },
};

/** `part` cuts the class's text out of an ISO time. */
function temporal(name: string, part: (iso: string) => string): Type {
  const sample = ({ random }: Scene) => {
    const iso = new Date(random.from(TIMES)).toISOString().replace(/\.?0*Z$/, "");
    const wire = part(iso);
    return { value: Temporal[name].from(wire), wire };
  };
  return { text: `import("temporal-polyfill").Temporal.${name}`, sample };
}

const ERROR: Type = {
  text: "globalThis.Error",
  sample({ random, options }) {
    const type = random.pick([Error, TypeError, RangeError]);
    const message = random.from(STRINGS);
    const key = (name: string) => inCase(name, options.rename);
    const wire = { [key("name")]: type.name, [key("message")]: message };
    if (random.chance(0.5)) return { value: new type(message), wire };
    const cause = { name: "URIError", message };
    const value = new type(message, { cause: new URIError(message) });
    return { value, wire: { ...wire, [key("cause")]: cause } };
  },
};

const FIXED = [
  bytesAs("Buffer", (bytes) => Buffer.from(bytes)),
  bytesAs("ArrayBuffer", (bytes) => bytes.slice().buffer),
  ...[Int8Array, Uint16Array, Int32Array, Float32Array].map((type) => typedArray(type, NUMBER)),
  typedArray(BigUint64Array, BIGINT),
  ARRAY_LIKE,
  temporal("Instant", (iso) => `${iso}Z`),
  temporal("ZonedDateTime", (iso) => `${iso}+00:00[UTC]`),
  temporal("PlainDate", (iso) => iso.slice(0, 10)),
  temporal("PlainTime", (iso) => iso.slice(11)),
  temporal("PlainMonthDay", (iso) => iso.slice(5, 10)),
  temporal("Duration", (iso) => `P${Number(iso.slice(8, 10))}D`),
  ERROR,
  ERROR,
];

function flags(source: Source): Type {
  const [text, codec] = [source.name("Flags"), source.random.chance(0.2)];
  const members = { A: 1, B: 4, C: 24 };
  source.add(
    text,
    `${source.comment({}, { codec })}export enum ${text} { A = 1 << 0, B = 4, C = 24 }`,
  );
  const sample = (outer: Scene) => {
    const { random, options } = within(outer, {}, codec);
    const chosen = Object.entries(members).filter(() => random.chance(0.5));
    const value = chosen.reduce((all, [, bits]) => all | bits, 0);
    return { value, wire: options.enum === "name" && chosen.length === 1 ? chosen[0][0] : value };
  };
  return source.offer({ text, sample }, codec);
}

export function platformType(source: Source): Type {
  return source.random.chance(0.2) ? flags(source) : source.random.pick(FIXED);
}
