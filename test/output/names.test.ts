// The user's names and those that generated code needs must never hide one another.
import { expect } from "vitest";
import { createSuite } from "../codecs/suite.js";

const { check } = createSuite();

const NEEDED = "Input Codec JsonValue Handlers Tagged Extract Uint8Array Result Bound Place Page";

check(
  "a type parameter keeps its name, whichever it is",
  NEEDED.split(" ")
    .map(
      (name) => `
      interface Base${name} { id: string }
      /** @codec */
      export type Of${name}<${name} extends Base${name}, Other extends ${name}[]> =
        | { kind: "one"; item: ${name} }
        | { kind: "many"; items: Other };
      interface Left${name}<X> { left: X }
      interface Right${name}<X> { right: X }
      /** @codec */
      export type Either${name}<${name}> = Left${name}<${name}> | Right${name}<${name}>;`,
    )
    .join("\n") +
    `
    /** @codec */
    export interface Page<Page> { items: Page[] }
    /** @codec */
    export interface T { id: string }
    /** @codec */
    export type Ts = T[];`,
  (_, m) => {
    const text = `{"kind":"many","items":[{"id":"a"}]}`;
    for (const name of NEEDED.split(" ")) {
      const codec = m[`Of${name}Codec`](m.TCodec, m.TsCodec);
      expect(codec.marshal(codec.unmarshal(text))).toBe(text);
    }
  },
);

check(
  "a bound means the global type, though a member of that name is imported",
  {
    "other.ts": `export class Partial { part = 1 }\nexport class Whole { whole = 1 }`,
    "types.ts": `
      import * as other from "./other.js";
      /** @codec */
      export type T = other.Partial | other.Whole;
      /** @codec */
      export interface Draft<D extends Partial<{ id: string }>> { draft: D }`,
  },
  (_, m) => expect(m.unmarshalT(`{"kind":"Partial","part":2}`)).toBeInstanceOf(m.Partial),
);
