// Chooses among all kinds of type, and makes whole cases.
import { arrayOf, mapOf, nullable, recordOf, setOf, tuple } from "./collections.js";
import { plainField } from "./fields.js";
import { irregularObject, irregularUnion } from "./irregular.js";
import * as leaves from "./leaves.js";
import { objectType } from "./objects.js";
import { pinnedOptions, randomOptions } from "./options.js";
import { platformType } from "./platform.js";
import { alias, codecName, deeper, Source, within } from "./source.js";
import type { Scene, Site, Type } from "./source.js";
import { taggedUnion } from "./unions.js";
import { putAt } from "./wire.js";
import { Words } from "./words.js";

export function makeCase(seed: number) {
  const source = new Source(seed);
  const site = { source, depth: 2, open: [] };
  const root = source.random.weighted(
    [4, () => objectType(site)],
    [4, () => taggedUnion({ ...site, depth: 1 })],
    [3, () => composite(site)],
  );
  if (!source.roots.some(({ type }) => type === root))
    alias(source, root, randomOptions(source.random, 0.6), { codec: true });
  return source;
}

export function anyType(site: Site): Type {
  const { source, depth, parameter } = site;
  const { random, reusable } = source;
  return random.weighted(
    [30, () => leaves.builtIn(source)],
    [4, () => leaves.literals(source)],
    [3, () => leaves.enumType(source)],
    [3, () => leaves.constrained(source)],
    [3, () => platformType(source)],
    [1, () => leaves.UNKNOWN],
    [parameter ? 15 : 0, () => parameter],
    [reusable.length > 0 ? 6 : 0, () => random.pick(reusable)],
    [depth > 0 ? 40 : 0, () => composite({ ...site, depth: depth - 1 })],
  );
}

function composite(site: Site): Type {
  const { source } = site;
  const { random } = source;
  // A declaration of its own cannot see the type parameter, and an alias cannot contain itself.
  const apart = { ...site, parameter: undefined };
  return random.weighted(
    [8, () => arrayOf(anyType(site), random.chance(0.2))],
    [1, () => arrayOf(arrayOf(leaves.NUMBER))],
    [6, () => nullable(anyType(site))],
    [8, () => tuple(site)],
    [2, () => setOf(anyType(site))],
    [3, () => recordOf(anyType(site))],
    [3, () => mapOf(site, anyType(site))],
    [8, () => objectType(apart)],
    [4, () => taggedUnion(apart)],
    [3, () => unionOfKinds(apart)],
    [4, () => looseUnion(site)],
    [5, () => irregularUnion(apart)],
    [4, () => irregularObject(apart)],
    [3, () => generic(site)],
    [2, () => converted(apart)],
    [2, () => wrapped(apart)],
    [2, () => alias(source, anyType(apart), randomOptions(random, 1))],
  );
}

/** A use of a type that is still being declared, in a place where a value can end. */
export function recursion({ source: { random }, open }: Site): Type {
  return random.pick([arrayOf, nullable, recordOf])(random.pick(open));
}

function unionOf(members: Type[]): Type {
  const sample = (scene: Scene) => scene.random.pick(members).sample(scene);
  return { text: `(${members.map(({ text }) => text).join(" | ")})`, sample };
}

/** Members that each have their own kind of JSON. */
function unionOfKinds(site: Site): Type {
  const { source } = site;
  const own = pinnedOptions(source.random);
  const kinds = [
    [leaves.STRING, "string"],
    [leaves.BOOLEAN, "boolean"],
    [leaves.NUMBER, own.number],
    [leaves.BIGINT, own.bigint],
    [leaves.DATE, /^unix/.test(`${own.date}`) ? "number" : "string"],
    [leaves.BINARY, own.bytes === "array" ? "array" : "string"],
    [arrayOf(anyType(site)), "array"],
    [recordOf(anyType(site)), "object"],
  ] as const;
  const byKind = new Map(
    source.random
      .shuffled(kinds)
      .slice(3)
      .map(([type, kind]) => [kind, type]),
  );
  return alias(source, unionOf([...byKind.values()]), own);
}

/** Any members at all, which may overlap. */
function looseUnion(site: Site): Type {
  const { random } = site.source;
  const member = () => (random.chance(0.5) ? anyType(site) : objectType(site, { most: 2 }));
  const { text, sample } = unionOf(random.some(2, 3, member));
  const unsure = (scene: Scene) => ((scene.notes.unsure = true), sample(scene));
  return { text, takesNull: true, sample: unsure };
}

function generic(site: Site): Type {
  const { source } = site;
  const parameter = { text: "T", takesNull: true, sample: (scene) => scene.argument(scene) };
  const words = new Words(source.random);
  const given = [
    plainField(
      words.next((word) => word !== "constructor"),
      parameter,
    ),
  ];
  const holder = objectType({ ...site, parameter }, { isGeneric: true, words, given, most: 2 });
  const applied = (argument: Type): Type => ({
    text: `${holder.text}<${argument.text}>`,
    sample: (outer) =>
      holder.sample({ ...outer, argument: ({ depth }) => argument.sample({ ...outer, depth }) }),
  });
  const other = source.roots.find(({ type }) => !type.text.includes("<"));
  if (holder.codec && other) {
    const codec = (exports) => exports[codecName(holder)](other.codec(exports));
    source.roots.push({ type: applied(other.type), codec });
  }
  return applied(anyType(site));
}

function converted(site: Site): Type {
  const { source } = site;
  const wire = anyType({ ...site, open: [] });
  const name = `converter${source.name("")}`;
  const text = `{ held: ${wire.text} }`;
  const encode = `encode: (value: ${text}): ${wire.text} => value.held`;
  const decode = `decode: (held: ${wire.text}): ${text} => ({ held })`;
  source.add(name, `export const ${name} = { ${encode}, ${decode} };`);
  const sample = (scene: Scene) => {
    const held = wire.sample(deeper(within(scene, { unknownValues: "reject" })));
    return { value: { held: held.value }, wire: held.wire };
  };
  return alias(source, { text, takesNull: wire.takesNull, sample }, { with: name });
}

function wrapped(site: Site): Type {
  const { source } = site;
  const inner = anyType(site);
  const path = source.random.some(1, 2, () => new Words(source.random).item());
  const sample = (scene: Scene) => {
    const { value, wire } = inner.sample(scene);
    return { value, wire: putAt({}, path, wire) };
  };
  return alias(source, { text: inner.text, takesNull: inner.takesNull, sample }, { path });
}
