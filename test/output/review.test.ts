// Output is read in code review, so it should say each thing once, and change little.
import { diffLines } from "diff";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";

const events = (fields: string) => `
  /** @codec */
  export type Event = Opened | Closed | Moved;
  export interface Opened { kind: "opened"; id: number; ${fields} owner: string; labels: string[]; size: number }
  export interface Closed { kind: "closed"; id: number; reason: "done" | "stale"; links: { href: string }[] }
  export interface Moved { kind: "moved"; id: number; to: { board: string; column: number } }`;

test.each([
  ["changing a field's type", "title: string;", "title: number;"],
  ["adding a field", "title: string;", "title: string; rank: number;"],
  ["renaming a field", "title: string;", "subject: string;"],
])("%s changes a few lines", (_, before, after) => {
  const project = createProject({ "src/events.ts": events(before) });
  project.generate();
  const old = project.read("src/events.codec.ts");
  project.write("src/events.ts", events(after));
  project.generate();
  const added = diffLines(old, project.read("src/events.codec.ts")).filter((part) => part.added);
  const lines = added.reduce((sum, part) => sum + part.count, 0);
  // It stands in two steps, twice in the writer and thrice in the reader, and may make a call wrap.
  expect(lines).toBeGreaterThan(0);
  expect(lines).toBeLessThanOrEqual(11);
});

const SHARING = {
  "src/user.ts": `/** @codec */\nexport interface User { nickName: string; joined: Date }`,
  "src/order.ts": `import type { User } from "./user.js";\n/** @codec */\nexport interface Order { buyer: User; parts: Partial<Record<"b" | "a", User>> }`,
  "src/a.ts": `/** @codec */\nexport type First = Record<"a" | "b", number>;`,
};

test("a @codec type of another file is imported, not repeated", () => {
  const project = createProject(SHARING);
  project.generate();
  expect(project.read("src/order.codec.ts")).not.toContain("nickName");
  expect(project.typeErrors()).toEqual([]);
  const text = `{"buyer":{"nickName":"n","joined":"1970-01-01T00:00:00.000Z"},"parts":{}}`;
  const { marshalOrder, unmarshalOrder } = project.load("src/order.codec.ts");
  expect(marshalOrder(unmarshalOrder(text))).toBe(text);
});

test("output is the same whichever other files were read first", () => {
  const [whole, part] = [createProject(SHARING), createProject(SHARING)];
  whole.generate();
  part.generate("src/order.ts");
  expect(part.read("src/order.codec.ts")).toBe(whole.read("src/order.codec.ts"));
});
