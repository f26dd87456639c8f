import { once } from "node:events";
import http from "node:http";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { indentJson, readArray, readLines } from "@polycodegen/runtime/stream";
import { writeArray, writeLines } from "@polycodegen/runtime/stream";
import { describe, expect, onTestFinished, test } from "vitest";
import { anyJson, collect, cut, drain, point } from "./support.js";

const text = '"é"\n[2]\n3\n';
const records = ["é", [2], 3];

async function serve(handler) {
  const server = http.createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

function* reusingOneBuffer() {
  const buffer = Buffer.alloc(1);
  for (const byte of Buffer.from(text)) yield buffer.fill(byte);
}

test.each([
  ["a string", () => text],
  ["bytes", () => new TextEncoder().encode(text)],
  ["strings and bytes in turn", () => ['"', Buffer.from('é"\n['), "2]\n3"]],
  ["a generator that reuses its buffer", reusingOneBuffer],
  ["a Node stream", () => Readable.from(cut(Buffer.from(text), [2]))],
  ["a web stream", () => new Blob([text]).stream()],
])("reads %s", async (_, source) => {
  expect(await collect(readLines(anyJson, source()))).toEqual(records);
});

test("reads one chunk of many megabytes", async () => {
  const long = "é😀".repeat(500_000);
  const json = JSON.stringify([long, long]);
  for (const source of [json, Buffer.from(json)]) {
    expect(await collect(readArray(anyJson, source))).toEqual([long, long]);
  }
});

test.each([
  [null, "expected a stream or an iterable, got Null"],
  [new Response(""), "got Response"],
  [[{ x: 1 }], "expected a string or Uint8Array chunk, got Object"],
])("refuses the source %o", async (source, message) => {
  await expect(collect(readLines(anyJson, source))).rejects.toThrow(message);
});

test("carries records from an HTTP response to a fetch body", async () => {
  const url = await serve((_, response) => pipeline(writeArray(anyJson, records), response));
  expect(await collect(readArray(anyJson, (await fetch(url)).body))).toEqual(records);
});

test("a connection that breaks is an error, even between two lines", async () => {
  let socket;
  const url = await serve((request, response) => {
    socket = request.socket;
    response.write("1\n");
  });
  const lines = readLines(anyJson, (await fetch(url)).body, { onError() {} });
  expect((await lines.next()).value).toBe(1);
  socket.destroy();
  await expect(lines.next()).rejects.toThrow("terminated");
});

test("leaving the loop closes a fetch's connection", async () => {
  let closed;
  const url = await serve((_, response) => {
    closed = once(response, "close");
    response.write("1\n");
  });
  const { body } = await fetch(url);
  for await (const value of readLines(anyJson, body)) if (value === 1) break;
  await closed;
  expect(body.locked).toBe(false);
});

test("a bad record closes the source", async () => {
  const source = new PassThrough();
  source.write("{}\n");
  expect((await drain(readLines(point, source))).error.code).toBe("type");
  expect(source.destroyed).toBe(true);
});

test("calls of next() that overlap are answered in order", async () => {
  const lines = readLines(anyJson, Readable.from(["1\n2\n", "3", "\n4\n"]));
  const results = await Promise.all(Array.from({ length: 5 }, () => lines.next()));
  expect(results.map(({ value }) => value)).toEqual([1, 2, 3, 4, undefined]);
});

describe.each([
  ["readLines", (source) => readLines(anyJson, source), "1\n", "1\n"],
  ["readArray", (source) => readArray(anyJson, source), "[{}", ",{}"],
  ["indentJson", (source) => indentJson(source), "[{}", ",{}"],
  ["writeLines", (source) => writeLines(anyJson, source), 1, 1],
  ["writeArray", (source) => writeArray(anyJson, source), 1, 1],
])("%s", (_, open, first, later) => {
  test("pulls no more than is asked for, and releases the source", async () => {
    let pulled = 0;
    let released = false;
    async function* endless() {
      try {
        for (;;) yield pulled++ === 0 ? first : later;
      } finally {
        released = true;
      }
    }
    const results = open(endless());
    for (let asked = 0; asked < 5; asked++) {
      await new Promise(setImmediate);
      expect(pulled).toBe(asked);
      await results.next();
    }
    await results.return();
    expect(released).toBe(true);
    expect((await results.next()).done).toBe(true);
  });

  test.each([false, true])("releases a silent source (a read waits: %s)", async (isReading) => {
    let cancelled = false;
    const nodeStream = new PassThrough();
    for (const source of [nodeStream, new ReadableStream({ cancel: () => (cancelled = true) })]) {
      const results = open(source);
      const waiting = isReading ? results.next() : undefined;
      await results.return();
      expect((await (waiting ?? results.next())).done).toBe(true);
    }
    expect([nodeStream.destroyed, cancelled]).toEqual([true, true]);
  });
});
