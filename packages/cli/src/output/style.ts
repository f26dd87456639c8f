/** Finds the style in which a project wants its files: Prettier's options for each. */
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import * as prettier from "prettier";
import type { Disk } from "../files/disk.js";
import { ancestors, folderOf, absolutePath, slashes } from "../files/paths.js";

/** What configures Prettier in one folder. */
export interface StyleSource {
  /** The names and texts of the configuration's files; empty if there are none. */
  fingerprint: string;
  /** Whether the configuration is a module that has changed since this process imported it. */
  isStale: boolean;
}

/** The text that each configuration module had when Node imported it, which it does only once. */
const IMPORTED = new Map<string, string | undefined>();

/** Going through the disk also makes `--watch` follow the configuration, and notice a new one. */
export async function findStyleSource(file: string, disk: Disk): Promise<StyleSource> {
  const folders = ancestors(folderOf(file));
  for (const folder of folders)
    if (disk.kind(absolutePath(folder, "package.json"))) disk.list(folder);
  const config = slashes((await prettier.resolveConfigFile(file)) ?? "");
  if (/\.[cm]?[jt]s$/.test(config) && !IMPORTED.has(config))
    IMPORTED.set(config, disk.read(config));
  return {
    fingerprint: [config, ...folders.map((folder) => absolutePath(folder, ".editorconfig"))]
      .filter((each) => each !== "" && disk.read(each) !== undefined)
      .map((each) => JSON.stringify([each, disk.read(each)]))
      .join(),
    isStale: IMPORTED.has(config) && IMPORTED.get(config) !== disk.read(config),
  };
}

const RESOLVER = `
  const { parentPort, workerData } = require("node:worker_threads");
  parentPort.on("message", async (file) => {
    const prettier = await import(workerData);
    const style = await prettier.resolveConfig(file, { editorconfig: true });
    parentPort.postMessage(JSON.stringify({ ...style, plugins: [] }));
  });`;

/** Resolves the styles of one run. A changed module is imported in a new thread, which has no cache. */
export class StyleResolver {
  #thread: Worker | undefined;

  async resolve(file: string, { fingerprint, isStale }: StyleSource): Promise<prettier.Options> {
    if (!fingerprint) return {};
    if (!isStale) return (await prettier.resolveConfig(file, { editorconfig: true })) ?? {};
    this.#thread ??= new Worker(RESOLVER, {
      eval: true,
      workerData: import.meta.resolve("prettier"),
    });
    this.#thread.postMessage(file);
    const [style] = (await once(this.#thread, "message")) as [string];
    return JSON.parse(style) as prettier.Options;
  }

  async close(): Promise<void> {
    await this.#thread?.terminate();
  }
}
