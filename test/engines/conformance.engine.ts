import { execFileSync } from "node:child_process";
import { beforeAll, describe, expect, test } from "vitest";
import { toolset } from "../support/toolsets.mjs";
import { bundleConformance } from "./bundle.js";
import { runInChromium } from "./chromium.js";

function run(program: string, ...args: string[]) {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  return execFileSync(program, args, { encoding: "utf8", env, maxBuffer: 2 ** 28 });
}

const ENGINES = {
  "Node 20": (script) => run(toolset("node20", ".bin/node"), script),
  "Node 24": (script) => run(toolset("node24", ".bin/node"), script),
  "Node 26": (script) => run(toolset("node26", ".bin/node"), script),
  Bun: (script) => run(toolset("bun", ".bin/bun"), script),
  Deno: (script) => run(toolset("deno", ".bin/deno"), "run", script),
  Chromium: runInChromium,
};

describe.each(["speed", "size"])("--optimize %s", (optimize) => {
  let bundle, reference;

  beforeAll(() => {
    bundle = bundleConformance(optimize);
    reference = JSON.parse(run(process.execPath, bundle.script));
    expect(bundle.sampleCount).toBeGreaterThan(0);
    expect(reference.verdicts.length).toBeGreaterThan(10_000);
  });

  test.each(Object.keys(ENGINES))("%s", async (engine) => {
    const { passed, failures, verdicts, canEval } = JSON.parse(
      await ENGINES[engine](bundle.script),
    );
    expect(failures).toEqual([]);
    expect(passed).toBeGreaterThan(2 * bundle.sampleCount);
    const differences = reference.verdicts.flatMap((verdict, index) =>
      verdict === verdicts[index] ? [] : [{ here: verdict, there: verdicts[index] }],
    );
    expect(differences.slice(0, 5)).toEqual([]);
    expect(canEval).toBe(engine !== "Chromium");
  });
});
