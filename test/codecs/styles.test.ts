import { expect } from "vitest";
import { probe } from "./probe.js";
import { alias, createSuite } from "./suite.js";

const { check } = createSuite();

const MEMBERS = `{ kind: "move"; by: number } | { kind: "stop" } | { kind: "wait"; ms?: number }`;
const [move, stop, wait] = [{ kind: "move", by: 1 }, { kind: "stop" }, { kind: "wait" }];

/** For each tagged style: its options, its text for a tag and a body, and the paths of both. */
const STYLES = {
  inline: {
    options: "tag=t",
    wrap: (tag, body) => `{"t":"${tag}"${body === "{}" ? "}" : `,${body.slice(1)}`}`,
    tagPath: " t",
    bodyPath: () => "",
  },
  adjacent: {
    options: "tag=t content=c",
    wrap: (tag, body) => `{"t":"${tag}","c":${body}}`,
    tagPath: " t",
    bodyPath: () => "c.",
  },
  external: {
    options: "style=external",
    wrap: (tag, body) => `{"${tag}":${body}}`,
    tagPath: "",
    bodyPath: (tag) => `${tag}.`,
  },
  array: {
    options: "style=array",
    wrap: (tag, body) => `["${tag}",${body}]`,
    tagPath: " 0",
    bodyPath: () => "1.",
  },
  keyed: {
    options: "style=keyed",
    wrap: (tag, body) => `{"$type":"${tag}","${tag}":${body}}`,
    tagPath: " $type",
    bodyPath: (tag) => `${tag}.`,
  },
};

