/** Reads JSON by a plan, as the steps that are generated from it would, but without running any of the user's code. */
import type { Body, Definition, Shape } from "../shapes.js";
import { readBuiltIn } from "./built-ins.js";
import { readArray, readMap, readTuple } from "./collections.js";
import { withViolations } from "./constraints.js";
import { readCatchAll, readEnvelope } from "./envelopes.js";
import { isJsonObject, parseJson, textOf } from "./json.js";
import type { Json } from "./json.js";
import { leafOf, readChoice, readScalar, readTemplate } from "./leaves.js";
import { marksOf, readObject } from "./objects.js";
import { readingOf, refusal } from "./reading.js";
import type { Reading } from "./reading.js";
import { readUnion } from "./unions.js";

/** Probes differ in one place and share the rest, which is so read only once. */
const READINGS = new WeakMap<object, Map<Definition, Reading>>();

export function read(shape: Shape, json: Json): Reading {
  switch (shape.kind) {
    case "scalar":
      return readScalar(shape.scalar, json, read);
    case "choices":
      return readChoice(shape, json);
    case "nullable":
      return json === null ? readingOf(json, { leaf: leafOf(null) }) : read(shape.inner, json);
    case "orEmpty":
      return json === null
        ? readingOf(json, {
            faults: read(shape.inner, parseJson(shape.empty)).faults,
            isForeign: true,
            empty: shape.empty,
          })
        : read(shape.inner, json);
    case "argument":
      return readScalar("exactUnknown", json, read);
    case "ref":
      return readDefinition(shape.definition, json);
  }
}

function readDefinition(definition: Definition, json: Json): Reading {
  if (typeof json !== "object" || json === null) return readBody(definition, definition.body, json);
  const known = READINGS.get(json) ?? new Map<Definition, Reading>();
  const reading = known.get(definition) ?? readBody(definition, definition.body, json);
  READINGS.set(json, known.set(definition, reading));
  return reading;
}

function readBody(definition: Definition, body: Body, json: Json): Reading {
  switch (body.kind) {
    case "alias":
      return read(body.inner, json);
    case "template":
      return readTemplate(body, json);
    case "constrained":
      return withViolations(read(body.inner, json), body.constraints);
    case "array":
      return readArray(body, json, read);
    case "tuple":
      return readTuple(body, json, read);
    case "map":
      return readMap(body, json, read);
    case "object":
      return { ...readObject(body, json, read), ...(!body.isGroup && { owner: definition }) };
    case "envelope":
      return readEnvelope(body, json, read);
    case "catchAll":
      return readCatchAll(body, json, read);
    case "box":
      return marked(read(body.inner, json), marksOf(body.restored));
    case "unit":
      return isJsonObject(json)
        ? readingOf(json, { marks: [textOf(body.value)], dropped: Object.keys(json) })
        : refusal(json, "kind", "an object");
    case "instance": {
      const { members, localName } = body.class.exported;
      const name = `class ${members.at(-1) ?? localName}`;
      const reading = marked(read(body.inner, json), [name]);
      const isForeign = !!reading.isForeign || (!!body.class.isError && lacksName(reading));
      return { ...reading, owner: definition, class: body.class.exported, isForeign };
    }
    case "converted": {
      const reading = read(body.inner, json);
      if (body.converter.provider === "runtime") return readBuiltIn(body, reading);
      return { ...reading, converters: [body.converter, ...reading.converters] };
    }
    case "union":
      return { ...readUnion(body, json, read), union: definition };
  }
}

/** An error's name need not be there on reading, but it always has one to write. */
function lacksName({ fields, parts }: Reading): boolean {
  return fields.some(({ name, key }) => name === "name" && !parts.has(key.name));
}

function marked(reading: Reading, marks: readonly string[]): Reading {
  return { ...reading, marks: [...marks, ...reading.marks] };
}
