// Unions of objects, in every style.
import { plainField } from "./fields.js";
import { STRING } from "./leaves.js";
import { objectType } from "./objects.js";
import { CASE_RULES, inCase, keepsUnlisted, PRESETS, randomOptions, UNLISTED } from "./options.js";
import type { Options } from "./options.js";
import { within } from "./source.js";
import type { Scene, Site, Type } from "./source.js";
import { anyType } from "./types.js";
import { put, RawText, textOfWire } from "./wire.js";
import { literal, propertyName, Words } from "./words.js";

const STYLES = ["inline", "adjacent", "external", "array", "keyed", "untagged"];
const constant = (value): Type => ({
  text: literal(value),
  sample: () => ({ value, wire: value }),
});

/** The JSON of a member called `name`. A `body` of `undefined` means that it has no data. */
function envelope(style: string, { tag, content }, name, body, foreign?: boolean) {
  const tagged = put({}, tag, name);
  switch (style) {
    case "inline":
      for (const [key, item] of Object.entries(body ?? {})) put(tagged, key, item);
      return tagged;
    case "adjacent":
      return body === undefined ? tagged : put(tagged, content, body);
    case "external":
      return body === undefined && !foreign
        ? String(name)
        : put({}, name, body === undefined ? null : body);
    case "array":
      return body === undefined ? (foreign ? [name] : [name, {}]) : [name, body];
    case "keyed":
      return put(put({}, tag, String(name)), name, body === undefined ? {} : body);
    default:
      return body ?? {};
  }
}