for (const [style, { options, wrap, tagPath, bodyPath }] of Object.entries(STYLES)) {
  check(`${style}: bodies, null and faults`, alias(`${MEMBERS} | null`, options), (t) => {
    t.pairs(move, wrap("move", `{"by":1}`));
    t.pairs(wait, wrap("wait", "{}"));
    t.reads(wrap("stop", "{}"), stop);
    t.keeps("null");
    t.rejects(wrap("move", `{"by":"1"}`), `type ${bodyPath("move")}by`);
    t.refuses({ kind: "move" }, `missing ${bodyPath("move")}by`);
    t.rejects(wrap("jump", "{}"), `unknown_variant${tagPath}`);
    t.refuses({ kind: "jump" }, `unknown_variant${tagPath}`);
    t.rejects(style === "array" ? "[]" : "{}", `missing${tagPath}`);
  });

  check(
    `${style}: name, alias, renameVariants and package`,
    alias(
      `| /** @json name=GO alias=Run,Walk */ { kind: "move"; by: number }\n| { kind: "waitFor"; ms: number }`,
      `${options} renameVariants=snake_case package=p`,
    ),
    (t) => {
      t.pairs(move, wrap("p.GO", `{"by":1}`));
      t.reads(wrap("p.Walk", `{"by":1}`), move);
      t.pairs({ kind: "waitFor", ms: 1 }, wrap("p.wait_for", `{"ms":1}`));
      t.rejects(wrap("p.move", `{"by":1}`), `unknown_variant${tagPath}`);
    },
  );

  check(
    `${style}: a tag that is only on the wire`,
    alias("Cat | Dog", options, `interface Cat { lives: number } export class Dog { name = "" }`),
    (t, m) => {
      t.pairs({ lives: 9 }, wrap("Cat", `{"lives":9}`));
      t.pairs(new m.Dog(), wrap("Dog", `{"name":""}`));
      t.rejects(wrap("Dog", `{"lives":9}`), `missing ${bodyPath("Dog")}name`);
    },
  );

  check(
    `${style}: a fallback keeps the text`,
    alias(
      `${MEMBERS} | /** @json fallback */ { kind: string; /** @json raw */ text: string }`,
      options,
    ),
    (t, m) => {
      const text = wrap("jump", `{"high": 1.0}`);
      t.pairsAsText({ kind: "jump", text }, text);
      expect(m.decodeT(JSON.parse(text))).toEqual({
        kind: "jump",
        text: wrap("jump", `{"high":1}`),
      });
      t.pairs(move, wrap("move", `{"by":1}`));
      t.rejects(wrap("move", "{}"), `missing ${bodyPath("move")}by`);
      t.refuses({ kind: "jump", text: wrap("move", `{"by":1}`) }, "type");
      t.refuses({ kind: "jump", text: "{" }, "syntax");
      t.rejects(style === "array" ? "[]" : "{}", `missing${tagPath}`);
    },
  );

  check(
    `${style}: a fallback with a literal tag, under reject`,
    alias(
      `(${MEMBERS} | Unknown)`,
      `${options} unknownKeys=reject`,
      `/** @json fallback */ interface Unknown { kind: "unknown" }`,
    ),
    (t) => {
      t.reads(wrap("jump", `{"high":1}`), { kind: "unknown" });
      t.rejects(wrap("move", `{"by":1,"kind":"move"}`), `unknown_key ${bodyPath("move")}kind`);
    },
  );

  check(
    `${style}: inherited options reach the bodies`,
    alias(
      `{ kind: "a"; userId: bigint; seenAt?: Date; tagList: string[] } | { kind: "b" }`,
      `${options} rename=snake_case bigint=number date=unix nulls=loose unknownKeys=keep ignoreCase`,
    ),
    (t) => {
      t.pairsAsText(
        { kind: "a", userId: 2n ** 63n, seenAt: new Date(1000), tagList: [], more: 2n ** 63n },
        wrap(
          "a",
          `{"user_id":9223372036854775808,"seen_at":1,"tag_list":[],"more":9223372036854775808}`,
        ),
      );
      t.reads(wrap("a", `{"USER_ID":1,"seen_at":null,"tag_list":null}`), {
        kind: "a",
        userId: 1n,
        tagList: [],
      });
      t.rejects(
        wrap("a", `{"user_id":1,"tag_list":[],"kind":"b"}`),
        `unknown_key ${bodyPath("a")}kind`,
      );
    },
  );

  check(
    `${style}: a member with no fields writes the keys that it kept`,
    `export class Stop { readonly kind = "stop"; }\n` +
      alias(
        `{ kind: "move"; by: number } | { kind: "wait" } | Stop`,
        `${options} unknownKeys=keep`,
      ),
    (t, { Stop }) => {
      t.pairs({ kind: "wait", why: [1] }, wrap("wait", `{"why":[1]}`));
      t.pairs(Object.assign(new Stop(), { why: null }), wrap("stop", `{"why":null}`));
      t.refuses({ kind: "wait", why: NaN }, `type ${bodyPath("wait")}why`);
      const empty = { adjacent: `{"t":"wait"}`, external: `"wait"` }[style] ?? wrap("wait", "{}");
      t.pairs({ kind: "wait" }, empty);
    },
  );

  check(
    `${style}: members that share a tag`,
    alias(`{ kind: "a"; x: 1 } | { kind: "a"; y: 1 } | { kind: "b" | "c"; z: 1 }`, options),
    (t) => {
      t.pairs({ kind: "a", y: 1 }, wrap("a", `{"y":1}`));
      t.pairs({ kind: "c", z: 1 }, wrap("c", `{"z":1}`));
    },
  );

  if (style !== "inline")
    check(
      `${style}: members that are not objects`,
      alias(
        `/** @json transparent */ { kind: "n"; value: bigint | null } | Names | /** @json name=when */ Date`,
        `${options} bigint=number`,
        "type Names = string[];",
      ),
      (t) => {
        t.pairsAsText({ kind: "n", value: 2n ** 64n }, wrap("n", "18446744073709551616"));
        t.pairs({ kind: "n", value: null }, wrap("n", "null"));
        t.pairs(["a"], wrap("Names", `["a"]`));
        t.pairs(new Date(0), wrap("when", `"1970-01-01T00:00:00.000Z"`));
      },
    );

  if (style !== "array")
    check(
      `${style}: flattened`,
      alias(
        `{ id: bigint; /** @json flatten */ step: Step }`,
        "bigint=number unknownKeys=reject",
        `/** @json ${options} */ type Step = { kind: "move"; by: bigint } | { kind: "stop" };`,
      ),
      (t) => {
        t.pairsAsText(
          { id: 1n, step: { kind: "move", by: 2n ** 64n } },
          `{"id":1,${wrap("move", `{"by":18446744073709551616}`).slice(1)}`,
        );
        t.reads(`{"id":1,${wrap("stop", "{}").slice(1)}`, { id: 1n, step: stop });
        t.rejects(`{"id":1,"x":0,${wrap("stop", "{}").slice(1)}`, "unknown_key x");
      },
    );

  if (style !== "array")
    check(
      `${style}: flattened, with an unknown tag`,
      alias(
        `{ id: 1; /** @json flatten */ step: Step }`,
        "",
        `/** @json ${options} */ type Step = ${MEMBERS};`,
      ),
      (t) => {
        // Beside a parent's keys, an unknown name is just one more unknown key.
        const fault = { external: "missing" }[style] ?? `unknown_variant${tagPath}`;
        t.rejects(`{"id":1,${wrap("jump", "{}").slice(1)}`, fault);
        t.reads(`{"id":1,"x":0,${wrap("move", `{"by":1}`).slice(1)}`, { id: 1, step: move });
      },
    );
}

