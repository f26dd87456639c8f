// That the fast paths are taken at all. That they give the same results is tested in codecs/ and fuzz/.
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { createProject } from "../support/project.js";

const MEMBERS = `
  | { kind: "Note"; id: number; title: string; seen?: boolean; tags: string[] }
  | { kind: "Nudge"; id: number; to: { userName: string } }`;
const note = { kind: "Note", id: 7, title: "a long enough title", tags: ["x"] };
const nudge = { kind: "Nudge", id: -0.5, to: { userName: "b" } };
const noteBody = `"id":7,"title":"a long enough title","tags":["x"]`;

const CASES: [options: string, type: string, text: string, value: unknown][] = [
  ["", MEMBERS, `{"kind":"Note",${noteBody}}\n`, note],
  ["style=external", MEMBERS, `{"Note":{${noteBody}}}`, note],
  ["tag=t content=c", MEMBERS, `{"t":"Note","c":{${noteBody}}}`, note],
  ["style=array", MEMBERS, `["Note",{${noteBody}}]`, note],
  ["style=untagged", MEMBERS, `{${noteBody}}`, note],
  ["style=untagged", MEMBERS, `{"id":-0.5,"more":[{"title":1}],"to":{"userName":"b"}}`, nudge],
  ["", "{ a: number } | { a: number; b: string }", `{"b":"x","a":1}`, { a: 1, b: "x" }],
  ["", MEMBERS, `{ "to": { "userName": "b" }, "x": {}, "id": -0.5,\n "kind": "Nudge" }`, nudge],
  ["rename=snake_case", MEMBERS, `{"kind":"Nudge","id":-0.5,"to":{"user_name":"b"}}`, nudge],
  ["preset=gopolyjson", MEMBERS, `{${noteBody},"kind":"Note"}`, note],
  [
    "preset=gopolyjson",
    MEMBERS,
    `{"id":7,"title":"","tags":null,"kind":"Note"}`,
    { ...note, title: "", tags: [] },
  ],
  [
    "preset=mkunion package=p",
    MEMBERS,
    `{"$type":"p.Note","p.Note":{"id":7,"tags":["x"],"title":"a long enough title"}}`,
    note,
  ],
  [
    "",
    "{ at: Date; id: bigint }",
    `{"at":"1970-01-01T00:00:01Z","id":"12"}`,
    { at: new Date(1000), id: 12n },
  ],
  [
    "",
    "{ /** @minimum 1 */ n: number; /** @json path=a.b */ b: 1 | 2 }",
    `{"n":1,"a":{"b":2}}`,
    { n: 1, b: 2 },
  ],
  [
    "",
    "{ /** @json flatten */ base: { id: number }; n: null }",
    `{"id":1,"n":null}`,
    { base: { id: 1 }, n: null },
  ],
  [
    "",
    "{ rings: [number, number][] }",
    `{ "rings": [ [1.5, -2],\n[0, 3e2] ] }`,
    {
      rings: [
        [1.5, -2],
        [0, 300],
      ],
    },
  ],
];

let codecs, callsOfFirstRead, callsOfFirstWrite;
beforeAll(() => {
  const source = CASES.map(
    ([options, type], index) => `/** @codec ${options} */\nexport type T${index} = ${type};`,
  );
  const project = createProject({ "src/types.ts": source.join("\n") });
  project.generate();
  codecs = project.load("src/types.codec.ts");
  callsOfFirstRead = callsOf("parse", () => codecs.unmarshalT0(CASES[0][2])).calls;
  callsOfFirstWrite = callsOf("stringify", () => codecs.marshalT0(note)).calls;
});
afterEach(() => vi.restoreAllMocks());

function callsOf(name, action) {
  const spy = vi.spyOn(JSON, name);
  const result = action();
  const calls = spy.mock.calls.filter(
    ([argument]) => name === "parse" || typeof argument === "object",
  ).length;
  spy.mockRestore();
  return { result, calls };
}

test("a process's first read and write are left to the engine's functions", () => {
  expect([callsOfFirstRead, callsOfFirstWrite]).toEqual([1, 1]);
});

test.each(CASES.map((each, index) => [each[2], index]))(
  "%s is read without JSON.parse",
  (text, index) => {
    expect(callsOf("parse", () => codecs[`unmarshalT${index}`](text))).toEqual({
      result: CASES[index][3],
      calls: 0,
    });
  },
);

test("a message is written without JSON.stringify", () => {
  expect(callsOf("stringify", () => codecs.marshalT0(note))).toEqual({
    result: `{"kind":"Note",${noteBody}}`,
    calls: 0,
  });
});

test("the reader rests after a run of texts that it gives up on, and comes back", () => {
  const read = (text) => callsOf("parse", () => codecs.unmarshalT0(text)).calls;
  for (let count = 0; count < 10; count++)
    expect(read(`{"kind":"Note","id":"replaced",${noteBody}}`)).toBe(1);
  const later = Array.from({ length: 100 }, () => read(`{"kind":"Note",${noteBody}}`));
  expect([later[0], later.at(-1)]).toEqual([1, 0]);
});
