// Values that are more than their data fields: each is an error or a warning, and each can be settled.
import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { alias, createSuite } from "../codecs/suite.js";
import { followConverterAdvice } from "../support/advice.js";
import { createProject } from "../support/project.js";

const { check, refuse } = createSuite();

/** A dependency, with its declarations and its code. */
const dependency = (name: string, declarations: string, code = "") => ({
  [`node_modules/${name}/package.json`]: `{"name":"${name}","type":"module","exports":"./index.js"}`,
  [`node_modules/${name}/index.d.ts`]: declarations,
  [`node_modules/${name}/index.js`]: code,
});
const using = (declarations: string, type: string, code = "") => ({
  ...dependency("lib", declarations, code),
  "types.ts": alias(type, "", `import type * as lib from "lib";`),
});

const NO_FIELDS = /has no public data fields[^]*encode: [^]*decode: /;

refuse(
  "a class whose getter keeps its state elsewhere",
  alias(
    "Id",
    "",
    `const ids = new WeakMap<object, string>();
    export class Id { get text() { return ids.get(this); } }`,
  ),
  NO_FIELDS,
);
for (const members of ["#private;", "get text(): string;", "constructor(a?: string); f(): void;"])
  refuse(
    `a declared class with only ${members}`,
    using(`export declare class Id { ${members} }\nexport interface Row { id?: Id }`, "lib.Row"),
    NO_FIELDS,
  );
refuse(
  "an interface with toJSON",
  alias("Big", "", "interface Big { digits: number[]; toJSON(): string }"),
  /Big has toJSON[^]*value.toJSON/,
);
refuse(
  "an interface of methods",
  alias("Log", "", "interface Log { write(): void }"),
  /Log has only methods/,
);
refuse(
  "a class exported only as a type",
  alias("Spot", "", "class Spot { x = 1 }\nexport type { Spot };"),
  /exported only as a type/,
);

check(
  "a class without state",
  alias(
    "{ ping: Ping }",
    "",
    `export class Ping { get kind() { return "ping"; } get loud() { return this.kind + "!"; } run() {} }`,
  ),
  (t, m) => t.pairs({ ping: new m.Ping() }, `{"ping":{}}`),
);
check(
  "a class that is exported as a type and, under another name, as a value",
  alias("Spot", "", "class Spot { x = 1 }\nexport type { Spot };\nexport { Spot as Made };"),
  (t, m) => t.pairs(new m.Made(), `{"x":1}`),
);

check(
  "an interface's method",
  alias("Dog", "", "interface Dog { name: string; bark(): string }"),
  (t) => t.keeps(`{"name":"Rex"}`),
  [/Dog is read as a plain object, which lacks its method bark/],
);
check(
  "an optional or skipped method",
  alias("Dog", "", "interface Dog { name: string; sit?(): void;\n/** @json skip */\nbark(): 1 }"),
  (t) => t.keeps(`{"name":"Rex"}`),
);

const account = (tag: string) =>
  `export class Account { id = 1; hash = "h";\n${tag}\ntoJSON() { return { id: this.id }; } }`;
check(
  "a class's toJSON",
  alias("Account", "", account("")),
  (t, m) => t.pairs(new m.Account(), `{"id":1,"hash":"h"}`),
  [/its toJSON is not called/],
);
check("a skipped toJSON", alias("Account", "", account("/** @json skip */")), (t, m) =>
  t.pairs(new m.Account(), `{"id":1,"hash":"h"}`),
);
check(
  "a declared class with a setter for its private field",
  using(
    "export declare class Tag { name: string; private _hue; private mix; get hue(): number; set hue(v: number) }",
    "lib.Tag",
    "export class Tag {}",
  ),
  (t) => t.writes({ name: "a" }, `{"name":"a"}`),
  [/Tag keeps state that is not public \(_hue\)/],
);
check(
  "a declared class with a private method",
  using(
    "export declare class Tag { name: string; private mix; }",
    "lib.Tag",
    "export class Tag {}",
  ),
  (t) => t.writes({ name: "a" }, `{"name":"a"}`),
);

