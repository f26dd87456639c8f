/** The samples of objects. Each is a value that reading could give, so that it survives a round trip. */
import { matchesTemplate } from "@polycodegen/runtime";
import { definitionIn } from "../../wire/graph.js";
import { examplesOfField, fieldsOf } from "../../wire/samples/parts.js";
import { stringsKeeping } from "../../wire/samples/strings.js";
import { unwrap } from "../../wire/samples/supply.js";
import { bodyOf } from "../../wire/shapes.js";
import type {
  Body,
  CatchAllBody,
  Dynamic,
  FieldEntry,
  FlattenEntry,
  ObjectBody,
  Shape,
} from "../../wire/shapes.js";
import { buildObject } from "../code/build.js";
import type { Part } from "../code/build.js";
import { list, objectLiteral, propertyName } from "../code/syntax.js";
import { stepOf } from "../steps/call.js";
import { valueParts } from "../steps/value-parts.js";
import { functionOf, valuesSample } from "./sample-leaves.js";
import type { Samples } from "./samples.js";

export function objectSample(samples: Samples, body: ObjectBody): string[] {
  const { printer } = samples;
  const used = new Set<string>();
  const fields = fieldsOf(body).flatMap((field) => fieldPart(samples, field, used) ?? []);
  const records = body.dynamic.flatMap((each) => recordSample(samples, body, each) ?? []);
  const parts = valueParts(printer, body, fields);
  if (parts.length === 0 && records.length === 1) return [`return ${records.join()};`];
  const { lines, result } = buildObject(printer, "value", [
    ...parts,
    ...records.map((merge) => ({ merge })),
  ]);
  return [...lines, `return ${result};`];
}

function fieldPart(
  samples: Samples,
  field: FieldEntry | FlattenEntry,
  used: Set<string>,
): Part | undefined {
  const { printer } = samples;
  const { name, shape } = field;
  const examples = examplesOfField(field);
  const body = bodyOf(shape);
  const draw = (random: string): string => {
    if (examples.length > 0) return samples.ofExamples(shape, examples);
    const isAnyKeys = field.role === "flatten" && body.kind === "scalar";
    return isAnyKeys ? printer.call("drawJsonObject", random) : samples.of(shape, random);
  };
  const absence = field.role === "field" ? field.presence : (field.whenEmpty ?? "required");
  if (absence === "required") return { name, value: draw("random") };

  const none = absence === "null" ? "null" : "undefined";
  if (examples.length === 0 && !samples.hasValues(shape))
    return absence === "optional" ? undefined : { name, value: none };
  const random = samples.randomFor(shape);
  // Absent, it would read back as its default.
  if (field.role === "field" && field.absent !== undefined && random === "random")
    return { name, value: draw(random) };

  const isThere = printer.call("drawsMore", "random");
  if (field.role === "field" && field.omitted.length === 0)
    return absence === "optional"
      ? { name, value: draw(random), when: isThere }
      : { name, value: `${isThere} ? ${draw(random)} : ${none}` };
  // What has parts, or a converter, can look filled and still have an empty JSON.
  const toJson = definitionIn(shape) ? [stepOf(printer, shape, "toJson")] : [];
  const filled = `${isThere} ? ${printer.call("drawFilled", random, functionOf(draw("random")), ...toJson)} : undefined`;
  if (absence !== "optional")
    return { name, value: absence === "null" ? `(${filled}) ?? null` : filled };
  const variable = printer.scope.local(name, used);
  return {
    name,
    value: variable,
    before: [`const ${variable} = ${filled};`],
    when: `${variable} !== undefined`,
  };
}

function recordSample(samples: Samples, body: ObjectBody, dynamic: Dynamic): string | undefined {
  const { kept, value } = dynamic;
  const key = !kept && samples.hasValues(value) && keyDraw(samples, body, dynamic);
  if (!key) return undefined;
  return samples.printer.call("drawRecord", samples.randomFor(value), key, samples.drawOf(value));
}

function keyDraw(samples: Samples, body: ObjectBody, dynamic: Dynamic): string | undefined {
  const { printer } = samples;
  const { key, keyCheck } = dynamic;
  const declared = [...body.names, ...body.claims.keys].map((name) => name.toLowerCase());
  if (key.kind === "number") {
    const draw = keyCheck ? samples.drawOf(keyCheck) : printer.runtime("drawInteger");
    const numbers = declared.filter((name) => String(Number(name)) === name);
    if (numbers.length === 0) return draw;
    const test = `(key) => !${list(numbers)}.includes(String(key))`;
    return functionOf(printer.call("drawUntil", "random", draw, test));
  }
  const earlier = body.dynamic.slice(0, body.dynamic.indexOf(dynamic)).map((each) => each.key);
  if (key.kind === "any" && !keyCheck && earlier.length === 0) return printer.runtime("drawWord");
  const isFree = (name: string): boolean =>
    !declared.includes(name.toLowerCase()) &&
    !earlier.some(
      (each) => each.kind === "pattern" && matchesTemplate(name, each.texts, each.holes),
    );
  const constraints = keyCheck ? unwrap(keyCheck).constraints : [];
  const keys = stringsKeeping(constraints, 8, key.kind === "pattern" ? key : undefined).filter(
    isFree,
  );
  return keys.length > 0 ? functionOf(valuesSample(printer, keys)) : undefined;
}

export function boxSample(samples: Samples, body: Extract<Body, { kind: "box" }>): string {
  const { name, inner, restored } = body;
  const parts = valueParts(samples.printer, { restored, unread: [] }, [
    { name, value: samples.of(inner) },
  ]);
  return buildObject(samples.printer, "value", parts).result;
}

export function catchAllSample(samples: Samples, whole: Shape, body: CatchAllBody): string[] {
  const { printer } = samples;
  const { content, raw, known } = body;
  const tags = body.tags.map(({ locator, field }, index) => {
    const inner = field && bodyOf(field.shape);
    if (!field || (inner?.kind === "scalar" && inner.scalar === "string"))
      return { locator, field, value: printer.call("drawWord", "random") };
    const taken = list([...new Set(known.flatMap((each) => each[index] ?? []))]);
    const test = `(tag) => !${taken}.some((known) => known === tag)`;
    const draw = samples.drawOf(field.shape);
    return { locator, field, value: printer.call("drawUntil", "random", draw, test) };
  });
  if (raw === undefined) {
    const own = objectLiteral(
      tags.flatMap(({ field, value }) => (field ? [[field.name, value]] : [])),
    );
    return [`return ${printer.call("assignFields", own, samples.of(content))};`];
  }

  // The text and the fields must agree, so the value is read from JSON.
  const keys = tags.flatMap(({ locator, value }, index) => {
    const key = locator.at === "key" ? locator.key.name : locator.at === "keyed" && locator.key;
    return key === false ? [] : `${propertyName(key)}: ${index === 0 ? "tag" : value}`;
  });
  const data = body.hasData
    ? printer.call("encodeWith", samples.of(content), stepOf(printer, content, "toJson"))
    : "{}";
  const { place } = body;
  const json =
    place.at === "second"
      ? `[tag, ${data}]`
      : place.at === "inline"
        ? printer.call("assignFields", `{ ${keys.join(", ")} }`, data)
        : `{ ${[...keys, `${place.at === "key" ? propertyName(place.key) : "[String(tag)]"}: ${data}`].join(", ")} }`;
  return [
    `const tag = ${tags[0]?.value};`,
    `return ${printer.call("unmarshalWith", `JSON.stringify(${json})`, stepOf(printer, whole, "fromJson"))};`,
  ];
}
