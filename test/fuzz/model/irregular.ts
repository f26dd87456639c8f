// Rarer unions and objects. The model does not spell out their JSON, but they must read back.
import { arrayOf, recordOf } from "./collections.js";
import { enumType, NUMBER, STRING } from "./leaves.js";
import { objectType } from "./objects.js";
import { CASE_RULES, randomOptions } from "./options.js";
import type { Options } from "./options.js";
import { alias, deeper } from "./source.js";
import type { Scene, Site, Type } from "./source.js";
import { anyType } from "./types.js";
import { taggedUnion } from "./unions.js";
import { literal, propertyName, Words } from "./words.js";

function valueOnly(text: string, valueOf: (scene: Scene) => unknown): Type {
  const sample = (scene: Scene) => {
    scene.notes.unspelt = true;
    return { value: valueOf(deeper(scene)), wire: null };
  };
  return { text, sample };
}

const valueIn = (scene: Scene, type: Type) => type.sample(scene).value;
const oneOf = (text: string, ...values: unknown[]) =>
  valueOnly(text, ({ random }) => random.pick(values));
const constant = (value: unknown) => oneOf(literal(value), value);

type Property = [name: string, type: Type, isOptional?: boolean, comment?: string];

function anonymous(...properties: Property[]): Type {
  const lines = properties.map(
    ([name, { text }, isOptional, comment = ""]) =>
      `${comment}${propertyName(name)}${isOptional ? "?" : ""}: ${text};`,
  );
  return valueOnly(`{ ${lines.join(" ")} }`, (scene) => {
    const present = properties.filter(
      ([, , isOptional]) => !isOptional || scene.random.chance(0.5),
    );
    return Object.fromEntries(present.map(([name, type]) => [name, valueIn(scene, type)]));
  });
}

function anyOf(members: Type[]) {
  const text = `(\n| ${members.map((member) => member.text).join("\n| ")})`;
  return valueOnly(text, (scene) => valueIn(scene, scene.random.pick(members)));
}

/** A union with one of the less usual kinds of tag. */
export function irregularUnion(site: Site): Type {
  const { source } = site;
  const { random } = source;
  const words = new Words(random, ["kind", "version", "meta", "$type", "t", "c"]);
  const [a, b] = [words.option(), words.option()].map(constant);
  const data = (): Property[] =>
    random.some(0, 2, () => [words.next(), anyType(site), random.chance(0.3)]);
  const member = (...tags: Property[]) => anonymous(...random.shuffled([...tags, ...data()]));
  const kind = (type: Type, ...more: Property[]) => member(["kind", type], ...more);
  const marked = (comment: string, type: Type) => ({
    ...type,
    text: `/** @json ${comment} */ ${type.text}`,
  });
  const version = (number: number): Property => ["version", constant(number)];
  const mark = (): Property => [words.next(), STRING];
  const other = oneOf("string", "~other", '~"');
  const byEnum = () => {
    const name = source.name("Enum");
    source.add(name, `export enum ${name} { First = 1, secondOne = "2nd" }`);
    return [kind(oneOf(`${name}.First`, 1)), kind(oneOf(`${name}.secondOne`, "2nd"))];
  };

  const inline: Options[] = [{ style: "inline" }];
  const keyed = [...inline, { tag: "t" }, { content: "c" }];
  const all = [...keyed, { style: "external" }, { style: "array" }, { style: "keyed" }];
  const [members, styles] = random.pick<() => [Type[], Options[]]>([
    () => [[kind(constant(true)), kind(constant(false))], all],
    () => [byEnum(), all],
    () => [[kind(anyOf([a, b])), kind(constant("~"))], all],
    () => [[kind(a, mark()), kind(a, mark()), kind(b)], all],
    () => [[kind(a, version(1)), kind(a, version(2)), kind(b, version(1))], all],
    () => [[kind(a), kind(b), kind(other)], all],
    () => [[kind(a), kind(b), marked("fallback", kind(other))], all],
    () => [[kind(a), kind(b), marked("fallback", kind(constant("~")))], all],
    () => [[kind(a), member(["kind", b, true])], inline],
    () => [[a, b].map((tag) => member(["meta", anonymous(["kind", tag])])), inline],
    () => [[kind(a), kind(b), oneOf("boolean", true, false), arrayOf(NUMBER)], inline],
    () => [
      [kind(a), marked("transparent", anonymous(["kind", b], ["body", anonymous(mark())]))],
      all,
    ],
    () => [
      [kind(a), marked("name=list", arrayOf(STRING)), constant("~"), oneOf("null", null)],
      all.slice(2),
    ],
  ])();
  const options = { ...randomOptions(random), ...random.pick(styles) };
  if (styles === all && random.chance(0.2)) options.renameVariants = random.pick(CASE_RULES);
  return { ...alias(source, anyOf(members), options), takesNull: true };
}

