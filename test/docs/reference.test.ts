// Runs the examples and the tables of the reference pages.
import fs from "node:fs";
import path from "node:path";
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import { alias, createSuite } from "../codecs/suite.js";
import { ROOT } from "../support/project.js";
import { declarationsOf, findWorked, rowsOf, sectionsOf } from "./blocks.js";
import { checkResults } from "./examples.js";

const PAGES_WITH_TABLES = ["types.md", "unions.md", "options.md"];
const PAGES = [...PAGES_WITH_TABLES, "foreign-types.md"];
const { check, refuse } = createSuite();

const evaluate = (code: string, scope: object) =>
  compileFunction(`return ${code}`, Object.keys(scope))(...Object.values(scope));

/** How a row is run, by a heading that its table has. */
const TABLES = {
  "In memory"(name, row, declarations) {
    const [option = ""] = row.Option ?? [];
    const source = row.Field
      ? alias(`{\n/** @json ${option} */\n${row.Field.join(";\n")} }`, "", declarations)
      : alias(row.Type[0], option, declarations);
    check(name, source, (t, m) => {
      const value = evaluate(row["In memory"][0], m);
      t.pairsAsText(value, row.JSON[0]);
      for (const text of row["Also reads"] ?? []) t.reads(text, value);
    });
  },

  "Absent key"(name, { Field: [field], ...row }) {
    check(name, alias(`{ ${field} }`, "", "type V = number;"), (t, m) => {
      for (const [text, [result]] of [
        ["{}", row["Absent key"]],
        [`{"a":null}`, row["`null`"]],
      ]) {
        if (result.startsWith("{")) t.reads(text, evaluate(result, m));
        else t.rejects(text, `${result} a`);
      }
      const [written] = row["Writing `undefined`"];
      if (written.startsWith("{")) t.writes({ a: undefined }, written);
      else t.refuses({ a: undefined }, `${written} a`);
    });
  },

  Square(name, { Options, Square, Dot, "Dot is also read from": others }) {
    const union = `{ kind: "square"; width: number } | { kind: "dot" }`;
    check(name, alias(union, Options[0]), (t) => {
      t.pairs({ kind: "square", width: 4 }, Square[0]);
      t.pairs({ kind: "dot" }, Dot[0]);
      for (const text of others) t.reads(text, { kind: "dot" });
    });
  },

  "`userID`"(name, { Rule: [rule], ...columns }) {
    const fields = Object.keys(columns).map((heading) => heading.replaceAll("`", ""));
    const type = `{ ${fields.map((field) => `${field}: number`).join("; ")} }`;
    const withKeys = (keys) => Object.fromEntries(keys.map((key, index) => [key, index]));
    check(name, alias(type, `rename=${rule}`), (t) =>
      t.pairs(withKeys(fields), JSON.stringify(withKeys(Object.values(columns).flat()))),
    );
  },
};

for (const page of PAGES) {
  // Recipes need their packages, and run in test/projects.
  const [text] = fs.readFileSync(path.join(ROOT, "docs", page), "utf8").split(/^## Recipes/m);
  const sections = sectionsOf(text);
  const found = { examples: 0, rows: 0 };

  for (const section of sections) {
    for (const { title, files, json, results, errors, warnings } of findWorked(section)) {
      const name = `${page}: ${title}`;
      const run = (_, m) => results && checkResults({ json, results }, m);
      if (errors.length > 0) refuse(name, files, ...errors);
      else check(name, files, run, warnings);
      found.examples++;
    }
    for (const row of rowsOf(section)) {
      const heading = Object.keys(TABLES).find((heading) => heading in row);
      if (!heading) continue;
      const name = `${page}: ${section.title}: ${Object.values(row)[0].join(", ")}`;
      TABLES[heading](name, row, declarationsOf(section));
      found.rows++;
    }
  }

  test(`${page} has examples and tables that run`, () => {
    expect(found.examples).toBeGreaterThan(0);
    expect(found.rows > 0).toBe(PAGES_WITH_TABLES.includes(page));
  });
}