test("class-transformer's decorators, until a tag decides", () => {
  const project = createProject({
    "src/t.ts": alias(
      "[A, B]",
      "",
      `declare const Exclude: any, Expose: any;
      export class A {
        @Exclude() hash = "";
        @Expose({ name: "user_id" }) id = 1;
        /** @json skip */
        @Exclude() salt?: string;
        /** @json name=kept */
        @Exclude() kept = 1;
      }
      @Exclude() export class B { @Expose() shown = 1; secret = "" }`,
    ),
  });
  expect(project.generate().match(/(?<=warning: ).*/g)).toEqual([
    "@Exclude() is not followed, so hash is read and written",
    "@Expose() is not followed, so it does not rename id",
    "@Exclude() is not followed, so secret is read and written",
  ]);
});

const PARTS = `export class Part { id = 0 }
export class Bolt extends Part { size = 8 }
export class Nut extends Part { turn() {} }
export class Alike implements Part { id = 0; other = 1 }`;
check(
  "a base class as a type",
  alias("{ parts: Record<string, Part | null> }", "", PARTS),
  (t, m) => t.writes({ parts: { a: new m.Bolt() } }, `{"parts":{"a":{"id":0}}}`),
  [/an instance of Bolt would be written as its base Part, without size[^]*as Part \| Bolt,/],
);
check("a base class beside its subclass", alias("(Part | Bolt)[]", "", PARTS), (t, m) =>
  t.pairs([new m.Part(), new m.Bolt()], `[{"kind":"Part","id":0},{"kind":"Bolt","id":0,"size":8}]`),
);
check(
  "a base class that is meant to cut",
  alias("Part[]", "", `/** @json unknownKeys=drop */\n${PARTS}`),
  (t, m) => t.writes([new m.Bolt()], `[{"id":0}]`),
);
check("a base class's own codec", `/** @codec */\n${PARTS}`, (_, m) =>
  assert.equal(m.marshalPart(new m.Bolt()), `{"id":0}`),
);

test("a subclass counts in a file that no source imports", () => {
  const project = createProject({
    "src/part.ts": alias("Part[]", "", "export class Part { id = 0 }"),
    "src/bolt.ts": `import { Part } from "./part.js";\nexport class Bolt extends Part { size = 8 }`,
  });
  expect(project.generate()).toContain("an instance of Bolt");
});

test("the message alone leads to a working codec, for a type two packages away", () => {
  const project = createProject({
    ...dependency(
      "ids",
      "export declare class Id { #private; private constructor(); static parse(text: string): Id; toString(): string }",
      "export class Id { #text; static parse(text) { const id = new Id(); id.#text = text; return id; } toString() { return this.#text; } }",
    ),
    ...dependency("db", `export interface Row { owner: { ids: import("ids").Id[] } }`),
    "src/t.ts": alias("Row", "", `import type { Row } from "db";`),
  });
  const { status, stderr } = project.run();
  expect(status).toBe(2);
  followConverterAdvice(project, stderr);
  const { marshalT, unmarshalT } = project.load("src/t.codec.ts");
  const text = `{"owner":{"ids":["a1"]}}`;
  expect(String(unmarshalT(text).owner.ids[0])).toBe("a1");
  expect(marshalT(unmarshalT(text))).toBe(text);
});

test("a class is not imported through an entry that passes it on as a type", () => {
  const project = createProject({
    "node_modules/geo/package.json": { name: "geo", type: "module", types: "index.d.ts" },
    "node_modules/geo/index.d.ts": `export type { Spot } from "./spot.js";`,
    "node_modules/geo/spot.d.ts": "export declare class Spot { x: number }",
    "src/t.ts": alias("Spot", "", `import type { Spot } from "geo";`),
  });
  project.generate();
  expect(project.typeErrors()).toEqual([]);
});

