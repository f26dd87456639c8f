import { runInNewContext } from "node:vm";
import { expect } from "vitest";
import { alias, createSuite } from "../codecs/suite.js";

const { check } = createSuite();

/** `valuesOf` gives the values that `isT` must take, and those that it must refuse. */
function judges(name, source, valuesOf) {
  check(name, source, (_, m) => {
    const [right, wrong] = valuesOf(m);
    expect(right.filter((value) => m.isT(value) !== true)).toEqual([]);
    expect(wrong.filter((value) => m.isT(value) !== false)).toEqual([]);
  });
}

const guarded = (type, declarations = "", options = "") =>
  alias(type, `derive=guard ${options}`, declarations);

judges(
  "takes the value in memory, with any other keys, and not its JSON",
  guarded(
    "{ placedAt: Date; id: bigint; note?: string }",
    "",
    "rename=snake_case unknownKeys=reject",
  ),
  () => {
    const order = Object.freeze({ placedAt: new Date(0), id: 1n });
    return [
      [order, { ...order, more: 1 }, { ...order, note: undefined }],
      [
        ...[null, undefined, 1, [], { placed_at: "1970-01-01T00:00:00Z", id: "1" }],
        ...[{ note: null }, { id: 1 }, { placedAt: new Date(NaN) }].map((each) => ({
          ...order,
          ...each,
        })),
      ],
    ];
  },
);

judges(
  "keeps constraints",
  guarded(`{ /** @minimum 1 */ n?: number; /** @maxLength 1 */ s?: string;
    /** @uniqueItems */ days?: Date[]; /** @maxItems 1 */ levels?: Int8Array }`),
  () => [
    [{ n: 1 }, { s: "😀" }, { days: [new Date(0), new Date(1)] }, { levels: Int8Array.of(1) }],
    [
      { n: 0 },
      { n: NaN },
      { s: "ab" },
      { days: [new Date(0), new Date(0)] },
      { levels: Int8Array.of(1, 2) },
    ],
  ],
);

judges("never throws", guarded("{ next?: T; list?: number[] }"), () => {
  const cycle = { next: {} };
  cycle.next = cycle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const throwing = Object.defineProperty({}, "next", { get: () => JSON.parse("") });
  return [
    [Object.create(null)],
    [cycle, { next: proxy }, throwing, { list: new Array(1) }, Symbol()],
  ];
});

judges(
  "takes built-ins of another realm, and not their like",
  guarded("{ floats?: Float32Array; raw?: ArrayBuffer; error?: Error; at?: Date }"),
  () => [
    [
      runInNewContext(
        "({ floats: Float32Array.of(1), raw: new ArrayBuffer(1), error: new TypeError('a'), at: new Date(0) })",
      ),
    ],
    [
      ...[[1], Float64Array.of(1), Float32Array.of(NaN)].map((floats) => ({ floats })),
      { raw: new Uint8Array(1) },
      { error: { name: "Error", message: "a" } },
    ],
  ],
);

judges(
  "takes combinations of flags",
  guarded("Rights", "export enum Rights { Read = 1 << 0, Run = 1 << 2 }"),
  () => [
    [0, 1, 5],
    [2, 7, 1.5, "1"],
  ],
);

judges(
  "takes what unknownValues=keep reads, and no known tag with a bad body",
  guarded(`{ kind: "a"; size: "s" | "l" } | { kind: "b" }`, "", "unknownValues=keep"),
  () => [
    [
      { kind: "a", size: "xl" },
      { kind: "c", size: 1 },
    ],
    [{ kind: "a", size: 1 }, { kind: "a" }, { kind: 1 }, {}],
  ],
);

judges(
  "judges a converter's values by their type, and by the rules of their JSON",
  guarded(
    "{ /** @json with=cents */ price?: Price; /** @json with=point */ at?: { x: number } }",
    `export class Price { constructor(readonly cents: number) {} }
    /** @minimum 0 */
    type Count = number;
    export const cents = { encode: (price: Price): Count => price.cents, decode: (count: Count) => new Price(count) };
    export const point = { encode: (at: { x: number }) => String(at.x), decode: (x: string) => ({ x: Number(x) }) };`,
  ),
  ({ Price }) => [
    [{ price: new Price(1) }, { at: { x: 1 } }],
    [
      { price: new Price(-1) },
      { price: { cents: 1 } },
      { price: 1 },
      { at: { x: "1" } },
      { at: "1" },
    ],
  ],
);

for (const only of ["read", "write"])
  judges(`stays under only=${only}`, guarded("{ at: Date }", "", `only=${only}`), () => [
    [{ at: new Date(0) }],
    [{ at: 0 }],
  ]);

check(
  "a generic guard takes one for each parameter",
  guarded(
    "Date",
    "/** @codec derive=guard */\nexport interface Page<Item> { items: Item[]; next?: Page<Item> }",
  ),
  (_, { isPage, isT }) => {
    const pages = [new Date(0), 0].map((item) => ({ items: [], next: { items: [item] } }));
    expect(pages.map((page) => isPage(page, isT))).toEqual([true, false]);
  },
);

check(
  "looks at a nested value once, however many members lead to it",
  guarded("{ next: T; a: number } | { next: T; b: number } | null"),
  (_, { isT }) => {
    let looks = 0;
    const nest = (depth) => ({
      a: 1,
      b: 1,
      get next() {
        looks++;
        return depth > 0 ? inner[depth - 1] : "wrong";
      },
    });
    const inner = Array.from({ length: 20 }, (_, depth) => nest(depth));
    expect(isT(inner.at(-1))).toBe(false);
    expect(looks).toBeLessThan(200);
  },
);

for (const options of ["", "only=read"])
  judges(
    `lets no member win because a fuller one has a fault ${options}`,
    guarded(
      `{ place?: { uri: string } | { uri: string; line: number };
        either?: { a?: number } | { b?: string }; contact?: { mail: string } | { phone: string } }`,
      "",
      options,
    ),
    () => [
      [
        ...[{ uri: "a" }, { uri: "a", line: 1 }, { uri: "a", line: undefined, more: 1 }].map(
          (place) => ({ place }),
        ),
        ...[{}, { a: 1 }, { b: "b" }, { a: 1, b: "b" }].map((either) => ({ either })),
        { contact: { mail: "m", phone: "p" } },
      ],
      [{ place: { uri: "a", line: "1" } }, { either: { b: 1 } }, { either: { a: "1" } }],
    ],
  );

judges(
  "finds items that are equal in their JSON alone",
  guarded(
    "{ /** @uniqueItems */ ids?: Id[]; /** @uniqueItems */ points?: { x: number }[] }",
    `/** @json with=id */
    export class Id { #text: string; constructor(text: string) { this.#text = text; } text() { return this.#text; } }
    export const id = { encode: (id: Id) => id.text(), decode: (text: string) => new Id(text) };`,
  ),
  ({ Id }) => [
    [{ ids: [new Id("a"), new Id("b")] }, { points: [{ x: 1 }, { x: 2 }] }],
    [{ ids: [new Id("a"), new Id("a")] }, { points: [{ x: 1 }, { x: 1, undeclared: 2 }] }],
  ],
);

judges("takes only JSON text in a raw field", guarded("{ /** @json raw */ body: string }"), () => [
  [{ body: "null" }, { body: "[1.50]" }],
  [{ body: "" }, { body: "[1" }, { body: 1 }],
]);