check(
  "members with no data",
  `${["content=c", "style=external", "style=array", "style=keyed"].map((options, index) => `/** @json ${options} */ type U${index} = ${MEMBERS};`).join("\n")}
  ${alias("[U0, U1, U2, U3]")}`,
  (t) => {
    const all = [stop, stop, stop, stop];
    t.pairs(all, `[{"kind":"stop"},"stop",["stop",{}],{"$type":"stop","stop":{}}]`);
    t.reads(`[{"c":null,"kind":"stop"},{"stop":null},["stop"],{"stop":{}}]`, all);
    t.rejects(
      `[{"kind":"wait"},{"wait":null},["wait"],{"$type":"wait"}]`,
      "missing 0.c",
      "type 1.wait",
      "type 2",
      "missing 3.wait",
    );
  },
);

check("external: a name alone is no member with data", alias(MEMBERS, "style=external"), (t) => {
  expect(t.rejects(`"move"`, "type")).toMatch(/object/);
  expect(t.rejects(`"mvoe"`, "unknown_variant")).toMatch(/did you mean "move"/);
  t.rejects(`{"move":{"by":1},"stop":{}}`, "type");
});

check("keyed: the tag and the key must agree", alias(MEMBERS, "style=keyed tag=@type"), (t) => {
  t.reads(`{"move":{"by":1},"@type":"move"}`, move);
  t.rejects(`{"@type":"move","wait":{}}`, "missing move");
});

check(
  "untagged writes no tag and restores it",
  alias(`${MEMBERS} | /** @json transparent */ { kind: "text"; text: string }`, "style=untagged"),
  (t) => {
    t.pairs(move, `{"by":1}`);
    t.pairs(stop, "{}");
    t.pairs({ kind: "wait", ms: 1 }, `{"ms":1}`);
    t.pairs({ kind: "text", text: "a" }, `"a"`);
  },
  [/cannot tell "stop" from "wait"/],
);

check(
  "inline leaves primitives and arrays untagged",
  alias(`${MEMBERS} | string | number[]`, "tag=t"),
  (t) => t.keeps(`"stop"`, "[1]"),
);

for (const options of ["", "content=c"])
  check(
    `a default member ${options}`,
    alias(
      `/** @json default */ { kind: "a"; n: number } | { kind: "b" } | /** @json fallback */ { kind: "other" }`,
      options,
    ),
    (t) => {
      t.reads(options ? `{"c":{"n":1}}` : `{"n":1}`, { kind: "a", n: 1 });
      t.reads(`{"kind":"z"}`, { kind: "other" });
      t.writes({ kind: "a", n: 1 }, options ? `{"kind":"a","c":{"n":1}}` : `{"kind":"a","n":1}`);
    },
  );

check(
  "a default member whose tag is only on the wire",
  alias("A | B", "tag=v", `/** @json default name=1 */ interface A { a: 1 } interface B { b: 1 }`),
  (t) => {
    t.reads(`{"a":1}`, { a: 1 });
    t.pairs({ a: 1 }, `{"v":"1","a":1}`);
  },
);

