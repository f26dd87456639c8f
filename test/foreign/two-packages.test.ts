// Types that are made from another package's, where each package has defaults and converters.
import { beforeAll, expect, test } from "vitest";
import { exits } from "../cli/support.js";
import { createProject, type Files } from "../support/project.js";

const SHOP = {
  "node_modules/shop/package.json": {
    name: "shop",
    type: "module",
    exports: { ".": "./index.js", "./converters": "./converters.js" },
    polycodegen: { defaults: "rename=snake_case bytes=hex", converters: ["./converters.ts"] },
  },
  "node_modules/shop/index.d.ts": `
    export interface Money { cents: number }
    /** @codec */
    export interface Item { listPrice: Money; count?: bigint }
    /** @codec */
    export type Prices = Record<string, Money>;
    /** @codec */
    export interface Offer<V> { extra: V; fee: Money }
    /** @codec */
    export interface Lot<V> { parts: NonNullable<V>[]; fee: Money }
    export declare const cents: { encode(n: number): Money; decode(money: Money): number };
    /** @codec */
    export interface Tax {
      /** @json with=cents */
      due: number;
    }
    /** @codec preset=serde */
    export interface Label { image: Uint8Array }`,
  "node_modules/shop/index.js": `
    export const cents = { encode: (n) => ({ cents: n }), decode: (money) => money.cents };`,
  "node_modules/shop/converters.d.ts": `
    import type { Money } from "./index.js";
    export declare const money: { encode(value: Money): string; decode(text: string): Money };`,
  "node_modules/shop/converters.js": `
    export const money = { encode: (m) => m.cents + "c", decode: (text) => ({ cents: parseInt(text) }) };`,
};

function withShop(types: Record<string, string>, files: Files = {}) {
  const project = createProject({
    "package.json": {
      type: "module",
      dependencies: { "@polycodegen/runtime": "*" },
      polycodegen: { defaults: "rename=kebab-case bigint=number", converters: ["./src/money.ts"] },
    },
    "src/money.ts": `import type { Money } from "shop";
      export const money = { encode: (m: Money) => m.cents, decode: (cents: number): Money => ({ cents }) };`,
    "src/t.ts": [
      `import type { Item, Label, Lot, Money, Offer, Prices, Tax } from "shop";`,
      "interface Menu extends Prices { tea: Money }",
      "interface Heir extends Item { theTip: Money }",
      ...Object.entries(types).map(
        ([name, type]) => `/** @codec */\nexport type ${name} = ${type};`,
      ),
    ].join("\n"),
    ...SHOP,
    ...files,
  });
  project.link("@polycodegen/runtime");
  return project;
}

// The shop writes this as "5c", and its user as 5.
const five = { cents: 5 };
const tipped = [{ listPrice: five, theTip: five }, `{"list_price":"5c","the-tip":5}`] as const;
const CASES: [type: string, value: object, text: string][] = [
  ["Heir", ...tipped],
  ["Item & { theTip: Money }", ...tipped],
  [`Omit<Heir, "count">`, ...tipped],
  ["Tax & { tip: Money }", { due: 5, tip: five }, `{"due":"5c","tip":5}`],
  ["Menu", { tea: five, cake: five }, `{"tea":5,"cake":"5c"}`],
  ["Offer<Money>", { extra: five, fee: five }, `{"extra":5,"fee":"5c"}`],
  ["Partial<Offer<Money>>", { extra: five, fee: five }, `{"extra":5,"fee":"5c"}`],
  ["Offer<Money> & { n?: 1 }", { extra: five, fee: five }, `{"extra":5,"fee":"5c"}`],
  ["Lot<Money>", { parts: [five], fee: five }, `{"parts":[5],"fee":"5c"}`],
  ["Readonly<Item>", { listPrice: five, count: 1n }, `{"list_price":"5c","count":"1"}`],
  ["Partial<Label>", { image: Uint8Array.of(1) }, `{"image":[1]}`],
];

let m;
beforeAll(() => {
  const project = withShop(Object.fromEntries(CASES.map(([type], index) => [`T${index}`, type])));
  project.generate("--deny-warnings");
  m = project.load("src/t.codec.ts");
});

for (const [index, [type, value, text]] of CASES.entries())
  test(type, () => {
    expect(m[`marshalT${index}`](value)).toBe(text);
    expect(m[`unmarshalT${index}`](text)).toEqual(value);
  });

test("an heir is an error if the converters of its base are not published", () => {
  const project = withShop({ Tipped: "Heir" }, { "node_modules/shop/converters.d.ts": null });
  expect(exits(project, 2)).toMatch(/its package has the converters.*Tipped\.listPrice/);
});
