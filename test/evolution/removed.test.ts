import Ajv from "ajv/dist/2020.js";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject } from "../support/project.js";

const SOURCE = `
/** @codec unknownKeys=reject removed=old,meta.etag */
export interface Strict {
  id: number;
  /** @json path=meta.version */
  version: number;
}
/** @codec unknownKeys=keep removed=old */
export interface Kept { id: number }
/** @codec removed=old */
export type Counts = Record<string, number>;

/** @json removed=old */
interface Base { id: number }
/** @codec unknownKeys=reject */
export interface Heir extends Base { name?: string }
/** @codec unknownKeys=reject */
export type Picked = Pick<Base, "id">;
/** @codec unknownKeys=reject */
export interface Flat {
  /** @json flatten */
  base: Base;
}
/** @codec unknownKeys=reject removed=old */
export type Either = { kind: "a"; id: number } | { kind: "b" } | string | null;
`;

describe.each(["speed", "size"])("under --optimize %s", (mode) => {
  let codecs, schema;
  beforeAll(() => {
    const project = createProject({ "src/t.ts": SOURCE });
    project.generate("--optimize", mode, "--json-schema");
    codecs = project.load("src/t.codec.ts");
    schema = JSON.parse(project.read("src/t.schema.json"));
  });

  test.each([
    ["Strict", '{"id":1,"old":2,"meta":{"version":3,"etag":"x"}}', { id: 1, version: 3 }],
    ["Kept", '{"id":1,"old":2,"new":3}', { id: 1, new: 3 }],
    ["Counts", '{"a":1,"old":2}', { a: 1 }],
    ["Heir", '{"id":1,"old":2}', { id: 1 }],
    ["Picked", '{"id":1,"old":2}', { id: 1 }],
    ["Flat", '{"id":1,"old":2}', { base: { id: 1 } }],
    ["Either", '{"kind":"b","old":2}', { kind: "b" }],
  ])("%s drops its removed keys", (name, text, value) => {
    expect(codecs[`unmarshal${name}`](text)).toEqual(value);
    const fits = new Ajv({ strict: false }).compile({ ...schema, $ref: `#/$defs/${name}` });
    expect(fits(JSON.parse(text))).toBe(true);
  });

  test("other unknown keys are still rejected, and a removed one is never written", () => {
    expect(() => codecs.unmarshalHeir('{"id":1,"other":2}')).toThrow("unknown key");
    expect(() => codecs.marshalKept({ id: 1, old: 2 })).toThrow('"old"');
    expect(() => codecs.marshalCounts({ old: 2 })).toThrow('"old"');
  });
});

test.each([
  ["/** @codec removed=a */ export interface T { a: string }", "listed in removed="],
  ["/** @codec removed=a */ export interface T {\n/** @json alias=a */\nb: 1 }", "listed in"],
  ["/** @codec removed=a */ export type T = string[];", "T is not one"],
  ["/** @codec */ export type A = {};\n/** @codec removed=a */ export type T = A;", "reach A"],
])("%s is an error", (source, message) => {
  const { status, stderr } = createProject({ "src/t.ts": source }).run();
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