refuse(
  "a class whose only field is itself",
  using("export declare class Id { _id: this; toJSON(): string }", "lib.Id"),
  NO_FIELDS,
);
check(
  "an heir that only renames a built-in",
  using(
    `declare class Moment extends Date {}
    interface Link extends URL {}
    export interface Row { at?: Moment | null; link: Link }
    export {};`,
    "lib.Row",
  ),
  (t) =>
    t.pairs(
      { at: new Date(0), link: new URL("https://a.test") },
      `{"at":"1970-01-01T00:00:00.000Z","link":"https://a.test/"}`,
    ),
);
refuse(
  "a subclass of Date that can be constructed",
  using("export declare class Moment extends Date {}", "lib.Moment"),
  /Moment extends Date/,
);

refuse(
  "a dependency's class that declares its methods as fields",
  using(
    "export declare class Ratio { n: number; add: (n: number) => Ratio; constructor(text?: string); toString(): string }",
    "lib.Ratio",
  ),
  /Ratio has functions as fields \(add\)[^]*new Ratio\(json\)/,
);

const storing = (statements: string) => `
  export const tidy = (text: string) => text.trim();
  export class Base { key: string; constructor(key: string) { ${statements} } }
  /** @codec */
  export class T extends Base {}`;
for (const statements of [
  `this.key = "#" + key;`,
  "this.key = `#${key}`;",
  `this.key = key; this.key += "!";`,
  `this.key = encodeURIComponent(key);`,
  `this.key = tidy(key) || "none";`,
])
  check(
    `a constructor with ${statements}`,
    storing(statements),
    (t, m) => t.reads(`{"key":"a"}`, new m.T("a")),
    [/the constructor computes key from its argument/],
  );
for (const statements of [`this.key = key.trim() || "none";`, `key = tidy(key); this.key = key;`])
  check(`a constructor with ${statements}`, storing(statements), (t, m) =>
    t.pairs(new m.T(" a"), `{"key":"a"}`),
  );
check(
  "a constructor that hands a computed field to its base",
  `export class Base { constructor(readonly n: number) {} }
  /** @codec */
  export class T extends Base { constructor(n: number) { super(n * 2); } }`,
  (t, m) => t.writes(new m.T(1), `{"n":2}`),
  [/the constructor computes n/],
);

const holding = (statements: string) => `
  /** @codec */
  export class T {
    a: number[] = [];
    b: number[] = [];
    constructor(a: number[], b: number[]) { void [a, b]; ${statements} }
    keep(items: number[]) { this.a = items.map(Math.abs); }
    double(items: number[]) { this.a = items.map((n) => n * 2); }
  }`;
for (const statements of [
  "",
  "this.a = b; this.b = a;",
  "this.a = a; this.a = b;",
  "[this.b, this.a] = [a, b];",
  "this.a = [0]; for (const n of b) this.a[0]! += n;",
  "this.a = a.map((n) => ((n % 4) + 4) % 4); if (b.length === 0) b.push(0); this.b = b;",
  "for (const n of a) this.a.push(n); this.b = [...b].sort((x, y) => x - y);",
  "this.a = a.filter((n) => n % 2 === 1); Object.assign(this, { b });",
])
  check(`a constructor that loses nothing with "${statements}"`, holding(statements), (t, m) =>
    t.pairs(Object.assign(new m.T([], []), { a: [1], b: [2, 3] }), `{"a":[1],"b":[2,3]}`),
  );
for (const statements of [
  "this.keep(a);",
  "const sizes: number[] = []; for (const n of a) sizes.push(Math.abs(n)); this.a = sizes;",
  "b.forEach((a) => a); (this as { a: number[] }).a = a.map(Math.abs);",
])
  check(`tidying has the last word in ${statements}`, holding(statements), (_, m) =>
    assert.deepEqual(m.unmarshalT(`{"a":[-1],"b":[]}`).a, [1]),
  );
for (const statements of [
  "for (const n of a) this.a.push(n + 1);",
  "a.forEach((n, at) => { this.a[at] = -n; });",
  "this.a = a; for (let at = 0; at < a.length; at++) this.a[at]! *= 2;",
  "this.a = a; this.a.push(0);",
  "const twice = [...a, ...a]; if (b) this.a = twice;",
  "this.double(a);",
  "a.push(0); this.a = a;",
  "this.a = a.slice(1);",
])
  check(
    `a constructor with ${statements}`,
    holding(statements),
    (_, m) => assert.notDeepEqual(m.unmarshalT(`{"a":[1],"b":[]}`).a, [1]),
    [/the constructor computes a from its argument/],
  );

