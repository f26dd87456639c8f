// Assertions about one codec. Each goes through both the text and the parsed entry points.
import assert from "node:assert/strict";
import { CodecError } from "@polycodegen/runtime";

export type Probe = ReturnType<typeof probe>;

export function errorOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw error;
  }
  return assert.fail("expected a CodecError");
}

/** Each issue as its code and its path, as in `type shapes.2.width`. */
export function faultsOf({ issues }: CodecError) {
  return issues.map(({ code, path }) => `${code} ${path.join(".")}`.trim());
}

function deepFreeze(value: unknown) {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

export function probe(codec) {
  function reads(text: string, value: unknown) {
    assert.deepEqual(codec.unmarshal(text), value);
    assert.deepEqual(codec.unmarshal(JSON.stringify(JSON.parse(text), null, 1)), value);
    assert.deepEqual(codec.decode(deepFreeze(JSON.parse(text))), value);
  }

  function writes(value: unknown, text: string) {
    assert.equal(codec.marshal(value), text);
    assert.deepEqual(codec.encode(value), JSON.parse(text));
  }

  return {
    reads,
    writes,

    /** The value is written as this very text, and read from it. */
    pairs(value: unknown, text: string) {
      writes(value, text);
      reads(text, value);
    },

    /** Each text is the same in memory as on the wire. */
    keeps(...texts: string[]) {
      for (const text of texts) this.pairs(JSON.parse(text), text);
    },

    /** Like `pairs`, for text that `JSON.parse` would change. */
    pairsAsText(value: unknown, text: string) {
      assert.equal(codec.marshal(value), text);
      assert.deepEqual(codec.unmarshal(text), value);
    },

    /** Reading fails with exactly these faults. Returns the first one's message. */
    rejects(text: string, ...faults: string[]) {
      const error = errorOf(() => codec.unmarshal(text));
      assert.deepEqual(faultsOf(error), faults, `${text}: ${error.message}`);
      assert.deepEqual(faultsOf(errorOf(() => codec.decode(JSON.parse(text)))), faults);
      return error.issues[0].message;
    },

    /** Writing fails with exactly these faults. Returns the first one's message. */
    refuses(value: unknown, ...faults: string[]) {
      const error = errorOf(() => codec.marshal(value));
      assert.deepEqual(faultsOf(error), faults, error.message);
      assert.deepEqual(faultsOf(errorOf(() => codec.encode(value))), faults);
      return error.issues[0].message;
    },
  };
}
