// "defaults" and "converters" in package.json.
import { beforeAll, describe, expect, test } from "vitest";
import { codec, exits, importsOf } from "../cli/support.js";
import { createProject, type Files } from "../support/project.js";

function configured(polycodegen: object, files: Files) {
  const dependencies = { "@polycodegen/runtime": "*" };
  const project = createProject({
    "package.json": { type: "module", dependencies, polycodegen },
    ...files,
  });
  project.link("@polycodegen/runtime");
  return project;
}

const VENDOR = {
  "node_modules/vendor/package.json": { name: "vendor", type: "module", main: "index.js" },
  "node_modules/vendor/index.js": `
    export class Id { #hex; constructor(hex) { this.#hex = hex; } toString() { return this.#hex; } }`,
  "node_modules/vendor/index.d.ts": `
    export declare class Id { #private; constructor(hex: string); toString(): string }
    export interface Row { rowId: Id; parentId?: Id | null; byOwner: Map<Id, Id[]> }`,
};

describe("in one package", () => {
  let m;
  beforeAll(() => {
    const settings = {
      defaults: "rename=snake_case nulls=loose",
      converters: ["./src/converters.ts", "./src/more.js"],
    };
    const project = configured(settings, {
      ...VENDOR,
      "src/units.ts": `
        export type Cents = number;
        export interface Point { x: number; y: number }
        export interface Converter<T, W> { encode(value: T): W; decode(wire: W): T }`,
      "src/converters.ts": `
        import { Id } from "vendor";
        import type { Cents, Converter } from "./units.js";
        export const id = { encode: (value: Id) => value.toString(), decode: (hex: string) => new Id(hex) };
        export const cents: Converter<Cents, string> = { encode: (n) => n + "c", decode: (text) => parseInt(text) };
        export const year = { encode: (at: Date) => at.getUTCFullYear(), decode: (n: number) => new Date(Date.UTC(n, 0)) };
        export const unrelated = 1;`,
      "src/more.ts": `
        import type { Point } from "./units.js";
        export { id } from "./converters.js";
        export default {
          encode: ({ x, y }: Point): [number, number] => [x, y],
          decode: ([x, y]: [number, number]): Point => ({ x, y }),
        };`,
      "src/t.ts": `
        import type { Id, Row } from "vendor";
        import type { Cents, Point } from "./units.js";
        export const time = { encode: (at: Date) => at.getTime(), decode: (n: number) => new Date(n) };
        /** @codec */
        export type Stored = Row;
        /** @codec */
        export interface Mixed {
          price: Cents; count: number; at: Point; alike: { x: number; y: number };
          either: Id | number; born: Date; prices: Partial<Record<string, Cents>>;
          /** @json with=time */
          seen: Date;
        }
        /** @codec rename=kebab-case */
        export interface Own { firstName: string; nickName?: string }
        /** @codec rename=none */
        export interface Plain { ownPart: Own }
        /** @codec */
        export interface Outer { innerRow: Stored }`,
    });
    expect(project.generate("--json-schema")).not.toContain("warning");
    expect(project.typeErrors()).toEqual([]);
    m = project.load("src/t.codec.ts");
  });

  test("converters and defaults reach into a dependency", () => {
    const text = `{"inner_row":{"row_id":"a","parent_id":"b","by_owner":[["c",["d"]]]}}`;
    const value = m.unmarshalOuter(text);
    expect(String(value.innerRow.parentId)).toBe("b");
    expect([...value.innerRow.byOwner.keys()].map(String)).toEqual(["c"]);
    expect(m.marshalOuter(value)).toBe(text);
  });

  test("a converter goes by declaration, beats a built-in form, and yields to with=", () => {
    const json = {
      price: "5c",
      count: 5,
      at: [1, 2],
      alike: { x: 1, y: 2 },
      either: "e",
      born: 1999,
      prices: { tea: "3c" },
      seen: 7,
    };
    const value = m.decodeMixed(json);
    expect(value).toMatchObject({ price: 5, at: { x: 1, y: 2 }, prices: { tea: 3 } });
    expect([value.born, value.seen]).toEqual([new Date("1999-01-01"), new Date(7)]);
    expect(m.encodeMixed(value)).toEqual(json);
    expect(m.encodeMixed({ ...value, either: 3 }).either).toBe(3);
  });

  test("a type's own options go on top of the defaults", () => {
    const text = `{"ownPart":{"first-name":"a","nick-name":null}}`;
    expect(m.unmarshalPlain(text)).toEqual({ ownPart: { firstName: "a" } });
  });
});

