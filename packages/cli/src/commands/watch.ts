import { setTimeout as sleep } from "node:timers/promises";
import { FolderWatcher } from "../files/watcher.js";
import type { Generator } from "../pipeline/generator.js";
import { attempt } from "./attempt.js";
import type { Attempt } from "./attempt.js";
import type { Terminal } from "./terminal.js";
import { write } from "./write.js";

/** Lets an editor finish a save that takes several steps. */
const SETTLE_MS = 30;

/** Regenerates whenever something that the last run read has changed, until the process is ended. */
export async function watch(generator: Generator, terminal: Terminal): Promise<never> {
  const watcher = new FolderWatcher((error) =>
    terminal.printError(`cannot watch: ${error.message}`),
  );
  for (let isFirst = true; ; isFirst = false) {
    const result = await attempt(generator, terminal);
    write(result, terminal);
    await watcher.follow(result.disk, result.typeFiles);
    if (isFirst) terminal.info("Watching for changes. Press Ctrl+C to stop.");
    // Events only say when to look. Comparing also catches what changed during the run.
    while (!hasChanged(result)) {
      await watcher.nextEvent();
      await sleep(SETTLE_MS);
      await watcher.follow(result.disk, result.typeFiles);
    }
    terminal.restartClock();
  }
}

function hasChanged({ disk }: Attempt): boolean {
  try {
    return disk.hasChanged();
  } catch {
    // The next run reports whatever has become unreadable.
    return true;
  }
}
