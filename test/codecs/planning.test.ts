// A codec depends on its own type alone, and a diagnostic stands where the user can act on it.
import { expect } from "vitest";
import { probe } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check, refuse } = createSuite();

const META = `/** @json unknownKeys=keep */ interface Meta { a: string }`;
const EXACT = `/** @codec bigint=number */ export interface T { meta: Meta }`;
const PLAIN = `/** @codec */ export interface Other { meta: Meta }`;
for (const [name, types] of Object.entries({ first: [EXACT, PLAIN], last: [PLAIN, EXACT] }))
  check(
    `a shared helper has the options of the type declared ${name}`,
    [META, ...types].join("\n"),
    (t, m) => {
      const text = `{"meta":{"a":"x","id":9007199254740993}}`;
      t.pairsAsText({ meta: { a: "x", id: 9007199254740993n } }, text);
      probe(m.OtherCodec).reads(text, JSON.parse(text));
    },
  );

check(
  "an option that changes nothing of a recursive type makes no second copy, and stops in silence",
  `interface Tree { kids: Tree[] } /** @codec */ export interface Leaf { n: number; next?: Leaf }
  ${alias(`{ a: Tree; /** @json date=unix */ b: Tree; /** @json rename=snake_case */ leaf: Leaf }`)}`,
  (t, m) => {
    t.keeps(`{"a":{"kids":[]},"b":{"kids":[{"kids":[]}]},"leaf":{"n":1}}`);
    expect(new Set(String(m.tFromJson).match(/\w*tree\w*/gi)).size).toBe(1);
  },
);

check(
  "an option that would change a @codec type is reported, however deep its effect",
  `/** @codec */ export enum Tier { A = "a", B = "b" } /** @codec */ export interface Box { inner: { tags: Map<string, "x" | "y"> } }
  ${alias(`{ /** @json enum=name */ tier: Tier; /** @json unknownValues=keep */ box: Box }`)}`,
  (t) =>
    t.pairs(
      { tier: "a", box: { inner: { tags: new Map() } } },
      `{"tier":"a","box":{"inner":{"tags":{}}}}`,
    ),
  [/enum=name stops at Tier/, /unknownValues=keep stops at Box/],
);

const LEVELS = Array.from({ length: 30 }, (_, level) => level);
check(
  "unions that share or contain one another are planned once each",
  alias(
    `{ shared: U29; nested?: N0 }`,
    "",
    LEVELS.map((level) => {
      const lower = LEVELS.slice(Math.max(0, level - 2), level).map((each) => ` | U${each}`);
      const others = LEVELS.slice(0, 12).map((each) => ` | { n${each}: N${each}[] }`);
      return `type U${level} = { k: ${level} }${lower.join("")};\n${level < 12 ? `type N${level} = ${level}${others.join("")};` : ""}`;
    }).join("\n"),
  ),
  (t) => t.keeps(`{"shared":{"k":0},"nested":{"n3":[3,{"n11":[11]}]}}`),
);

check(
  "members that look alike without their optional fields",
  alias(`{ when: string; note?: string } | { when: Date | null; zone?: string }`),
  (t) => t.keeps(`{"when":"soon"}`),
  [/cannot tell string from Date in the field when/],
);

check(
  "members whose tags are not written, and whose fields may all be absent",
  alias(`{ kind: "a"; x?: 1 } | { kind: "b"; y?: 1 }`, "style=untagged"),
  (t) => t.reads(`{}`, { kind: "a" }),
  [/cannot tell "a" from "b"/],
);

check(
  "members with two names for one key",
  alias(`{ /** @json name=x */ a: 1 } | { /** @json name=x */ b: 1 }`),
  (t) => t.reads(`{"x":1}`, { a: 1 }),
  [/cannot tell \{ a \} from \{ b \}/],
);

check(
  "a required key of its own tells a member apart",
  alias(`{ when: string; note?: string } | { when: Date; zone: string }`),
  (t) => t.keeps(`{"when":"1970-01-01T00:00:00.000Z"}`),
);

check(
  "a converter for a branded primitive beside that primitive",
  alias(
    `Cents | number`,
    "",
    `export const cents = { encode: (n: Cents) => \`\${n}c\`, decode: (text: string) => parseInt(text) as Cents };
    /** @json with=cents */ type Cents = number & { brand: "cents" };`,
  ),
  (t) => t.writes(1, `"1c"`),
  [/look alike in memory/],
);

const PING = `{ kind: "Ping"; id: number }`;
check(
  "a preset on a lone object",
  alias(PING, "preset=serde"),
  (t) => t.keeps(`{"kind":"Ping","id":1}`),
  [/no union yet[^]*style=external/],
);

check("a style settles it", alias(PING, "preset=serde style=external"), (t) =>
  t.pairs({ kind: "Ping", id: 1 }, `{"Ping":{"id":1}}`),
);

check(
  "so does a union that has it as a member",
  alias(
    `Ping | { kind: "Pong" }`,
    "preset=serde",
    `/** @codec preset=serde */ export interface Ping ${PING}`,
  ),
  (t) => t.pairs({ kind: "Pong" }, `"Pong"`),
);

