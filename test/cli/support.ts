import fs from "node:fs";
import { expect } from "vitest";
import type { Project, RunOptions } from "../support/project.js";

export const RUNTIME = "src/polycodegen.runtime.ts";

/** A source file with one @codec interface. */
export const codec = (name: string, fields = "id: number") =>
  `/** @codec */\nexport interface ${name} { ${fields} }\n`;

/** Runs the CLI, expects the status, and returns its output. */
export function exits(project: Project, status: number, args: string[] = [], options?: RunOptions) {
  // Node reads some variables, such as NODE_OPTIONS, only as it starts.
  const result = options?.env ? project.runProcess(args, options) : project.run(args, options);
  expect(result.status, result.output).toBe(status);
  expect(result.output).not.toMatch(/internal error|^\s+at .*:\d+:\d+\)?$/m);
  return result.output;
}

/** Every file's bytes and inode, which a rewrite changes even when the bytes stay. */
export function snapshot(project: Project) {
  return project
    .list()
    .map((file) => [file, project.read(file), fs.statSync(project.path(file)).ino]);
}

export function outputs(project: Project) {
  return project
    .list()
    .filter((file) => /\.(?:codec\.[cm]?ts|runtime\.ts|schema\.json)$/.test(file));
}

export function importsOf(project: Project, file: string) {
  const found = [...project.read(file).matchAll(/\bfrom ["'](.*)["'];?$/gm)];
  return [...new Set(found.map(([, specifier]) => specifier))].sort();
}

/** With the runtime as a package, a run has far less to format. */
export const WITH_RUNTIME = {
  "package.json": { type: "module", dependencies: { "@polycodegen/runtime": "*" } },
};
