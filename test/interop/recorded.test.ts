// The formats of the real programs, checked with Node alone against what `npm run interop` recorded.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { folderOf, generateCodecs, OPTIMIZE, PEERS } from "./support/peers.js";
import { draw } from "./support/samples.js";

describe.each(Object.keys(PEERS))("%s", (peer) => {
  const recording = fs
    .readFileSync(path.join(folderOf(peer), "recorded.tsv"), "utf8")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));

  describe.each(OPTIMIZE)("--optimize %s", (optimize) => {
    let codecOf;
    beforeAll(() => {
      codecOf = generateCodecs(peer, optimize);
    });

    test.each(Object.entries(PEERS[peer]))("%s", (type, build) => {
      const exchanges = recording.filter(([recordedType]) => recordedType === type);
      expect(exchanges).not.toEqual([]);
      for (const [, sample, theyWrote, theyAccepted] of exchanges) {
        const { value } = draw(build, JSON.parse(sample));
        assert.deepEqual(codecOf(type).unmarshal(theyWrote), value);
        expect(codecOf(type).marshal(value)).toBe(theyAccepted);
      }
    });
  });
});