test("a converter follows a package's alias of the same name, and no other", () => {
  const project = configured(
    { converters: ["./src/converters.ts"] },
    {
      "node_modules/sdk/package.json": { name: "sdk", type: "module", types: "index.d.ts" },
      "node_modules/sdk/shared.d.ts": `
        export type Amount = number & { readonly unit?: "cents" };
        export type Count = number;
        export interface Price { amount: Amount; count: Count }`,
      "node_modules/sdk/index.d.ts": `
        export declare namespace Sdk {
          type Amount = import("./shared.js").Amount;
          type Year = import("./shared.js").Count;
          type Price = import("./shared.js").Price & { fee: Amount; year: Year };
        }`,
      "src/converters.ts": `
        import type { Sdk } from "sdk";
        export const amount = { encode: (n: Sdk.Amount) => n + "c", decode: (text: string): Sdk.Amount => parseInt(text) };
        export const year = { encode: (n: Sdk.Year) => "AD " + n, decode: (text: string): Sdk.Year => Number(text.slice(3)) };`,
      "src/t.ts": `
        import type { Sdk } from "sdk";
        /** @codec */
        export type Price = Sdk.Price;`,
    },
  );
  project.generate("--deny-warnings");
  const json = project.load("src/t.codec.ts").encodePrice({ amount: 1, count: 2, fee: 3, year: 4 });
  expect(json).toEqual({ amount: "1c", count: 2, fee: "3c", year: "AD 4" });
});

describe("a type of another package", () => {
  const converters = (from: string) => `
    import type { Money } from "${from}";
    export declare const money: { encode(value: Money): string; decode(text: string): Money };`;
  const library = (manifest: object, files: Files = {}) => ({
    "node_modules/shop/package.json": {
      name: "shop",
      type: "module",
      exports: { ".": "./dist/index.js", "./converters": "./dist/wire/converters.js" },
      polycodegen: { defaults: "rename=snake_case", converters: ["./src/wire/converters.ts"] },
      ...manifest,
    },
    "node_modules/shop/dist/index.d.ts": `
      export interface Money { cents: number }
      /** @codec */
      export interface Item { listPrice: Money; addedAt: Date }`,
    "node_modules/shop/dist/wire/converters.d.ts": converters("../index.js"),
    "node_modules/shop/dist/wire/converters.js": `
      export const money = { encode: (m) => m.cents + "c", decode: (text) => ({ cents: parseInt(text) }) };`,
    "src/t.ts": `import type { Item, Money } from "shop";\n${codec("Cart", "firstItem: Item; theTip: Money")}`,
    ...files,
  });

  test("has that package's settings, and not its user's", () => {
    const project = configured({ defaults: "rename=kebab-case date=unix" }, library({}));
    expect(project.generate()).not.toContain("warning");
    expect(importsOf(project, "src/t.codec.ts")).toContain("shop/converters");
    const firstItem = { listPrice: { cents: 5 }, addedAt: new Date(0) };
    expect(project.load("src/t.codec.ts").encodeCart({ firstItem, theTip: { cents: 1 } })).toEqual({
      "first-item": { list_price: "5c", added_at: "1970-01-01T00:00:00.000Z" },
      "the-tip": { cents: 1 },
    });
  });

  test.each([
    [
      "are not published",
      library({}, { "node_modules/shop/dist/wire/converters.d.ts": null }),
      /src\/t\.ts:3:.*Cart\.firstItem: its package has the converters/,
    ],
    [
      "are not exported",
      library({ exports: "./dist/index.js" }),
      /src\/t\.ts:1:.*needs the converter money/,
    ],
    [
      "are of a later version",
      library({ polycodegen: { defaults: "future=yes" } }),
      /src\/t\.ts:3:.*unknown option "future"/,
    ],
  ])("is an error if its settings %s", (_, files, message) => {
    expect(exits(configured({}, files), 2)).toMatch(message);
  });

  test("has none of the settings of the package that installed it", () => {
    const project = configured({ defaults: "date=unix" }, library({ polycodegen: undefined }));
    project.generate();
    const firstItem = { listPrice: { cents: 5 }, addedAt: new Date(0) };
    const json = project.load("src/t.codec.ts").encodeCart({ firstItem, theTip: { cents: 1 } });
    expect(json.firstItem.addedAt).toBe("1970-01-01T00:00:00.000Z");
  });
});

test("each bad setting is reported at its place, with a suggestion", () => {
  const settings = {
    defaults: "renme=snake_case date=unx style=inline nulls=loose nulls=strict",
    converters: ["./src/gone.ts", "./src/t.ts", "./src/c.ts"],
    bigint: "number",
  };
  const project = configured(settings, {
    "src/t.ts": codec("A"),
    "src/c.ts": `
      export const one = { encode: (at: Date) => 1, decode: (n: number) => new Date(n) };
      export const two = { encode: (at: Date) => "", decode: (text: string) => new Date(text) };
      export const list = { encode: (ids: string[]) => "", decode: (text: string) => [text] };
      export const map = { encode: (m: Map<string, 1>) => "", decode: (text: string) => new Map() };
      export const half = { encode: (url: URL) => "" };
      export const same = { encode: (url: URL) => url, decode: (url: URL) => url };`,
  });
  const output = exits(project, 2);
  for (const message of [
    /package\.json:7:18: error: unknown option "renme"[^]*?Did you mean "rename"/,
    /"unx" is not a value of "date"[^]*?Did you mean "unix"/,
    /"style" cannot be a default/,
    /"nulls" is given twice/,
    /"\.\/src\/gone\.ts" cannot be found/,
    /"\.\/src\/t\.ts" exports no converter/,
    /Write "defaults": "bigint=number"/,
    /src\/c\.ts:3:.*two and one, in src\/c\.ts, both convert Date/,
    /list\.encode takes string\[\], which is no class, interface or alias/,
    /map\.encode takes Map<string, 1>, which is no class/,
    /half is not a converter/,
    /same converts URL to itself/,
  ])
    expect(output).toMatch(message);
});

