// only=read and only=write leave out a half of a codec.
import { expect, test } from "vitest";
import { exits } from "../cli/support.js";
import { createProject } from "../support/project.js";

const FILES = {
  "src/in.ts": `/** @codec only=read */
    export type In = { kind: "a"; at: Date } | { kind: "b"; size: { w: number } | { h: number } };
    /** @codec only=read */
    export interface Page<T> { items: T[] }
    /** @codec */
    export type Ins = In[];`,
  "src/out.ts": `/** @codec only=write */\nexport interface Out { id: bigint }
    /** @codec only=write */\nexport interface Box<T> { item: T }`,
  "src/both.ts": `import type { In } from "./in.js";
    import type { Out } from "./out.js";
    /** @codec */
    export interface Both { got: In[]; sent: Out }`,
  "src/use.ts": `import { InCodec, unmarshalPage } from "./in.codec.js";
    import { marshalBox, OutCodec } from "./out.codec.js";
    unmarshalPage("", InCodec);
    marshalBox({ item: { id: 1n } }, OutCodec);
    // @ts-expect-error
    InCodec.marshal;
    // @ts-expect-error
    OutCodec.unmarshal;
    // @ts-expect-error
    unmarshalPage("", OutCodec);`,
};
const IN = `{"kind":"a","at":"1970-01-01T00:00:00.000Z"}`;
const apiOf = (codecs: object, name: string) =>
  Object.keys(codecs)
    .filter((each) => new RegExp(`^(?:(?:un)?marshal|..code|match)${name}$`).test(each))
    .sort();

test.each(["speed", "size"])("each type has its half, under --optimize %s", (optimize) => {
  const project = createProject(FILES);
  project.generate("--optimize", optimize);
  expect(project.typeErrors()).toEqual([]);
  const codecs = project.load("src/in.codec.ts", "src/out.codec.ts", "src/both.codec.ts");

  expect(apiOf(codecs, "In")).toEqual(["decodeIn", "matchIn", "unmarshalIn"]);
  expect(apiOf(codecs, "Out")).toEqual(["encodeOut", "marshalOut"]);
  expect(Object.keys(codecs.OutCodec)).toEqual(["marshal", "encode"]);
  expect(codecs.InCodec).not.toHaveProperty("marshal");
  expect(codecs.InCodec["~standard"].validate({}).issues).toHaveLength(1);
  expect(codecs.unmarshalPage(`{"items":[${IN}]}`, codecs.InCodec).items[0].at).toEqual(
    new Date(0),
  );
  expect(codecs.BoxCodec(codecs.OutCodec).marshal({ item: { id: 7n } })).toBe(
    `{"item":{"id":"7"}}`,
  );

  // Types that need the other half, in the same file and in another.
  expect(codecs.marshalIns(codecs.unmarshalIns(`[${IN}]`))).toBe(`[${IN}]`);
  const both = `{"got":[${IN},{"kind":"b","size":{"h":2}}],"sent":{"id":"7"}}`;
  expect(codecs.marshalBoth(codecs.unmarshalBoth(both))).toBe(both);
  expect(project.read("src/out.codec.ts")).not.toContain("FromJson");
});

test("it can be a default, which only=both takes back", () => {
  const project = createProject({
    "package.json": { type: "module", polycodegen: { defaults: "only=read" } },
    "src/a.ts": `/** @codec */\nexport interface A { id: number }\n/** @codec only=both */\nexport interface B { a: A }`,
  });
  project.generate();
  const codecs = project.load("src/a.codec.ts");
  expect(apiOf(codecs, "A")).toEqual(["decodeA", "unmarshalA"]);
  expect(codecs.marshalB({ a: { id: 1 } })).toBe(`{"a":{"id":1}}`);
});

test("it is an error where it would have no effect", () => {
  const project = createProject({
    "src/a.ts": `/** @json only=read */\ninterface Part { id: number }\n/** @codec */\nexport interface A { part: Part }`,
  });
  expect(exits(project, 2)).toContain('"only" has no effect in @json');
});