refuse(
  "a key that Go would take for the tag, also from a flattened part",
  alias(
    `{ kind: "Dog"; Kind: string } | { kind: "Cat"; /** @json flatten */ more: { KIND: 1 } }`,
    "preset=gopolyjson",
  ),
  /"Kind" differs from the tag "kind" only in letter case/,
  /"KIND" differs/,
);

const vendor = (text: string, options = "") => ({
  "node_modules/vendor/package.json": JSON.stringify({ name: "vendor", types: "index.d.ts" }),
  "node_modules/vendor/index.d.ts": text,
  "types.ts": alias(`{\nrow: Row }`, options, `import type { Row } from "vendor";`),
});

refuse(
  "a dependency's field with no JSON form, at the user's field",
  vendor(`export interface Row { inner: { run: symbol } }`),
  /T\.row\.inner\.run: [^]*row: Row/,
);

refuse(
  "a dependency's keys that a case rule makes equal, with a fix that the user can make",
  vendor(`export interface Row { userId: 1; user_id: 1 }`, "rename=snake_case"),
  /T\.row: the field user_id and the field userId[^]*The cause is in a dependency/,
);

check(
  "a dependency's field that is left out",
  vendor(`export interface Row { id: 1; run?: symbol }`),
  (t) => t.keeps(`{"row":{"id":1}}`),
  [/T\.row\.run is left out[^]*Omit/],
);

check(
  "fields of a dependency that are left out for one reason share a warning",
  vendor(
    `export interface Row { id: 1; deep?: { e?: symbol }; a?: symbol; b?: symbol; c?: symbol; run?: () => 1 }`,
  ),
  (t) => t.keeps(`{"row":{"id":1}}`),
  [
    /T\.row\.a is left out: a symbol has no JSON form \(also T\.row\.b, T\.row\.c and 1 more\)/,
    /T\.row\.run is left out(?![^]*@json skip)/,
  ],
);

check(
  "@uniqueItems sees one value in two spellings",
  alias(
    `{
      /** @uniqueItems */ ids?: bigint[];
      /** @uniqueItems */ idSet?: Set<bigint>;
      /** @uniqueItems */ rows?: { at: Date }[];
      /** @uniqueItems */ sizes?: Size[];
      /** @uniqueItems */ tiers?: Tier[];
      /** @uniqueItems */ counts?: { /** @json default=0 */ n: number }[];
      /** @uniqueItems */ mixed?: (number | bigint)[];
      /** @uniqueItems */ maps?: Map<string, URL>[];
    }`,
    "",
    `export enum Size { /** @json alias=small */ Small = "s", Large = "l" }
     export enum Tier { Free = "free", /** @json fallback */ Other = "other" }`,
  ),
  (t) => {
    for (const [key, items] of Object.entries({
      ids: `1,"1"`,
      idSet: `1,"1"`,
      rows: `{"at":"2000-01-01T00:00:00Z"},{"at":"2000-01-01T01:00:00+01:00"}`,
      sizes: `"s","small"`,
      counts: `{},{"n":0}`,
      maps: `{"k":"https://a.test"},{"k":"https://a.test/"}`,
    }))
      t.rejects(`{"${key}":[${items}]}`, `constraint ${key}`);
    t.rejects(`{"ids":["a","b"]}`, "type ids.0", "type ids.1");
    t.reads(`{"mixed":[1,"1"]}`, { mixed: [1, 1n] });
    t.reads(`{"tiers":["gold","silver"]}`, { tiers: ["other", "other"] });
    t.pairs(
      { rows: [{ at: new Date(0) }, { at: new Date(1) }] },
      `{"rows":[{"at":"1970-01-01T00:00:00.000Z"},{"at":"1970-01-01T00:00:00.001Z"}]}`,
    );
  },
);

check(
  "@uniqueItems tells 64-bit integers apart, but not numbers that read as one",
  alias(
    `{ /** @uniqueItems */ ids?: bigint[]; /** @uniqueItems */ rows?: { id: bigint }[]; /** @uniqueItems */ sizes?: number[] }`,
    "bigint=number",
  ),
  (t, m) => {
    const [a, b] = [1234567890123456789n, 1234567890123456790n];
    t.pairsAsText({ ids: [a, b] }, `{"ids":[${a},${b}]}`);
    t.pairsAsText({ rows: [{ id: a }, { id: b }] }, `{"rows":[{"id":${a}},{"id":${b}}]}`);
    for (const text of [`{"ids":[${a},${a}]}`, `{"sizes":[${a},${b}]}`])
      expect(m.TCodec.safeUnmarshal(text).error.code).toBe("constraint");
  },
);

const OPERATORS = Array.from({ length: 150 }, (_, index) => `["op${index}", T, T, T]`).join(" | ");

check(
  "a recursive union of tuples that repeats a member generates without a blow-up",
  alias(`["zero"] | ["format", ...(["op0", T, T, T] | T)[]] | ${OPERATORS}`),
  (t) => t.keeps(`["format",["op0",["zero"],["zero"],["op149",["zero"],["zero"],["zero"]]]]`),
);