check(
  "one member beside a fallback",
  alias(`{ kind: "a"; n: number } | /** @json fallback */ { /** @json raw */ raw: string }`),
  (t) => {
    t.keeps(`{"kind":"a","n":1}`);
    t.pairsAsText({ raw: `{"kind": "b"}` }, `{"kind": "b"}`);
  },
);

check(
  "a fallback for two tags",
  alias(
    `{ k: "a"; v: 1 } | { k: "a"; v: 2 } | { k: "b"; v: 1 } | /** @json fallback */ { k: "?"; /** @json raw */ raw: string }`,
    "tag=k,v",
  ),
  (t) => {
    for (const raw of [`{"k":"a","v":3}`, `{"k":"b","v":2}`, `{"k":"c","v":1}`])
      t.pairsAsText({ k: "?", raw }, raw);
    t.refuses({ k: "?", raw: `{"k":"a","v":2}` }, "type");
  },
);

check(
  "a fallback with fields of its own",
  alias(`{ kind: "a"; id: number } | /** @json fallback */ { kind: string; id: number }`),
  (t) => {
    t.keeps(`{"kind":"z","id":1}`);
    t.rejects(`{"kind":"z"}`, "missing id");
  },
);

check("a fallback among literals", alias(`"a" | "b" | /** @json fallback */ "other"`), (t) => {
  t.reads(`"z"`, "other");
  t.rejects("1", "type");
});

check(
  "renameVariants on literals",
  alias(
    `"inProgress" | /** @json name=OK alias=fine */ "done"`,
    "renameVariants=SCREAMING_SNAKE_CASE",
  ),
  (t) => {
    t.pairs("inProgress", `"IN_PROGRESS"`);
    t.pairs("done", `"OK"`);
    t.reads(`"fine"`, "done");
  },
);

check(
  "union options on a field",
  alias(
    `{ /** @json style=external */ a: ${MEMBERS}; /** @json style=array */ b?: U | null; c: U }`,
    "",
    `type U = ${MEMBERS};`,
  ),
  (t) => t.pairs({ a: stop, b: stop, c: stop }, `{"a":"stop","b":["stop",{}],"c":{"kind":"stop"}}`),
);

check(
  "a member that is transparent, inline",
  alias(`/** @json transparent */ { kind: "at"; point: { x: 1 } } | { kind: "b" }`),
  (t) => t.pairs({ kind: "at", point: { x: 1 } }, `{"kind":"at","x":1}`),
);

check(
  "gopolyjson",
  alias(
    `{ shapes: Shape[]; main: Shape | null; id: bigint; either: { a: 1 } | { b: 1 } }`,
    "preset=gopolyjson rename=PascalCase",
    `type Shape = Square | Dot; interface Square { topLeft: number } interface Dot { data: Uint8Array }`,
  ),
  (t) => {
    t.pairs(
      { shapes: [{ topLeft: 1 }], main: null, id: 1n, either: { b: 1 } },
      `{"Shapes":[{"kind":"Square","TopLeft":1}],"Main":null,"Id":1,"Either":{"B":1}}`,
    );
    t.reads(`{"Shapes":null,"Main":{"Data":null,"kind":"Dot"},"Id":1,"Either":{"A":1}}`, {
      shapes: [],
      main: { data: new Uint8Array() },
      id: 1n,
      either: { a: 1 },
    });
  },
);

check(
  "jsonpoly keeps the members' own tag",
  alias(`{ type: "a"; n: bigint } | { type: "b" }`, "preset=jsonpoly"),
  (t) => t.pairs({ type: "a", n: 1n }, `{"type":"a","n":1}`),
);

check(
  "mkunion reaches named unions of objects only",
  alias(
    `{ u: U; s: Size; n: Id; m: Maybe }`,
    "preset=mkunion package=p",
    `type U = A | B; interface A { a: 1 } interface B { b: 1 } type Size = "s" | "m"; type Id = string | number; type Maybe = A | null;`,
  ),
  (t) =>
    t.pairs(
      { u: { a: 1 }, s: "s", n: 1, m: { a: 1 } },
      `{"u":{"$type":"p.A","p.A":{"a":1}},"s":"s","n":1,"m":{"a":1}}`,
    ),
);