test("an inferred type that has forgotten a converted alias is a warning, until it is a brand", () => {
  const project = (cents: string) =>
    configured(
      { converters: ["./src/cents.ts"] },
      {
        "src/cents.ts": `export type Cents = ${cents};
          export const cents = { encode: (n: Cents) => String(n), decode: (text: string) => Number(text) as Cents };`,
        "src/t.ts": `import type { Cents } from "./cents.js";
          const column = <V>(): V => 0 as V;
          export const row = { price: column<Cents>(), count: column<number>() };
          /** @codec */
          export type Row = typeof row;`,
      },
    );
  expect(project("number").generate()).toContain("so the converter of Cents does not apply");
  const branded = project(`number & { __brand: "Cents" }`);
  branded.generate("--deny-warnings");
  const { marshalRow } = branded.load("src/t.codec.ts");
  expect(marshalRow({ price: 5, count: 5 })).toBe(`{"price":"5","count":5}`);
});

test("--check follows the settings and the converters", () => {
  const converter = (wire: string) =>
    `export declare const day: { encode(at: Date): ${wire}; decode(wire: ${wire}): Date };`;
  const project = configured(
    { converters: ["./wire/day.ts"] },
    { "src/t.ts": codec("A", "madeAt: Date"), "wire/day.ts": converter("string") },
  );
  project.generate();
  exits(project, 0, ["--check"]);
  project.write("wire/day.ts", converter("number"));
  exits(project, 1, ["--check"]);
  project.generate();
  const manifest = JSON.parse(project.read("package.json"));
  manifest.polycodegen.defaults = "rename=snake_case";
  project.write("package.json", manifest);
  exits(project, 1, ["--check"]);
});

test("a converter that makes only the base class is a warning where a subclass can stand", () => {
  const run = (type: string, decode = "new Money(cents)", tag = "") =>
    configured(
      { converters: ["./src/money.ts"] },
      {
        "src/money.ts": `${tag}
          export class Money { constructor(readonly cents: number) {} }
          export class Fee extends Money { reason = "late" }
          export const fee = { encode: (f: Fee) => String(f.cents), decode: (text: string) => new Fee(+text) };
          export const money = { encode: (m: Money) => m.cents, decode: (cents: number): Money => ${decode} };`,
        "src/t.ts": `import type { Fee, Money } from "./money.js";\n${codec("A", `due: ${type}`)}`,
      },
    ).generate();
  expect(run("Money")).toContain("A.due: an instance of Fee would be written as its base Money");
  expect(run("Money | Fee")).not.toContain("warning");
  expect(run("Money", "(cents < 0 ? new Fee(cents) : new Money(cents))")).not.toContain("warning");
  expect(run("Money", undefined, "/** @json unknownKeys=drop */")).not.toContain("warning");
});

test("a class that a package declares in a global namespace is not called unexported", () => {
  const project = configured(
    {},
    {
      "node_modules/store/package.json": { name: "store", types: "index.d.ts" },
      "node_modules/store/index.d.ts": `
        declare namespace Store { export class Stamp { constructor(seconds: number); seconds: number } }
        declare module "store" { export = Store; }`,
      "src/t.ts": `import type { Stamp } from "store";\n${codec("A", "at: Stamp")}`,
    },
  );
  expect(exits(project, 2)).toMatch(/Stamp is declared as a global[^]*Give Stamp a converter/);
});

test("a type's own preset replaces the one in defaults, and lenient adds to it", () => {
  const type = (name: string, preset: string) =>
    `/** @codec preset=${preset} */\nexport interface ${name} { id: bigint; data: Uint8Array }\n`;
  const project = configured(
    { defaults: "preset=serde" },
    { "src/t.ts": type("Proto", "protobuf") + type("Loose", "lenient") },
  );
  project.generate("--deny-warnings");
  const { marshalProto, marshalLoose } = project.load("src/t.codec.ts");
  const value = { id: 7n, data: Uint8Array.of(255), more: 1 };
  expect(marshalProto(value)).toBe(`{"id":"7","data":"/w=="}`);
  expect(marshalLoose(value)).toBe(`{"id":7,"data":[255],"more":1}`);
});
