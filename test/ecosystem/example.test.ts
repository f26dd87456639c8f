import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { commit, createRepository } from "../evolution/support.js";
import { CLI, ROOT } from "../support/project.js";
import { post, serve } from "../support/server.js";

let project;

function npm(...args: string[]) {
  const command = ["npm", "run", "--silent", ...args].join(" ");
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: project.dir,
    encoding: "utf8",
    shell: true,
  });
  return { status, output: stdout + stderr };
}

beforeAll(() => {
  project = createRepository({});
  const filter = (file: string) => !["node_modules", "dist"].includes(path.basename(file));
  fs.cpSync(path.join(ROOT, "examples/orders"), project.dir, { recursive: true, filter });
  // In place of `npm install`, which needs the network.
  project.link("@types/node");
  const programs = { polycodegen: CLI, tsc: path.join(ROOT, "node_modules/typescript/bin/tsc") };
  for (const [name, file] of Object.entries(programs)) {
    project.write(`node_modules/.bin/${name}`, `#!/bin/sh\nexec node "${file}" "$@"\n`);
    project.write(`node_modules/.bin/${name}.cmd`, `@node "${file}" %*\n`);
    fs.chmodSync(project.path(`node_modules/.bin/${name}`), 0o755);
  }
  expect(npm("generate").status).toBe(0);
  expect(npm("build")).toEqual({ status: 0, output: expect.any(String) });
});

test("the client and the service talk as the README shows", async () => {
  const url = await serve(project, ["dist/serve.js"], { PORT: "0" });
  const shown = /```text\r?\n([^`]*)```/.exec(project.read("README.md"))![1];
  expect(npm("demo", url)).toEqual({ status: 0, output: shown.replaceAll("\r\n", "\n") });
});

test("the service reads the documented wire form, and names every fault of a bad event", async () => {
  const url = `${await serve(project, ["dist/serve.js"], { PORT: "0" })}/events`;
  const at = "2024-02-29T12:00:00.000Z";
  const items = [{ sku: "gold", unit_cents: "9007199254740993" }];
  const event = { type: "placed", order_id: "123e4567-e89b-12d3-a456-426614174000", at, items };
  expect(await (await post(url, JSON.stringify(event))).json()).toEqual({
    state: "open",
    due_cents: "9007199254740993",
    updated_at: at,
  });

  const refusal = await post(url, JSON.stringify({ ...event, at: "today", items: [] }));
  expect(refusal.status).toBe(400);
  expect((await refusal.json()).problems.map((text) => text.split(":")[0])).toEqual([
    "$.at",
    "$.items",
  ]);
  expect((await post(url, " ".repeat(2 ** 21))).status).toBe(413);
});

test("the build and the comparison fail once a field is renamed", () => {
  commit(project);
  expect(npm("compatible", "main").status).toBe(0);
  project.write("src/api.ts", project.read("src/api.ts").replace("reason?", "why?"));
  expect(npm("build")).toEqual({ status: 1, output: expect.stringContaining("api.codec.ts") });
  expect(npm("compatible", "main")).toEqual({
    status: 1,
    output: expect.stringContaining("alias=reason"),
  });
});
