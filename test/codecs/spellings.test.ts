// What other languages write for map keys, enums and names.
import assert from "node:assert/strict";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();
const mapOf = (...pairs: [unknown, unknown][]) => new Map(pairs);

for (const preset of ["serde", "jsonpoly", "gopolyjson", "mkunion package=p", "protobuf"])
  check(
    `boolean and Date keys under preset=${preset}`,
    alias("{ votes: Map<boolean, number>; log: Map<Date, string> }", `preset=${preset}`),
    (t) => {
      const value = { votes: mapOf([true, 1], [false, 2]), log: mapOf([new Date(0), "a"]) };
      t.pairs(value, `{"votes":{"true":1,"false":2},"log":{"1970-01-01T00:00:00.000Z":"a"}}`);
      t.reads(`{"votes":[[true,1],[false,2]],"log":[["1970-01-01T00:00:00Z","a"]]}`, value);
      t.reads(`{"votes":null,"log":[]}`, { votes: mapOf(), log: mapOf() });
      t.rejects(`{"votes":{"1":1},"log":{"x":""}}`, "unknown_variant votes.1", "type log.x");
    },
  );

check(
  "a Date key follows date=, and two with one text are refused",
  alias("[Map<Date, 1>, /** @json date=unixMs */ Map<Date, 1>]", "preset=serde date=unix"),
  (t) => {
    const at = (...times: number[]) => new Map(times.map((time) => [new Date(time), 1]));
    t.pairs([at(0, 2000), at(-5)], `[{"0":1,"2":1},{"-5":1}]`);
    t.reads(`[[[2,1]],[[2,1]]]`, [at(2000), at(2)]);
    t.rejects(`[{"soon":1},{"1e30":1}]`, "type 0.soon", "type 1.1e30");
    assert.match(t.refuses([at(2000, 2001), at()], "type 0.2"), /same key/);
  },
);

check("other keys stay pairs", alias("Map<boolean | null, 1>", "preset=serde"), (t) =>
  t.pairs(mapOf([null, 1], [true, 1]), `[[null,1],[true,1]]`),
);

for (const nulls of ["loose", "strict"])
  check(
    `an array is not taken for pairs under nulls=${nulls}`,
    alias("Map<boolean, number> | string[]", `preset=serde nulls=${nulls}`),
    (t) => {
      t.keeps(`[]`, `["a"]`);
      t.pairs(mapOf(), `{}`);
      t.reads(`[[true,1]]`, mapOf([true, 1]));
    },
  );

const LEVEL = "export enum Level { Low, High = 5 }";
const KIND = "export enum Kind {\n/** @json fallback */\nUnknown,\nFast }";

check("enum=name reads numbers", alias("[Level, Map<Level, 1>]", "enum=name", LEVEL), (t) => {
  t.pairs([5, mapOf([0, 1])], `["High",{"Low":1}]`);
  t.reads(`[5,{"0":1}]`, [5, mapOf([0, 1])]);
  t.rejects(`[1,{}]`, "unknown_variant 0");
  t.rejects(`["5",{}]`, "unknown_variant 0");
});

check("a fallback takes unknown numbers", alias("Kind[]", "enum=name", KIND), (t) => {
  t.reads(`["Fast",1,99,"Warp"]`, [1, 1, 0, 0]);
  t.rejects(`[true]`, "type 0");
});

check(
  "an enum's number is a tag",
  alias("{ at: Level.Low } | { at: Level.High; by: string }", "enum=name", LEVEL),
  (t) => {
    t.pairs({ at: 5, by: "a" }, `{"at":"High","by":"a"}`);
    t.reads(`{"at":5,"by":"a"}`, { at: 5, by: "a" });
    t.reads(`{"at":0}`, { at: 0 });
  },
);

check(
  "a number goes to another member that has it",
  alias(
    "[Level | Date, Kind | bigint, { a: Level } | { a: Date }]",
    "enum=name date=unix",
    `${LEVEL}\n${KIND}`,
  ),
  (t) => {
    t.pairs([5, 1, { a: 5 }], `["High","Fast",{"a":"High"}]`);
    t.reads(`[5,1,{"a":5}]`, [new Date(5000), 1n, { a: new Date(5000) }]);
    t.reads(`[0,7,{"a":0}]`, [new Date(0), 7n, { a: new Date(0) }]);
  },
);

check(
  "under preset=serde, a field that may be absent reads each snake case of its name",
  alias(
    "{ addressLine1?: string; posXY: number | null; ipv4?: string; ipv_4?: string; sha256: string }",
    "preset=serde rename=snake_case",
  ),
  (t) => {
    const value = { addressLine1: "a", posXY: 1, ipv_4: "b", sha256: "c" };
    t.pairs(value, `{"address_line1":"a","pos_xy":1,"ipv_4":"b","sha256":"c"}`);
    t.reads(`{"address_line_1":"a","pos_x_y":1,"ipv_4":"b","sha256":"c"}`, value);
    t.rejects(`{"sha_256":"c"}`, "missing sha256");
  },
);

check(
  "under preset=serde, a variant keeps an underscore between digits",
  alias(`("X86_64" | "RiscV" | "DARK_RED")`, "preset=serde renameVariants=lowercase"),
  (t) => {
    t.pairs("X86_64", `"x86_64"`);
    t.reads(`"x8664"`, "X86_64");
    t.pairs("RiscV", `"riscv"`);
    t.pairs("DARK_RED", `"darkred"`);
  },
);

check(
  "preset=protobuf reads what is left out as zero, and both names of a field",
  alias(
    "{ itemCount: number; line1: string; total_cents: bigint; level: Level; tags: string[]; floor?: number; sentAt: Date }",
    "preset=protobuf",
    LEVEL,
  ),
  (t) => {
    const sentAt = `"sent_at":"1970-01-01T00:00:00Z"`;
    const zero = {
      itemCount: 0,
      line1: "",
      total_cents: 0n,
      level: 0,
      tags: [],
      sentAt: new Date(0),
    };
    t.reads(`{${sentAt}}`, zero);
    t.reads(`{${sentAt},"itemCount":null,"floor":null}`, zero);
    t.reads(`{${sentAt},"item_count":"NaN","line_1":"a","totalCents":7,"level":5,"floor":0}`, {
      ...zero,
      ...{ itemCount: NaN, line1: "a", total_cents: 7n, level: 5, floor: 0 },
    });
    t.rejects(`{}`, "missing sentAt");
  },
);
