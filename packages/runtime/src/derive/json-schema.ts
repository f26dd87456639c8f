// Standard JSON Schema, for `derive=schema`.
import { isArray, isObject, own } from "../core/json.js";
import type { Fields } from "../core/json.js";

export interface JsonSchemaOptions {
  readonly target: "draft-2020-12" | "draft-07" | (string & {});
}

/** The properties of Standard JSON Schema, version 1. Both functions describe the JSON. */
export interface WithJsonSchema {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly jsonSchema: {
      readonly input: (options: JsonSchemaOptions) => Fields;
      readonly output: (options: JsonSchemaOptions) => Fields;
    };
  };
}

/**
 * Adds the schema that `definitions` has as `name`. There, `#/$parameters/0` refers to the schema of
 * the first of `codecs`, which are those for the type's parameters.
 */
export function withJsonSchema<C extends object>(
  codec: C,
  name: string,
  definitions: () => Fields,
  codecs: readonly object[] = [],
): C & WithJsonSchema {
  const convert = ({ target }: JsonSchemaOptions): Fields => {
    const schema = schemaDocument(name, definitions(), codecs);
    if (target === "draft-2020-12")
      return { $schema: "https://json-schema.org/draft/2020-12/schema", ...schema };
    if (target === "draft-07")
      return { $schema: "http://json-schema.org/draft-07/schema#", ...inDraft7(schema) };
    throw new RangeError(`no JSON Schema for "${target}"; ask for "draft-2020-12" or "draft-07"`);
  };
  const standard: WithJsonSchema["~standard"] = {
    version: 1,
    vendor: "polycodegen",
    ...(codec as Partial<WithJsonSchema>)["~standard"],
    jsonSchema: { input: convert, output: convert },
  };
  return Object.assign(codec, { "~standard": standard });
}

const DEFINITION_PREFIX = "#/$defs/";
const PARAMETER_PREFIX = "#/$parameters/";

/** The root is written out, since tools look there for properties. `$defs` gets only what it reaches. */
function schemaDocument(root: string, definitions: Fields, codecs: readonly object[]): Fields {
  const reached = new Map<string, unknown>();
  const resolver = (source: Fields): ((schema: unknown) => unknown) => {
    const names = new Map<string, string>();
    const resolve = (schema: unknown): unknown => {
      if (!isObject(schema)) return schema;
      const { $ref, ...rest } = mapSubschemas(schema, resolve);
      if (typeof $ref !== "string") return rest;
      if ($ref.startsWith(PARAMETER_PREFIX))
        return { ...parameters(Number($ref.slice(PARAMETER_PREFIX.length))), ...rest };
      const wanted = decodeURI($ref.slice(DEFINITION_PREFIX.length));
      let name = names.get(wanted);
      if (name === undefined) {
        // OpenAPI allows no other characters in the name of a component.
        const stem = wanted.replace(/[^\w.-]/g, "_");
        name = stem;
        for (let count = 2; reached.has(name); count++) name = `${stem}${count}`;
        names.set(wanted, name);
        reached.set(name, true);
        pending.push([name, () => resolve(own(source, wanted))]);
      }
      return { ...rest, $ref: DEFINITION_PREFIX + name };
    };
    return resolve;
  };
  const pending: [name: string, resolve: () => unknown][] = [];
  const resolved: Fields[] = [];
  const parameters = (index: number): Fields => {
    const { $defs, ...schema } = schemaOfCodec(codecs[index]);
    return (resolved[index] ??= resolver(isObject($defs) ? $defs : {})(schema) as Fields);
  };

  const schema = resolver(definitions)(own(definitions, root));
  for (const [name, resolve] of pending) reached.set(name, resolve());
  return {
    ...(isObject(schema) ? schema : !schema && { not: {} }),
    ...(reached.size > 0 && { $defs: Object.fromEntries(reached) }),
  };
}

/** A codec without a schema stands for any value. */
function schemaOfCodec(codec: object | undefined): Fields {
  const converter = (codec as Partial<WithJsonSchema> | undefined)?.["~standard"]?.jsonSchema;
  const schema = { ...converter?.input({ target: "draft-2020-12" }) };
  delete schema["$schema"];
  return schema;
}

/** Other keywords, such as `default` and `const`, hold data that may only look like a schema. */
const HOLDS_SCHEMAS =
  /^(?:allOf|anyOf|oneOf|not|if|then|items|prefixItems|additionalProperties|propertyNames)$/;
const HOLDS_NAMED_SCHEMAS = /^(?:properties|patternProperties|\$defs)$/;

function mapSubschemas(schema: Fields, change: (schema: unknown) => unknown): Fields {
  const mapValues = (object: Fields, map: (value: unknown, key: string) => unknown): Fields =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_NAMED_SCHEMAS.test(keyword)) return mapValues(value as Fields, change);
    if (!HOLDS_SCHEMAS.test(keyword)) return value;
    return isArray(value) ? value.map(change) : change(value);
  });
}

function inDraft7(schema: Fields): Fields {
  const { $defs, $ref, prefixItems, ...rest } = mapSubschemas(schema, (each) =>
    isObject(each) ? inDraft7(each) : each,
  );
  if (prefixItems !== undefined) {
    if ("items" in rest) rest["additionalItems"] = rest["items"];
    rest["items"] = prefixItems;
  }
  if ($defs !== undefined) rest["definitions"] = $defs;
  if (typeof $ref !== "string") return rest;
  const reference = { $ref: $ref.replace(DEFINITION_PREFIX, "#/definitions/") };
  // Draft 7 ignores whatever stands beside a reference.
  if (Object.keys(rest).length === 0) return reference;
  return { ...rest, allOf: [reference, ...(isArray(rest["allOf"]) ? rest["allOf"] : [])] };
}
