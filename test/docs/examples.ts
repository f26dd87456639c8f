// Finds the worked examples in a page of the manual, and checks the results that they state.
import assert from "node:assert/strict";
import { compileFunction } from "node:vm";
import { parse } from "acorn";

export interface Example {
  title: string;
  json: string;
  types: string;
  results: string;
}

/** Each section with code must have exactly one `json`, one `ts` and one `js` block. */
export function findExamples(page: string): Example[] {
  const sections = page.replaceAll("\r\n", "\n").split(/^#{2,} /m);
  return sections
    .filter((section) => section.includes("```"))
    .map((section) => {
      const title = section.slice(0, section.indexOf("\n"));
      const [json, types, results] = ["json", "ts", "js"].map((language) => {
        const blocks = [...section.matchAll(new RegExp(`^\`{3}${language}\n(.*?)\n\`{3}$`, "gms"))];
        assert.equal(blocks.length, 1, `"${title}" needs one ${language} block`);
        return blocks[0][1];
      });
      return { title, json, types, results };
    });
}

const compact = (json: string) => json.replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1");

/** Turns an expression, and the comment that states its result, into an assertion. */
function assertion(expression: string, stated: string): string {
  if (stated === "// => the same JSON") return `assert.equal(${expression}, compact(json));`;

  const value = /^\/\/ => (.+)$/.exec(stated);
  if (value) return `assert.deepEqual(${expression}, ${value[1]});`;

  const error = /^\/\/ throws (?:(\w+) )?at (\[.*\])$/.exec(stated);
  assert.ok(error, `${expression} states no result`);
  const code = error[1] ? `code: "${error[1]}",` : "";
  return `assert.throws(() => ${expression}, { name: "CodecError", ${code} path: ${error[2]} });`;
}

/** Runs the `js` block, in which every expression must be followed by its result. */
export function checkResults(
  { json, results }: Pick<Example, "json" | "results">,
  exported: object,
) {
  const statements = parse(results, { ecmaVersion: "latest" }).body;
  assert.ok(statements.some(({ type }) => type === "ExpressionStatement"));
  const checks = statements.map((statement, index) => {
    if (statement.type !== "ExpressionStatement")
      return results.slice(statement.start, statement.end);
    const { start, end } = statement.expression;
    const stated = results.slice(statement.end, statements[index + 1]?.start).trim();
    return assertion(results.slice(start, end), stated);
  });
  const scope = { ...exported, json, assert, compact };
  compileFunction(checks.join("\n"), Object.keys(scope))(...Object.values(scope));
}
