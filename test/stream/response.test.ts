// Runs the way to send a stream as a body that docs/streams.md gives.
import fs from "node:fs";
import path from "node:path";
import { readLines, writeLines } from "@polycodegen/runtime/stream";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject, ROOT } from "../support/project.js";
import { anyJson, collect, point } from "./support.js";

const bodies = {
  bodyOf: undefined,
  "ReadableStream.from": (lines) => ReadableStream.from(lines).pipeThrough(new TextEncoderStream()),
};

beforeAll(() => {
  const page = fs.readFileSync(path.join(ROOT, "docs/streams.md"), "utf8");
  const project = createProject({ "src/body.ts": /^export function bodyOf.*?^}/ms.exec(page)[0] });
  expect(project.typeErrors()).toEqual([]);
  bodies.bodyOf = project.load("src/body.ts").bodyOf;
});

describe.each(Object.keys(bodies))("%s", (way) => {
  const respond = (codec, values) => new Response(bodies[way](writeLines(codec, values)));

  test("sends every value", async () => {
    const values = [{ city: "Tromsø" }, "🦀", null];
    expect(await collect(readLines(anyJson, respond(anyJson, values).body))).toEqual(values);
  });

  test("closes the source when the client goes away", async () => {
    let close;
    const closed = new Promise((resolve) => (close = resolve));
    function* endless() {
      try {
        for (;;) yield 1;
      } finally {
        close("closed");
      }
    }
    const reader = respond(anyJson, endless()).body.getReader();
    await reader.read();
    await reader.cancel();
    expect(await closed).toBe("closed");
  });

  test("breaks off at a bad value", async () => {
    await expect(respond(point, [{ x: 1 }, { x: "2" }]).text()).rejects.toThrow("line 2");
  });
});
