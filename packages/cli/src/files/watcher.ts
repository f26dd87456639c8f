import fs from "node:fs";
import { watch } from "chokidar";
import type { FSWatcher } from "chokidar";
import { RELEVANT_NAME } from "./disk.js";
import type { Disk } from "./disk.js";
import { ancestors, folderOf, isInstalled } from "./paths.js";

/** What is looked for in every folder up to the root, which is too far to watch. */
const SOUGHT_UPWARDS =
  /\/(?:(?:package|tsconfig)\.json|node_modules|\.git|\.gitignore|\.editorconfig)$/;

/**
 * Watches the folders that a run depended on. Folders rather than files, because that also
 * catches new files and editors that save by renaming.
 */
export class FolderWatcher {
  readonly #onError: (error: Error) => void;
  readonly #watchers = new Map<string, FSWatcher>();
  #hasEvent = false;
  #wake: (() => void) | undefined;

  constructor(onError: (error: Error) => void) {
    this.#onError = onError;
  }

  async follow(disk: Disk, typeFiles: readonly string[]): Promise<void> {
    const wanted = new Map(foldersOf(disk, typeFiles).map(identifyExisting));
    for (const [identity, watcher] of this.#watchers) {
      if (wanted.has(identity)) continue;
      this.#watchers.delete(identity);
      await watcher.close();
    }
    const added = [...wanted].filter(([identity]) => !this.#watchers.has(identity));
    await Promise.all(added.map(([identity, folder]) => this.#start(identity, folder)));
  }

  /** Resolves at once if there has been an event since the last call. */
  async nextEvent(): Promise<void> {
    if (!this.#hasEvent) await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#hasEvent = false;
  }

  #start(identity: string, folder: string): Promise<void> {
    const notify = (): void => {
      this.#hasEvent = true;
      this.#wake?.();
    };
    const watcher = watch(folder, {
      depth: 0,
      ignoreInitial: true,
      ignored: (path, stats) => !!stats?.isFile() && !RELEVANT_NAME.test(path),
    });
    this.#watchers.set(identity, watcher);
    // Raw events too, since chokidar drops a change that closely follows another.
    watcher.on("all", notify).on("raw", notify);
    watcher.on("error", (error) => this.#onError(error as Error));
    return new Promise((resolve) => watcher.once("ready", resolve).once("error", () => resolve()));
  }
}

function foldersOf(disk: Disk, typeFiles: readonly string[]): string[] {
  const consulted = disk.consultedPaths.filter(
    (path) => !isInstalled(path) && (!SOUGHT_UPWARDS.test(path) || fs.existsSync(path)),
  );
  const types = typeFiles.filter((file) => fs.existsSync(file));
  return [...new Set([...disk.listedFolders, ...[...consulted, ...types].map(folderOf)])];
}

/**
 * The folder, or the nearest parent in which it could appear. Its identity changes when it is
 * deleted and made again, as by a change of branch, after which the old watcher hears nothing.
 */
function identifyExisting(wanted: string): [identity: string, folder: string] {
  for (const folder of ancestors(wanted)) {
    try {
      const stats = fs.statSync(folder);
      if (stats.isDirectory()) return [`${stats.ino} ${stats.birthtimeMs} ${folder}`, folder];
    } catch {
      // Try its parent.
    }
  }
  return [wanted, wanted];
}