check(
  "serde, and explicit options over a preset",
  `
  /** @codec preset=serde renameVariants=snake_case */ export type T = { kind: "HTTPError"; body: Uint8Array } | { kind: "Ok" };
  /** @codec bytes=hex tag=type preset=serde */ export type Internal = { kind: "A"; body: Uint8Array } | { kind: "B" };
  /** @codec preset=serde tag=t content=c */ export type Adjacent = { kind: "A"; n: bigint } | { kind: "B" };`,
  (t, m) => {
    const body = new Uint8Array([255]);
    t.pairs({ kind: "HTTPError", body }, `{"h_t_t_p_error":{"body":[255]}}`);
    probe(m.InternalCodec).pairs({ kind: "A", body }, `{"type":"A","body":"ff"}`);
    probe(m.AdjacentCodec).pairs({ kind: "A", n: 1n }, `{"t":"A","c":{"n":1}}`);
  },
);

check(
  "external: an unknown name beside one member with no data",
  alias(`{ kind: "a"; n: 1 } | { kind: "b" }`, "style=external"),
  (t) => {
    t.rejects(`"z"`, "unknown_variant");
    t.rejects("1", "type");
  },
);

check(
  "serde: a union of members with no data, and of literals beside objects",
  `/** @codec preset=serde */ export type T = { kind: "A" } | { kind: "B" };
  /** @codec preset=serde */ export type Mixed = "Quit" | { kind: "Move"; x: number };`,
  (t, m) => {
    t.pairs({ kind: "A" }, `"A"`);
    probe(m.MixedCodec).pairs("Quit", `"Quit"`);
    probe(m.MixedCodec).pairs({ kind: "Move", x: 1 }, `{"Move":{"x":1}}`);
  },
);

check(
  "number and boolean tags in envelopes",
  `/** @codec style=external */ export type T = { v: 1; a: string } | { v: 2 };
  /** @codec style=array */ export type A = { ok: true; a: string } | { ok: false }; /** @codec content=c */ export type C = { v: 1; a: string } | { v: 2 };`,
  (t, m) => {
    t.pairs({ v: 1, a: "" }, `{"1":{"a":""}}`);
    t.pairs({ v: 2 }, `"2"`);
    probe(m.ACodec).pairs({ ok: true, a: "" }, `[true,{"a":""}]`);
    probe(m.CCodec).pairs({ v: 1, a: "" }, `{"v":1,"c":{"a":""}}`);
  },
);

check(
  "an optional tag in an envelope",
  alias(`{ k?: "a"; n: number } | { k: "b" }`, "style=external"),
  (t) => {
    t.writes({ n: 1 }, `{"a":{"n":1}}`);
    t.reads(`{"a":{"n":1}}`, { k: "a", n: 1 });
  },
);

check(
  "a renamed tag field",
  alias(`{ /** @json name=type */ kind: "a" } | { /** @json name=type */ kind: "b" }`),
  (t) => {
    t.pairs({ kind: "a" }, `{"type":"a"}`);
    t.rejects(`{"type":"c"}`, "unknown_variant type");
  },
);

check(
  "a style on an intersection over a union",
  alias(
    `(A | B) & { id: number }`,
    "style=external",
    `/** @json name=first */ interface A { k: "a" } interface B { k: "b" }`,
  ),
  (t) => t.pairs({ k: "a", id: 1 }, `{"first":{"id":1}}`),
);

check(
  "a style on a filtered union",
  alias(
    `Exclude<U, { k: "c" }>`,
    "style=array",
    `type U = /** @json name=A */ { k: "a" } | B | { k: "c" }; /** @json alias=bee */ interface B { k: "b" }`,
  ),
  (t) => {
    t.pairs({ k: "a" }, `["A",{}]`);
    t.reads(`["bee"]`, { k: "b" });
  },
);

check(
  "a fallback class",
  alias(
    `A | Other`,
    "",
    `export class A { n = 1 } /** @json fallback */ export class Other { constructor(/** @json raw */ readonly raw: string) {} }`,
  ),
  (t, m) => {
    t.pairsAsText(new m.Other(`{"kind":"B"}`), `{"kind":"B"}`);
    t.pairs(new m.A(), `{"kind":"A","n":1}`);
  },
);

