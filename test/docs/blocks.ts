// Finds the worked examples in a reference page. docs/testing.md says how one is written.
import assert from "node:assert/strict";

export interface Section {
  title: string;
  text: string;
}

export interface Worked {
  title: string;
  files: Record<string, string>;
  json: string;
  /** The `js` block. An example of a diagnostic needs none. */
  results?: string;
  errors: RegExp[];
  warnings: RegExp[];
}

const BLOCK = /^```(ts|js|json)\n(.*?)\n```$/gms;

export function sectionsOf(page: string): Section[] {
  return page
    .replaceAll("\r\n", "\n")
    .split(/^#+ /m)
    .map((text) => ({ title: text.slice(0, text.indexOf("\n")), text }));
}

function stated(severity: string, code: string) {
  return [...code.matchAll(new RegExp(`// ${severity}: (.+)`, "g"))].map(
    ([, text]) => new RegExp(text.replace(/[^\w\s]/g, "\\$&")),
  );
}

/** A block with `@codec` starts an example, which takes the other files and JSON before it. */
export function findWorked({ title, text }: Section): Worked[] {
  const found: Worked[] = [];
  let files: Record<string, string> = {};
  let json = "";
  for (const [, language, code] of text.matchAll(BLOCK)) {
    const named = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1];
    if (language === "js") {
      const last = found.at(-1);
      assert.ok(last && !last.results, `"${title}" has results that follow no @codec type`);
      last.results = code;
    } else if (language === "json") {
      if (code.includes('"polycodegen"')) files["package.json"] = code;
      else json = code;
    } else if (code.includes("@codec")) {
      const [errors, warnings] = [stated("error", code), stated("warning", code)];
      files[named ?? "types.ts"] = code;
      found.push({ title: `${title} (${found.length + 1})`, files, json, errors, warnings });
      [files, json] = [{}, ""];
    } else if (named) {
      files[named] = code;
    }
  }
  for (const { results, errors, warnings } of found)
    assert.ok(results ?? errors[0] ?? warnings[0], `an example in "${title}" states no result`);
  return found;
}

/** The section's other `ts` blocks, which declare what its tables use. */
export function declarationsOf({ text }: Section) {
  return [...text.matchAll(BLOCK)]
    .filter(([, language, code]) => language === "ts" && !/@codec|^\/\/ \S+\.ts\n/.test(code))
    .map(([, , code]) => code)
    .join("\n");
}

/** Each row of the section's tables, as the code spans under each heading. */
export function rowsOf({ text }: Section): Record<string, string[]>[] {
  const cellsOf = (line: string) => line.split(/(?<!\\)\|/).slice(1, -1);
  const spansOf = (cell: string) =>
    [...cell.matchAll(/(`+)(.+?)\1(?!`)/g)].map(([, , span]) => span.replaceAll("\\|", "|").trim());
  return (text.match(/(?:^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [headings, , ...rows] = table.trimEnd().split("\n").map(cellsOf);
    return rows.map((cells) =>
      Object.fromEntries(cells.map((cell, index) => [headings[index].trim(), spansOf(cell)])),
    );
  });
}
