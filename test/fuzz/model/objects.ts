// Object types, as interfaces, aliases, intersections, mapped types and classes.
import { randomField, restField, sampleField, sampleUnknownKey } from "./fields.js";
import type { Field } from "./fields.js";
import { randomOptions } from "./options.js";
import type { Options } from "./options.js";
import { within } from "./source.js";
import type { Scene, Site, Source, Type } from "./source.js";
import { propertyName, Words } from "./words.js";

export interface ObjectRequest {
  /** Given when its keys stand beside others: those of a parent, or a union's tag. */
  words?: Words;
  isClass?: boolean;
  isGeneric?: boolean;
  /** Fields that it must have. The one called `tag` is left to the union to write. */
  given?: Field[];
  tag?: string;
  /** How many other fields it has at most. */
  most?: number;
  /** Its options as the member of a union. */
  member?: Options;
  base?: string;
}

export interface ObjectType extends Type {
  codec: boolean;
  /** The fields that are data on the wire. */
  data: Field[];
  enter(scene: Scene): Scene;
}

function printField(source: Source, field: Field, modifier = "") {
  const { name, type, presence, inherited, own } = field;
  const text = presence === "undefinable" ? `${type.text} | undefined` : type.text;
  const mark = presence === "optional" ? "?" : "";
  return `${source.comment({ ...inherited, ...own }, { on: "field" })}${modifier}${propertyName(name)}${mark}: ${text}`;
}

function printFields(source: Source, fields: Field[]) {
  return `{\n${fields.map((field) => `${printField(source, field)};\n`).join("")}}`;
}

function printClass(source: Source, head: string, fields: Field[], base?: string) {
  const isParameter = ({ name, presence }: Field) =>
    presence === "required" && /^(id|title|userID|value|json|key|input|fields|x|y)$/.test(name);
  // The constructor comes last, so that there is no doubt about the order of declaration.
  const count = fields.findLastIndex((field) => !isParameter(field)) + 1;
  const lines = fields
    .slice(0, count)
    .map((field) => `${printField(source, field, "declare ")};\n`);
  const parameters = fields.slice(count).map((field) => printField(source, field, "public "));
  const constructor = `constructor(\n${parameters.join(",\n")}\n) { ${base ? "super();" : ""} }`;
  return `class ${head}${base ? ` extends ${base}` : ""} {\n${lines.join("")}${constructor}\n}`;
}

function printObject(source: Source, head: string, fields: Field[], { base }: ObjectRequest) {
  const all = () => printFields(source, fields);
  if (base) return `interface ${head} extends ${base} ${all()}`;
  const cut = source.random.below(fields.length + 1);
  const halves = () =>
    [fields.slice(0, cut), fields.slice(cut)].map((half) => printFields(source, half));
  const extended = () => {
    const [name, [first, second]] = [source.name("Base"), halves()];
    source.add(name, `export interface ${name} ${first}`);
    return `interface ${head} extends ${name} ${second}`;
  };
  return source.random.weighted(
    [6, () => `interface ${head} ${all()}`],
    [2, () => `type ${head} = ${all()};`],
    [1, () => `type ${head} = ${halves().join(" & ")};`],
    [1, () => `type ${head} = Readonly<${all()}>;`],
    [head.includes("<") ? 0 : 1, extended],
  );
}

export function objectType(site: Site, request: ObjectRequest = {}): ObjectType {
  const { source } = site;
  const { random } = source;
  const { given = [], tag, most = 5, member = {}, base, isGeneric } = request;
  const isClass = request.isClass ?? random.chance(0.12);
  const words = request.words ?? new Words(random);
  const isAlone = !request.words;
  if (isClass) words.reserve("constructor");

  const text = source.name(isClass ? "Class" : "Object");
  const codec = random.chance(0.2);
  const own = randomOptions(random);
  const groups = random.chance(0.1) && most > 0 ? [words.item(), words.item()] : [];
  // A group has no place for unknown keys.
  if (groups.length > 0) own.unknownKeys = random.pick(["drop", "reject"]);
  // Otherwise a union's members could disagree about the key of their tag.
  if (tag !== undefined) delete own.rename;

  const enter = (scene: Scene) => within(scene, own, codec);
  const sample = (outer: Scene) => {
    const scene = enter(outer);
    const [value, wire] = [isClass ? Object.create(scene.exports[text].prototype) : {}, {}];
    for (const field of written) sampleField(scene, field, value, field.name === tag ? {} : wire);
    const isClosed = isAlone && !fields.some(({ own }) => own.flatten || own.rest);
    if (isClosed && scene.random.chance(0.3)) sampleUnknownKey(scene, value, wire);
    return { value, wire };
  };
  const type = { text, sample, codec, enter, data: [] };

  const open = isAlone && !isGeneric ? [...site.open, type] : site.open;
  const inside = { ...site, open, parameter: isGeneric ? site.parameter : undefined };
  const others = random.some(0, most, () => randomField(inside, words, groups));
  const fields = random.shuffled([...given, ...others]);
  // Its keys are written last, wherever it is declared.
  const rest = isAlone && random.chance(0.08) ? [restField(inside, words)] : [];
  const written = [...fields, ...rest];
  fields.splice(random.below(fields.length + 1), 0, ...rest);
  type.data = fields.filter(({ name, own }) => name !== tag && !own.skip);

  const head = isGeneric ? `${text}<T>` : text;
  const code = isClass
    ? printClass(source, head, fields, base)
    : printObject(source, head, fields, request);
  const comment = source.comment({ ...own, ...member }, { codec });
  // A class must be loaded after its base, which is in the first file.
  source.add(text, `${comment}export ${code}`, base && isClass ? 0 : undefined);
  if (isAlone && !isGeneric) source.offer(type, codec);
  return type;
}
