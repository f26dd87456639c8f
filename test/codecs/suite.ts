// Generates and compiles all cases of a test file at once, and runs each under both --optimize values.
import { beforeAll, expect, test } from "vitest";
import { createProject, STRICTEST } from "../support/project.js";
import type { Project } from "../support/project.js";
import { probe } from "./probe.js";
import type { Probe } from "./probe.js";

const MODES = ["speed", "size"];

/** The text of `types.ts`, or several files. A `package.json` among them adds to the options. */
type Source = string | Record<string, string>;

/** `t` probes the type named T, and `m` holds every export of the sources and their output. */
type Body = (t: Probe, m: ReturnType<Project["load"]>) => void;

interface Case {
  folder: string;
  files: Record<string, string>;
  diagnostics: string[];
}

/** The source of a `@codec` alias named T. */
export function alias(type: string, options = "", declarations = "") {
  return `${declarations}\n/** @codec ${options} */\nexport type T = ${type};\n`;
}

export function createSuite() {
  const cases: Case[] = [];
  let project: Project;
  let typeErrors: string[];

  beforeAll(() => {
    project = createProject({
      // The cases declare enums and parameter properties.
      "tsconfig.json": { compilerOptions: { ...STRICTEST, erasableSyntaxOnly: false } },
    });
    project.link("@polycodegen/runtime");
    const sources = cases.flatMap(({ files }) => Object.values(files));
    if (sources.some((text) => text.includes(`from "type-fest"`))) project.link("type-fest");
    generate(project, cases);
    typeErrors = project.typeErrors();
  });

  function add(source: Source) {
    const files = typeof source === "string" ? { "types.ts": source } : source;
    const added: Case = { folder: `case${cases.length}`, files, diagnostics: [] };
    cases.push(added);
    return added;
  }

  return {
    /** A case that generates, with exactly the given warnings, compiles, and passes `body`. */
    check(name: string, source: Source, body: Body, warnings: RegExp[] = []) {
      const { folder, files, diagnostics } = add(source);
      test.each(MODES)(`${name} (%s)`, (mode) => {
        expect(diagnostics, diagnostics.join("\n")).toEqual(matching("warning", warnings));
        const isOwn = (line: string) => line.startsWith(`${mode}/${folder}/`);
        const isOfNoCase = (line: string) => !/^(\s|\w+\/case\d+\/)/.test(line);
        const errors = typeErrors.filter((line) => isOwn(line) || isOfNoCase(line));
        expect(errors, errors.join("\n")).toEqual([]);
        const modules = Object.keys(files)
          .filter((file) => !file.includes("node_modules") && !file.endsWith(".json"))
          .flatMap((file) => [file, file.replace(/\.ts$/, ".codec.ts")])
          .map((file) => `${mode}/${folder}/${file}`);
        const exports = project.loadWithSharedRuntime(
          ...modules.filter((file) => project.exists(file)),
        );
        body(probe(exports.TCodec), exports);
      });
    },

    /** A case that gets exactly these errors. */
    refuse(name: string, source: Source, ...errors: RegExp[]) {
      const { diagnostics } = add(source);
      test(`refuses ${name}`, () =>
        expect(diagnostics, diagnostics.join("\n")).toEqual(matching("error", errors)));
    },
  };
}

function matching(severity: string, patterns: RegExp[]) {
  return patterns.map(({ source }) => expect.stringMatching(`^${severity}: [^]*(?:${source})`));
}

function generate(project: Project, cases: Case[]) {
  for (const mode of MODES) {
    const config = { optimize: mode, runtime: "@polycodegen/runtime" };
    const withConfig = (text: string) => {
      const own = JSON.parse(text);
      return { type: "module", ...own, polycodegen: { ...config, ...own.polycodegen } };
    };
    project.write(`${mode}/package.json`, withConfig("{}"));
    for (const { folder, files } of cases)
      for (const [file, text] of Object.entries(files))
        project.write(
          `${mode}/${folder}/${file}`,
          file === "package.json" ? withConfig(text) : text,
        );
  }

  const { status, stderr } = project.run(["."]);
  for (const block of stderr.split("\n\n")) {
    const [, index, text] = /^speed\/case(\d+)\/\S+ ([^]*)/.exec(block) ?? [];
    if (text) cases[Number(index)].diagnostics.push(text);
  }
  if (status === 0) return;

  // An error keeps every file from being written, so go on without the cases that have one.
  for (const { folder, diagnostics } of cases)
    if (diagnostics.some((text) => text.startsWith("error")))
      for (const mode of MODES) project.remove(`${mode}/${folder}`);
  project.generate(".");
}
