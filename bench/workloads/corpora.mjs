// Published data, from its npm packages.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { CACHE } from "../support/paths.mjs";

const require = createRequire(import.meta.url);
const readPackageFile = (name) => fs.readFileSync(require.resolve(name), "utf8");

export const countryBorders = () => readPackageFile("@geo-maps/countries-land-10km/map.geo.json");

export const webhookPayloads = () =>
  require("@octokit/webhooks-examples").flatMap((event) => event.examples);

/** Acorn's tree of its own source. A `RegExp` has no JSON form, and ESTree allows `null` for it. */
export function syntaxTrees() {
  const tree = require("acorn").parse(readPackageFile("acorn"), { ecmaVersion: 2025 });
  return [JSON.parse(JSON.stringify(tree, (_, value) => (value instanceof RegExp ? null : value)))];
}

const corpusFile = (type) => path.join(CACHE, `${type}.corpus.json`);

/**
 * Keeps the documents that fit the type, each as it was published and without its undeclared keys.
 * Saved, so that no peer's process has to load our codec.
 */
export function saveCorpus(type, documents, codec) {
  const fitting = documents.flatMap((document) => {
    const { ok, value } = codec.safeDecode(document);
    return ok ? [{ text: JSON.stringify(document), value }] : [];
  });
  if (fitting.length === 0) throw new Error(`No document fits ${type}`);
  fs.writeFileSync(corpusFile(type), JSON.stringify(fitting));
}

export function loadCorpus(type) {
  const fitting = JSON.parse(fs.readFileSync(corpusFile(type), "utf8"));
  return { texts: fitting.map(({ text }) => text), values: fitting.map(({ value }) => value) };
}