/** `words` are given when the union is flattened into a parent. */
export function taggedUnion(site: Site, request: { words?: Words } = {}): Type {
  const { source } = site;
  const { random } = source;
  const isFlat = request.words !== undefined;
  const keys = request.words ?? new Words(random);
  const text = source.name("Union");

  // In memory, members differ by a literal field, by class or by a key of their own.
  const by = random.pick(["field", "field", "field", "class", "shape"]);
  const isSealed = !isFlat && by !== "shape" && random.chance(0.12);
  const codec = isSealed || random.chance(0.3);
  const field = by !== "field" ? undefined : random.chance(0.5) && !isFlat ? "kind" : keys.item();
  const style = isFlat
    ? random.pick(["inline", "adjacent", "external"])
    : random.pick([...STYLES, undefined, undefined, undefined]);
  const hasKey = !["external", "array", "untagged"].includes(style);
  const isTagged = style === undefined ? by !== "shape" : style !== "untagged";
  const inherited = randomOptions(random);
  const own: Options = {
    sealed: isSealed && by === "field",
    style: style === "adjacent" && random.chance(0.5) ? undefined : style,
    tag: hasKey && (isFlat || random.chance(0.3)) ? [keys.item()] : undefined,
    content: style === "adjacent" ? keys.item() : undefined,
    renameVariants: isTagged && random.chance(0.2) ? random.pick(CASE_RULES) : undefined,
  };
  if (isTagged && random.chance(0.1)) inherited.package = "p.q";

  const tags = field !== undefined && /^\w+$/.test(field) && random.chance(0.5);
  const comment = source.comment(
    { ...inherited, ...own },
    { codec, on: "union", tags: tags ? [`@discriminator ${field}`] : [] },
  );
  if (isSealed) {
    const keyword = by === "class" ? "abstract class" : "interface";
    source.add(text, `${comment}export ${keyword} ${text} {}`, 0);
  }

  const type: Type = { text, sample };
  const inside = { ...site, parameter: undefined, open: isFlat ? site.open : [...site.open, type] };
  const names = isFlat ? keys : new Words(random, [own.tag?.[0] ?? "", "0", "7", "10", "-1"]);
  const isNumeric = !isFlat && random.chance(0.15);
  const marks = random.some(2, 4, () => keys.next((word) => word !== "constructor"));
  const members = marks.map((mark, index) => {
    const words = isFlat ? keys : keys.copy();
    const value = isNumeric ? index * 11 : names.next();
    const isEnveloped = style !== undefined && style !== "inline" && style !== "untagged";
    const options: Options = {
      name: isTagged && !isNumeric && random.chance(0.2) ? names.option() : undefined,
      alias: isTagged && !isNumeric && random.chance(0.15) ? [names.item()] : undefined,
      default: index === 0 && (style === "inline" || style === "adjacent") && random.chance(0.3),
      transparent: isEnveloped && by !== "shape" && random.chance(0.25),
    };
    const given = field === undefined ? [] : [plainField(field, constant(value))];
    if (options.transparent) given.push(plainField(mark, anyType(inside)));
    else if (by === "shape" || style === "untagged") given.push(plainField(mark, STRING));
    const object = objectType(inside, {
      words,
      given,
      tag: field,
      most: options.transparent ? 0 : random.pick([0, 3, 3, 3]),
      isClass: by === "class",
      member: isSealed ? options : {},
      base: isSealed ? text : undefined,
    });
    return { object, options, value: field === undefined ? object.text : value };
  });
  const hasFallback = by === "field" && isTagged && !isFlat && !isSealed && random.chance(0.15);
  const isOpen = by !== "shape" && isTagged && !isFlat && !isNumeric && !hasFallback;

  if (!isSealed) {
    const parts = members.map(
      ({ object, options }) => source.comment(options, { on: "member" }) + object.text,
    );
    if (parts.length > 2 && random.chance(0.3)) {
      const nested = source.name("Nested");
      source.add(nested, `export type ${nested} =\n| ${parts.splice(-2).join("\n| ")};`);
      parts.push(nested);
    }
    if (hasFallback)
      parts.push(
        `/** @json fallback */ { ${propertyName(field)}: "~"; /** @json raw */ "~": string }`,
      );
    source.add(text, `${comment}export type ${text} =\n| ${parts.join("\n| ")};`);
  }

  function layoutIn({ options }: Scene) {
    const preset = PRESETS[options.preset as string];
    const implied = own.tag && options.preset !== "mkunion" ? "inline" : preset?.style;
    const chosen = style ?? implied ?? (by === "shape" ? "untagged" : "inline");
    const inferred = field === undefined ? "kind" : inCase(field, options.rename);
    const tag = own.tag?.[0] ?? preset?.tag ?? (chosen === "keyed" ? "$type" : inferred);
    return { chosen, tag, content: own.content };
  }

  function sample(outer: Scene) {
    const scene = within(outer, inherited, codec);
    const { random, options, foreign } = scene;
    const layout = layoutIn(scene);
    if (hasFallback && random.chance(0.2)) {
      const raw = textOfWire(envelope(layout.chosen, layout, UNLISTED, { size: 1 }));
      return { value: put({ "~": raw }, field, "~"), wire: new RawText(raw) };
    }
    if (isOpen && keepsUnlisted(scene)) {
      const json = envelope(layout.chosen, layout, UNLISTED, { "~": [1] });
      return { value: json, wire: json };
    }
    const { object, options: member, value: tagValue } = random.pick(members);
    const { value, wire } = object.sample(scene);
    let name = foreign && member.alias ? member.alias[0] : member.name;
    if (typeof tagValue === "string")
      name ??= inCase(tagValue, own.renameVariants, options.preset === "serde");
    else name = object.enter(scene).options.number === "string" ? String(tagValue) : tagValue;
    if (options.package !== undefined) name = `${options.package}.${name}`;
    const [only] = Object.values(wire);
    const body = member.transparent ? only : object.data.length > 0 ? wire : undefined;
    const json = envelope(layout.chosen, layout, name, body, foreign);
    if (foreign && (member.default || layout.chosen === "keyed")) delete json[layout.tag];
    return { value, wire: json };
  }

  return isFlat ? type : source.offer(type, codec);
}