const DATA_OF = "type Data<V> = { [K in keyof V as V[K] extends Function ? never : K]: V[K] };";
for (const type of ["Date", "Map<string, number>", "Id"])
  check(
    `${type} without its methods`,
    alias(
      `Data<${type}>`,
      "",
      `${DATA_OF}\nexport class Id { #n = 1; next() { return this.#n++; } }`,
    ),
    (t) => t.writes({ size: 1 }, type.startsWith("Map") ? `{"size":1}` : "{}"),
    [/a mapped type has taken the methods off/],
  );
check(
  "a class with data, without its methods",
  alias("Data<Box>", "", `${DATA_OF}\nexport class Box { size = 1; grow() {} }`),
  (t) => t.keeps(`{"size":1}`),
);
for (const [member, warnings] of [
  ["[key]: number", [/Handle has only symbols as keys/]],
  ["[key]?: never", []],
  ["/** @json skip */\n[key]: number", []],
] as const)
  check(
    `an interface with only ${member}`,
    alias("Handle", "", `declare const key: unique symbol;\ninterface Handle {\n${member} }`),
    (t) => t.keeps("{}"),
    [...warnings],
  );

const SCHEMAS = `
  export type Flat<V> = V extends infer O ? { [K in keyof O]: O[K] } : never;
  export declare function object<P>(fields: P): { static: Flat<Partial<P> & Required<P>> };`;
check(
  "an object that a schema library makes of no fields",
  {
    ...dependency("lib", SCHEMAS, "export const object = () => ({});"),
    "types.ts": alias(
      `{ any: typeof any.static; none: Flat<Omit<{ hash: string }, "hash">> }`,
      "",
      `import { object, type Flat } from "lib";\nexport const any = object({});`,
    ),
  },
  (t) => t.writes({ any: { a: 1 }, none: { hash: "h" } }, `{"any":{"a":1},"none":{}}`),
);

for (const [declared, code, warnings] of [
  ["private cents;", "cents = 0;", [/not public \(cents\)/]],
  ["private cents;", "constructor() { this.cents = 0; }", [/not public \(cents\)/]],
  ["#private;", "#items = [];", [/not public \(#private\)/]],
  ["protected cents: number;", "", [/not public \(cents\)/]],
  ["#private; private add; private run;", "#brand; #sum() {} add() {} run = () => {};", []],
] as const)
  check(
    `a declared class with ${declared} and the code ${code}`,
    using(
      `export declare class Purse { name: string; ${declared} }`,
      "lib.Purse",
      `export class Purse { ${code} }`,
    ),
    (t) => t.writes({ name: "a" }, `{"name":"a"}`),
    [...warnings],
  );

const DEEP_ROW = `
  export declare class Id { #private; constructor(hex: string); get size(): number; toString(): string }
  type Deep<T> = { [K in keyof T]?: Deep<T[K]> };
  export type Patch = Deep<{ id: Id }>;`;
refuse(
  "a deep Partial of a value with no public data",
  using(DEEP_ROW, "Required<lib.Patch>"),
  NO_FIELDS,
);
check(
  "a deep Partial of a value with a converter",
  {
    ...using(
      DEEP_ROW.replace("get size()", "size"),
      "lib.Patch",
      "export class Id { constructor(hex) { this.hex = hex; } toString() { return this.hex; } }",
    ),
    "package.json": `{"polycodegen":{"converters":["./converters.ts"]}}`,
    "converters.ts": `import { Id } from "lib";
      export const id = { encode: (id: Id) => id.toString(), decode: (hex: string) => new Id(hex) };`,
  },
  (t, m) => t.pairs({ id: m.id.decode("ab") }, `{"id":"ab"}`),
);
check("a Date without its setters", alias("Omit<Date, `set${string}`>"), (t) =>
  t.pairs(new Date(0), `"1970-01-01T00:00:00.000Z"`),
);