export function irregularObject(site: Site): Type {
  const { source } = site;
  const { random } = source;
  const item = anyType(site);
  const words = new Words(random, ["held", "kids"]);
  const [first, second] = [words.next(), words.next()];
  const pair = (isOptional = false) =>
    anonymous([first, item, isOptional], [second, item, isOptional]);
  const declared = (type: Type) => alias(source, type, randomOptions(random));
  const spelt = (text: string, type: Type) => declared({ ...type, text });
  const flatten = "/** @json flatten */ ";

  const withIndex = (key: Type) => {
    const [fixed, record] = [anonymous([first, item]), recordOf(item, key)];
    const text = `${fixed.text.slice(0, -1)} ${record.text.slice(1)}`;
    return declared(
      valueOnly(text, (scene) => ({ ...valueIn(scene, fixed), ...valueIn(scene, record) })),
    );
  };
  const byEnum = () => {
    const key = enumType(source);
    const valueOf = (scene) => new Map([[valueIn(scene, key), valueIn(scene, item)]]);
    return valueOnly(`Map<${key.text}, ${item.text}>`, valueOf);
  };
  const generic = (body: string, argument: Type, valueOf: (scene: Scene) => unknown) => {
    const name = source.name("Generic");
    const comment = source.comment(randomOptions(random), { codec: random.chance(0.5) });
    source.add(name, `${comment}export interface ${name}<T> { ${body.replace("Self", name)} }`);
    return valueOnly(`${name}<${argument.text}>`, valueOf);
  };
  const tree = (scene: Scene) => ({
    held: valueIn(scene, item),
    kids: scene.random.some(0, scene.depth > 0 ? 2 : 0, () => tree(deeper(scene))),
  });
  const spread = (part: Type) =>
    generic(`kids: boolean; ${flatten}held: T`, part, (scene) => ({
      kids: true,
      held: valueIn(scene, part),
    }));
  const unions = () =>
    ["~a", "~b"].map((key) => {
      const members = ["x", "y"].map((name) =>
        anonymous([key, constant(name)], [`${key}${name}`, item]),
      );
      return alias(source, anyOf(members), {
        style: random.pick(["inline", "array"]),
        package: key.slice(1),
      });
    });

  return random.pick([
    () => spelt(`Partial<${pair().text}>`, pair(true)),
    () => spelt(`Required<${pair(true).text}>`, pair()),
    () => spelt(`Omit<${pair().text}, ${literal(second)}>`, anonymous([first, item])),
    () => spelt(`Record<${literal(first)} | ${literal(second)}, ${item.text}>`, pair()),
    () => withIndex(oneOf("string", "~spare", '~"')),
    () => withIndex(oneOf("`x-${string}`", "x-~", 'x-"')),
    () =>
      valueOnly(`Record<number, ${item.text}>`, (scene) => ({
        3: valueIn(scene, item),
        "-1.5": valueIn(scene, item),
      })),
    byEnum,
    () => generic("held: T; kids: Self<T>[]", item, tree),
    () => spread(pair()),
    () => declared(anonymous(["kids", item], ["held", pair(), true, flatten])),
    () =>
      declared(anonymous(["kids", item], ["held", taggedUnion(site, { words }), true, flatten])),
    () => declared(anonymous(["kids", objectType(site), true], ["held", anyOf(unions())])),
  ])();
}