check(
  "a fallback in a nested union",
  alias(
    `U | { k: "c" } | null`,
    "",
    `type U = { k: "a" } | { k: "b" } | /** @json fallback */ { k: "?"; /** @json raw */ raw: string };`,
  ),
  (t) => {
    t.keeps(`{"k":"c"}`);
    t.pairsAsText({ k: "?", raw: `{"k":"z"}` }, `{"k":"z"}`);
  },
);

check(
  "a fallback refuses text that carries an alias",
  alias(
    `/** @json alias=old */ { k: "a" } | { k: "b" } | /** @json fallback */ { k: "?"; /** @json raw */ raw: string }`,
  ),
  (t) => t.refuses({ k: "?", raw: `{"k":"old"}` }, "type"),
);

check(
  "a fallback with a number tag",
  alias(`{ v: 1 } | { v: 2 } | /** @json fallback */ { v: number; /** @json raw */ raw: string }`),
  (t) => t.pairsAsText({ v: 3, raw: `{"v":3}` }, `{"v":3}`),
);

check(
  "a transparent class and a transparent type alone",
  `/** @codec transparent */ export class Id { constructor(readonly value: string) {} } ${alias("Id[]")}`,
  (t, m) => t.pairs([new m.Id("a")], `["a"]`),
);

check(
  "a member with a converter",
  alias(
    `A | { kind: "b" }`,
    "style=external",
    `/** @json with=c name=a */ export interface A { kind: "a"; n: number } export const c = { encode: (a: A) => a.n, decode: (n: number): A => ({ kind: "a", n }) };`,
  ),
  (t) => {
    t.pairs({ kind: "a", n: 1 }, `{"a":1}`);
    t.pairs({ kind: "b" }, `"b"`);
  },
);

check(
  "a member with a field named like the wire tag",
  alias(`{ kind: "a"; type: string } | { kind: "b" }`, "tag=type content=c"),
  (t) => t.pairs({ kind: "a", type: "x" }, `{"type":"a","c":{"type":"x"}}`),
);

check(
  "a member with an index signature",
  alias(`{ kind: "a"; [key: string]: string } | { kind: "b" }`, "tag=t"),
  (t) => {
    t.pairs({ kind: "a", x: "1" }, `{"t":"a","x":"1"}`);
    t.rejects(`{"t":"a","kind":"b"}`, "unknown_key kind");
  },
);

check(
  "a nested fallback refuses text with a tag of the outer union",
  alias(
    `U | { k: "c" }`,
    "",
    `type U = { k: "a" } | /** @json fallback */ { k: "?"; /** @json raw */ raw: string };`,
  ),
  (t) => t.refuses({ k: "?", raw: `{"k":"c"}` }, "type"),
);

const RENAMED = `/** @json name=Click */ { kind: "click"; x: number }`;
const RAW_FALLBACK = `/** @json fallback */ { kind: string; /** @json raw */ raw: string }`;

for (const [options, other, wrap, issue] of [
  ["", `{ kind: string; x: number }`, (tag) => `{"kind":"${tag}","x":1}`, "unknown_variant kind"],
  ["", RAW_FALLBACK, (tag) => `{"kind":"${tag}","x":1}`, "unknown_variant kind"],
  ["style=external", RAW_FALLBACK, (tag) => `{"${tag}":{"x":1}}`, "unknown_variant"],
  ["style=array", RAW_FALLBACK, (tag) => `["${tag}",{"x":1}]`, "unknown_variant 0"],
])
  check(
    `an unknown tag cannot pass for a renamed member: ${options} ${other}`,
    alias(`${RENAMED} | ${other}`, options),
    (t) => {
      t.pairs({ kind: "click", x: 1 }, wrap("Click"));
      const rest = other === RAW_FALLBACK ? { raw: wrap("zoom") } : { x: 1 };
      t.pairsAsText({ kind: "zoom", ...rest }, wrap("zoom"));
      t.rejects(wrap("click"), issue);
    },
  );

check(
  "a fallback with a tag of its own takes a renamed member's tag in memory",
  alias(`${RENAMED} | /** @json fallback */ { kind: "other"; /** @json raw */ raw: string }`),
  (t) => t.pairsAsText({ kind: "other", raw: `{"kind":"click"}` }, `{"kind":"click"}`),
);
