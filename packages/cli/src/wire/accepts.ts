/** Checks a `default=` against its field's shape, with the runtime's own checks for the leaves. */
import * as runtime from "@polycodegen/runtime";
import { FORMATS } from "./constraints.js";
import type { Constraint } from "./constraints.js";
import { SCALARS } from "./scalars.js";
import { bodyOf } from "./shapes.js";
import type { ObjectBody, Shape, WireKey } from "./shapes.js";

export function accepts(shape: Shape, text: string): boolean {
  return fits(shape, JSON.parse(text), 0);
}

function fits(shape: Shape, json: unknown, depth: number): boolean {
  const body = bodyOf(shape);
  const inner = (child: Shape, value: unknown = json): boolean =>
    depth < 100 && fits(child, value, depth + 1);
  const items = runtime.isArray(json) ? json : undefined;
  switch (body.kind) {
    case "scalar": {
      // Parsing has rounded a long integer, which generated code reads from its text.
      if (SCALARS[body.scalar].fromJson === "bigintFromJson" && Number.isInteger(json)) return true;
      const root = runtime.rootPlace();
      (runtime[SCALARS[body.scalar].fromJson] as runtime.Step)(json, root, 0);
      return root.run.faults === 0;
    }
    case "choices":
      return body.choices.some(({ wire, aliases }) =>
        [wire, ...aliases].some((each) => each === json),
      );
    case "nullable":
    case "orEmpty":
      return json === null || inner(body.inner);
    case "template":
      return runtime.matchesTemplate(json, body.texts, body.holes);
    case "constrained":
      return (
        inner(body.inner) &&
        (bodyOf(body.inner).kind === "converted" ||
          body.constraints.every((each) => satisfies(each, json)))
      );
    case "box":
    case "instance":
    case "converted":
      return inner(body.inner);
    case "array":
      return items?.every((item) => inner(body.element, item)) ?? false;
    case "tuple": {
      if (!items || items.length < body.required + body.tail.length) return false;
      return items.every((item, index) => {
        const child =
          body.tail[index - items.length + body.tail.length] ?? body.items[index] ?? body.rest;
        return child !== undefined && inner(child, item);
      });
    }
    case "map":
      return (
        runtime.isObject(json) &&
        Object.entries(json).every(
          ([key, value]) => inner(body.key, key) && inner(body.value, value),
        )
      );
    case "object":
      return runtime.isObject(json) && fitsObject(body, json, inner);
    case "envelope": {
      const content = (value: unknown): boolean =>
        body.hasData
          ? value !== undefined && inner(body.content, value)
          : inner(body.content, value ?? {});
      if (body.container === "object")
        return (
          runtime.isObject(json) &&
          body.tags.every((tag) => fitsTag(tag, valueAt(json, tag.key))) &&
          content(valueAt(json, body.key))
        );
      const tag = { value: body.name, aliases: body.aliases, optional: false };
      return body.container === "bare"
        ? fitsTag(tag, json)
        : items !== undefined && fitsTag(tag, items[0]) && content(items[1]);
    }
    case "union":
      return body.members.some((member) => inner(member.shape));
    case "unit":
      return runtime.isObject(json);
    case "catchAll":
      return typeof json === "object" ? json !== null : typeof json === "string";
    case "argument":
      return true;
  }
}

function valueAt(json: runtime.Fields, { name, aliases, anyCase }: WireKey): unknown {
  return runtime.own(
    json,
    (anyCase ? runtime.findKeyInAnyCase : runtime.findKey)(json, [name, ...aliases]),
  );
}

function fitsTag(
  tag: { value: unknown; aliases: readonly unknown[]; optional: boolean },
  json: unknown,
): boolean {
  return json === undefined ? tag.optional : json === tag.value || tag.aliases.includes(json);
}

function fitsObject(
  body: ObjectBody,
  json: runtime.Fields,
  inner: (shape: Shape, value: unknown) => boolean,
): boolean {
  const others = runtime.omitKeys(json, [
    ...body.claims.keys,
    ...runtime.keysInAnyCase(json, body.claims.anyCase),
  ]);
  const dynamic = body.dynamic.at(-1);
  if (
    !Object.values(others).every((value) =>
      dynamic ? inner(dynamic.value, value) : !body.rejectsUnknown,
    )
  )
    return false;
  return body.entries.every((entry) => {
    if (entry.role === "flatten") {
      const part = { ...runtime.pickKeys(json, entry.claims.keys), ...(entry.open && others) };
      return (
        (entry.whenEmpty !== undefined && Object.keys(part).length === 0) ||
        inner(entry.shape, part)
      );
    }
    const value = valueAt(json, entry.key);
    if (entry.role === "tag") return fitsTag(entry, value);
    if (value !== undefined && !(value === null && entry.nullIsAbsent))
      return inner(entry.shape, value);
    return entry.role === "group"
      ? entry.optional
      : entry.presence !== "required" || entry.absent !== undefined;
  });
}

export function satisfies(constraint: Constraint, json: unknown): boolean {
  const limit = "limit" in constraint ? Number(constraint.limit) : NaN;
  const size =
    typeof json === "string"
      ? runtime.codePointLength(json)
      : runtime.isArray(json)
        ? json.length
        : 0;
  switch (constraint.name) {
    case "minimum":
      return Number(json) >= limit;
    case "maximum":
      return Number(json) <= limit;
    case "exclusiveMinimum":
      return Number(json) > limit;
    case "exclusiveMaximum":
      return Number(json) < limit;
    case "multipleOf":
      return runtime.isMultipleOf(Number(json), limit);
    case "integer":
      return Number.isInteger(Number(json));
    case "minLength":
    case "minItems":
      return size >= limit;
    case "maxLength":
    case "maxItems":
      return size <= limit;
    case "pattern":
      return new RegExp(constraint.source, constraint.flags).test(String(json));
    case "format":
      return runtime[FORMATS[constraint.format]](String(json));
    case "uniqueItems":
      return !runtime.isArray(json) || runtime.hasUniqueItems(json);
  }
}
