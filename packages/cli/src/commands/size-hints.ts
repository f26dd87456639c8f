import { display } from "../files/paths.js";
import type { Change } from "../output/changes.js";

/** More than anyone reviews, and enough to slow an editor down. */
const MANY_LINES = 20_000;

/** Says how to shrink each very large file that a run has written. */
export function sizeHints(changes: readonly Change[]): string[] {
  return changes.flatMap(({ file, after }) => {
    const lines = after === undefined || file.endsWith(".json") ? 0 : after.split("\n").length - 1;
    if (lines <= MANY_LINES) return [];
    return [
      `hint: ${display(file)} has ${lines.toLocaleString("en-US")} lines. For fewer, mark only ` +
        "the members and fields that you use (Extract, Pick), set only=read or only=write, or " +
        "pass --optimize size.",
    ];
  });
}
