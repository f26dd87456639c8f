// Exchanges values with the real programs. `npm run interop` runs this; `npm test` does not.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { folderOf, generateCodecs, OPTIMIZE, PEERS } from "./support/peers.js";
import { programs } from "./support/programs.mjs";
import { edgeValues, randomValues, recordedValues, type Drawn } from "./support/samples.js";
import { TRAPS } from "./traps/values.js";

const RANDOM_VALUES = 1000;

/** Sends each tape with our JSON, and adds the program's own JSON and its verdict on ours. */
function exchange<T extends { tape: string; ours: string }>(
  [command, ...args]: string[],
  type: string,
  requests: T[],
) {
  const input = requests.map(({ tape, ours }) => `${type}\t${tape}\t${ours}\n`).join("");
  const output = execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  const answers = output.split("\n").slice(0, -1);
  expect(answers.length).toBe(requests.length);
  return requests.map((request, index) => {
    const [theirs, verdict] = answers[index].split("\t");
    return { ...request, theirs, verdict };
  });
}

let trapCodecOf;

describe.each(Object.keys(PEERS))("%s", (peer) => {
  const types = Object.entries(PEERS[peer]);
  let program: string[];
  beforeAll(() => {
    program = programs[peer]();
  });

  test.each(TRAPS.filter((trap) => trap.peer === peer))("the trap of $name", (trap) => {
    trapCodecOf ??= generateCodecs("traps", "speed");
    for (const [type, value, expected] of trap.readings) {
      const ours = trapCodecOf(type).marshal(value);
      const [{ theirs, verdict }] = exchange(program, trap.name, [{ tape: "0", ours }]);
      expect(theirs).toBe(trap.writes);
      expect(verdict.split(":")[0], `${type}: ${verdict}`).toBe(expected);
      assert.deepEqual(trapCodecOf(type).unmarshal(theirs), value);
    }
  });

  describe.each(OPTIMIZE)("--optimize %s", (optimize) => {
    let codecOf;
    beforeAll(() => {
      codecOf = generateCodecs(peer, optimize);
    });

    const send = (type: string, values: Drawn[]) =>
      exchange(
        program,
        type,
        values.map((drawn) => ({ ...drawn, ours: codecOf(type).marshal(drawn.value) })),
      );

    describe.each(types)("%s", (type, build) => {
      let exchanged: ReturnType<typeof send>;
      beforeAll(() => {
        const random = randomValues(build, RANDOM_VALUES);
        expect(random.length).toBe(RANDOM_VALUES);
        exchanged = send(type, [...edgeValues(build), ...random]);
      });

      test("we read what it writes", () => {
        for (const { theirs, value } of exchanged) {
          try {
            assert.deepEqual(codecOf(type).unmarshal(theirs), value);
            assert.deepEqual(codecOf(type).unmarshal(Buffer.from(theirs)), value);
          } catch (cause) {
            throw new Error(`misread ${theirs}`, { cause });
          }
        }
      });

      test("it reads what we write", () => {
        for (const { ours, theirs, verdict } of exchanged) {
          expect(verdict, `we wrote ${ours} and it wrote ${theirs}`).toBe("same");
        }
      });

      test("it notices when we write another value", () => {
        const swapped = exchanged.slice(0, 200).flatMap((each, index) => {
          const next = exchanged[index + 1];
          return isDeepStrictEqual(each.value, next.value) ? [] : [{ ...each, ours: next.ours }];
        });
        const verdicts = exchange(program, type, swapped).map(
          ({ verdict }) => verdict.split(":")[0],
        );
        expect(new Set(verdicts)).toEqual(new Set(["differs"]));
      });
    });

    test("the recording is what passes between us today", async () => {
      const lines = types.flatMap(([type, build]) =>
        send(type, recordedValues(build)).map(({ sample, theirs, ours, verdict }) => {
          expect(verdict, ours).toBe("same");
          return `${type}\t${JSON.stringify(sample)}\t${theirs}\t${ours}\n`;
        }),
      );
      await expect(lines.join("")).toMatchFileSnapshot(path.join(folderOf(peer), "recorded.tsv"));
    });
  });
});
