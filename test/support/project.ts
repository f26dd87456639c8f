// Throwaway projects outside the checkout, in which tests run the built CLI as a user would.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect } from "vitest";
import { createFolder } from "./folders.js";
import { runWarm } from "./warm-cli.mjs";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = path.join(ROOT, "packages/cli/dist/bin.js");

/** The strictest options that generated code has to compile under. */
export const STRICTEST = {
  target: "es2022",
  module: "nodenext",
  lib: ["es2022", "dom"],
  types: [],
  noEmit: true,
  skipLibCheck: true,
  strict: true,
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  noFallthroughCasesInSwitch: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
};

/** Text, bytes, or an object to be written as JSON. `null` leaves out a default file. */
export type Files = Record<string, string | Uint8Array | object | null>;

export interface RunOptions {
  /** Relative to the project. */
  cwd?: string;
  env?: Record<string, string>;
}

const require = createRequire(import.meta.url);

/** TypeScript 7, which is many times as fast. test/projects tries the older compilers. */
const TSC = path.join(ROOT, "node_modules/typescript-native/bin/tsc");

/** A project with `files`, by default an ES module package with a strict tsconfig over `src`. */
export function createProject(files: Files = {}) {
  const project = new Project();
  project.writeAll({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: STRICTEST, include: ["src"] },
    ...files,
  });
  return project;
}

export class Project {
  readonly dir = createFolder();
  #bundles = 0;

  path(file: string) {
    return path.join(this.dir, file);
  }

  exists(file: string) {
    return fs.existsSync(this.path(file));
  }

  read(file: string) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  write(file: string, content: NonNullable<Files[string]>) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), isRaw ? content : JSON.stringify(content, null, 2));
  }

  writeAll(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      if (content !== null) this.write(file, content);
    }
  }

  remove(file: string) {
    fs.rmSync(this.path(file), { recursive: true });
  }

  /** Every file under `folder`, sorted, relative to the project and with forward slashes. */
  list(folder = ".") {
    return fs
      .readdirSync(this.path(folder), { recursive: true, encoding: "utf8" })
      .map((file) => path.join(folder, file).replaceAll(path.sep, "/"))
      .filter((file) => fs.lstatSync(this.path(file)).isFile())
      .sort();
  }

  /** Makes a package of the workspace, or the built runtime, resolvable from the project. */
  link(name: string) {
    const target = name === "@polycodegen/runtime" ? "packages/runtime" : `node_modules/${name}`;
    const link = this.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(path.join(ROOT, target)), link, "junction");
  }

  /** Runs the CLI, without the cost of a process. `output` is stdout followed by stderr. */
  run(args: string[] = [], options: RunOptions = {}) {
    const { status, stdout, stderr } = runWarm(CLI, args, this.#spawnOptions(options));
    return { status, stdout, stderr, output: stdout + stderr };
  }

  /** Like `run`, where the process itself is the subject. */
  runProcess(args: string[] = [], options: RunOptions = {}) {
    return this.node([CLI, ...args], options);
  }

  /** Runs the CLI, expects it to succeed, and returns its output. */
  generate(...args: string[]) {
    const { status, output } = this.run(args);
    expect(status, output).toBe(0);
    return output;
  }

  /** Starts the CLI without waiting for it. */
  start(args: string[] = [], options: RunOptions = {}) {
    return spawn(process.execPath, [CLI, ...args], this.#spawnOptions(options));
  }

  node(args: string[], options: RunOptions = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      ...this.#spawnOptions(options),
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      timeout: 170_000,
    });
    return { status, stdout, stderr, output: stdout + stderr };
  }

  /** What the compiler reports for the project; empty when it compiles. */
  typeErrors(tsconfig = "tsconfig.json") {
    const { status, output } = this.node([TSC, "-p", tsconfig, "--pretty", "false"]);
    return status === 0 ? [] : output.trim().split("\n");
  }

  /** Bundles the given modules together, so that they share classes, and returns their exports. */
  load(...modules: string[]) {
    return this.#bundle(modules, []);
  }

  /** Like `load`, and far quicker: the linked runtime package is required, once for all callers. */
  loadWithSharedRuntime(...modules: string[]) {
    return this.#bundle(modules, ["@polycodegen/runtime"]);
  }

  /** Like `load`, with the linked `packages` left out of the bundle, and so shared with the test. */
  loadBeside(packages: string[], ...modules: string[]) {
    return this.#bundle(modules, packages);
  }

  #bundle(modules: string[], external: string[]) {
    const outfile = this.path(`.bundles/${this.#bundles++}.cjs`);
    const contents = modules.map((file) => `export * from ${JSON.stringify(`./${file}`)};`);
    buildSync({
      stdin: { contents: contents.join("\n"), resolveDir: this.dir },
      bundle: true,
      external,
      keepNames: true,
      platform: "node",
      format: "cjs",
      banner: { js: `"use strict";` },
      logLevel: "silent",
      outfile,
    });
    const exports = require(outfile);
    delete require.cache[outfile];
    return exports;
  }

  #spawnOptions({ cwd = ".", env }: RunOptions) {
    return { cwd: this.path(cwd), env: { ...process.env, NO_COLOR: "1", ...env } };
  }
}
