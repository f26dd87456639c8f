// Each folder here is frozen at a release: its types, the code that was generated from them, and the
// names that its runtime exported. Never regenerate one; add another.
import fs from "node:fs";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";

const frozen = (file: string) => fs.readFileSync(new URL(`0.1/${file}`, import.meta.url), "utf8");

const STORED =
  `{"opened_at":"2024-02-29T23:59:59.999Z","balance":18446744073709551615,` +
  `"entries":[{"t":"paid","c":{"amounts":[[1.5,-2],[]]}},{"t":"note","c":{}}],` +
  `"state":{"closed":{"reason":"moved"}},"owner":{"id":7},"signature":"AQL/"}`;

const VALUE = {
  openedAt: new Date(Date.UTC(2024, 1, 29, 23, 59, 59, 999)),
  balance: 2n ** 64n - 1n,
  entries: [{ kind: "paid", amounts: [[1.5, -2], []] }, { kind: "note" }],
  state: { kind: "closed", reason: "moved" },
  owner: { id: 7 },
  signature: new Uint8Array([1, 2, 255]),
};

function releasedProject() {
  const project = createProject({
    "src/ledger.ts": frozen("ledger.ts"),
    "src/ledger.codec.ts": frozen("ledger.codec.ts.txt"),
    "src/runtime.ts": `export * from "@polycodegen/runtime";`,
  });
  project.link("@polycodegen/runtime");
  return project;
}

test("released output compiles and runs against today's runtime", () => {
  const project = releasedProject();
  expect(project.typeErrors()).toEqual([]);
  const codecs = project.load("src/ledger.codec.ts", "src/runtime.ts");
  expect(codecs.marshalLedger(VALUE)).toBe(STORED);
  expect(codecs.unmarshalLedger(STORED)).toEqual(VALUE);
  expect(codecs.unmarshalLedger(` ${STORED}`)).toEqual(VALUE);
  const released = frozen("runtime-exports.txt").trim().split("\n");
  expect(released.filter((name) => !(name in codecs))).toEqual([]);
});

test("today's output reads what the release wrote", () => {
  const project = releasedProject();
  project.generate();
  expect(project.load("src/ledger.codec.ts").unmarshalLedger(STORED)).toEqual(VALUE);
});
