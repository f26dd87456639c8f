// Published types, on published data.
import fs from "node:fs";
import { createRequire } from "node:module";
import { parse } from "acorn";
import { generate } from "astring";
import { beforeAll, describe, expect, test } from "vitest";
import { probe } from "./codecs/probe.js";
import { createProject, STRICTEST } from "./support/project.js";

const require = createRequire(import.meta.url);
const readPackageFile = (name) => fs.readFileSync(require.resolve(name), "utf8");
const payloads = require("@octokit/webhooks-examples").flatMap(({ examples }) => examples);

const MODES = ["speed", "size"];
const TYPES = `
import type { GeoJSON } from "geojson";
import type { Program } from "estree";
import type { Schema } from "@octokit/webhooks-types";

/** @codec */ export type Geo = GeoJSON;
/** @codec */ export type Syntax = Program;
/** @codec */ export type Webhook = Schema;
`;

/** JSON text is also the narrowest type of its value, so the compiler can judge each payload, on its own line. */
const VERDICTS = [
  ...payloads.map((payload, index) => `export type P${index} = Fits<${JSON.stringify(payload)}>;`),
  `type Fits<Payload extends import("@octokit/webhooks-types").Schema> = Payload;`,
].join("\n");

let project, typeErrors;

beforeAll(() => {
  project = createProject({
    "tsconfig.json": { compilerOptions: STRICTEST },
    "verdicts.ts": VERDICTS,
  });
  for (const name of [
    "@polycodegen/runtime",
    "@types/geojson",
    "@types/estree",
    "@octokit/webhooks-types",
  ])
    project.link(name);
  for (const mode of MODES) {
    const polycodegen = { optimize: mode, runtime: "@polycodegen/runtime" };
    project.writeAll({
      [`${mode}/package.json`]: { type: "module", polycodegen },
      [`${mode}/types.ts`]: TYPES,
    });
  }
  project.generate(...MODES);
  typeErrors = project.typeErrors().filter((line) => !line.startsWith(" "));
});

test("the output compiles", () =>
  expect(typeErrors.filter((line) => !line.startsWith("verdicts.ts("))).toEqual([]));

describe.each(MODES)("optimized for %s", (mode) => {
  let codecs;
  beforeAll(() => void (codecs = project.load(`${mode}/types.codec.ts`)));

  test("country borders keep every coordinate", () => {
    const text = readPackageFile("@geo-maps/countries-land-10km/map.geo.json");
    const value = codecs.unmarshalGeo(text);
    expect(value.features.length).toBeGreaterThan(200);
    probe(codecs.GeoCodec).reads(text, JSON.parse(text));
    probe(codecs.GeoCodec).reads(codecs.marshalGeo(value), JSON.parse(text));
  });

  test("a fault in GeoJSON is found where it is", () => {
    const { rejects } = probe(codecs.GeoCodec);
    rejects(`{"type":"Polygon","coordinates":[[[0,0],[1,null]]]}`, "type coordinates.0.1.1");
    rejects(
      `{"type":"GeometryCollection","geometries":[{"type":"Circle"}]}`,
      "unknown_variant geometries.0.type",
    );
  });

  test("a syntax tree prints the same program after a round trip", () => {
    const modern =
      "class A { static #x = /a/giu; async *f({ b = 2n ** 64n }, ...c) { yield `${b?.[c]}`; } }";
    const tree = parse(readPackageFile("acorn") + modern, { ecmaVersion: "latest" });
    expect(generate(codecs.unmarshalSyntax(codecs.marshalSyntax(tree)))).toBe(generate(tree));
  });

  test("a webhook payload is accepted exactly when the compiler accepts it", () => {
    const refused = typeErrors.flatMap((line) => /^verdicts\.ts\((\d+),/.exec(line)?.[1] ?? []);
    expect(refused.length).toBeGreaterThan(0);
    expect(refused.length).toBeLessThan(payloads.length / 2);
    const verdicts = payloads.map((payload) =>
      codecs.WebhookCodec.safeUnmarshal(JSON.stringify(payload)),
    );
    expect(verdicts.flatMap(({ ok }, index) => (ok ? [] : String(index + 1)))).toEqual(refused);
  });

  test("an accepted webhook payload keeps its keys and values", () => {
    for (const payload of payloads) {
      const { ok, value } = codecs.WebhookCodec.safeDecode(payload);
      if (!ok) continue;
      expect(Object.keys(value).sort()).toEqual(Object.keys(payload).sort());
      expect(payload).toMatchObject(value);
      expect(codecs.unmarshalWebhook(codecs.marshalWebhook(value))).toEqual(value);
    }
  });
});
