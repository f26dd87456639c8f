// gopolyjson has no live program. One exchange with it was recorded, and is replayed here.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { folderOf, generateCodecs, OPTIMIZE } from "./support/peers.js";

const { exchanges } = JSON.parse(
  fs.readFileSync(path.join(folderOf("gopolyjson"), "recorded.json"), "utf8"),
);
const accepted = exchanges.filter(({ type }) => type !== "Job" && type !== "Pet");
const firstOf = (wanted: string) => exchanges.find(({ type }) => type === wanted);

describe.each(OPTIMIZE)("--optimize %s", (optimize) => {
  let codecOf;
  beforeAll(() => {
    codecOf = generateCodecs("gopolyjson", optimize);
  });

  test("we write what Go accepted, and Go's echo of it is the same value", () => {
    expect(accepted).toHaveLength(34);
    for (const { type, go, ours, goAfterReadingOurs } of accepted) {
      const codec = codecOf(type);
      expect(codec.marshal(codec.unmarshal(go))).toBe(ours);
      assert.deepEqual(codec.unmarshal(goAfterReadingOurs), codec.unmarshal(ours));
    }
  });

  test("Go's scalars read as their values", () => {
    const { go } = exchanges.find((each) => each.go.includes("18446744073709551615"));
    assert.deepEqual(codecOf("Vehicle").unmarshal(go), {
      kind: "Tram",
      line: 2n ** 64n - 1n,
      built: new Date(Date.UTC(2024, 1, 29, 18, 29, 59, 999)),
      logo: Uint8Array.of(0xfb, 0xff),
      load: 0.1,
      seats: new Map([
        [-1, "a"],
        [2, "c"],
        [10, "b"],
      ]),
      pause: 90n * 60n * 10n ** 9n,
      remark: "late",
    });
  });

  test("a union of one member has the preset's tag", () => {
    const { go } = firstOf("Job");
    const job = codecOf("Job").unmarshal(go);
    expect(job).toEqual({ kind: "Print", pages: 2 });
    expect(codecOf("Job").encode(job)).toEqual(JSON.parse(go));
  });
});
