import { structuredPatch } from "diff";
import { normalize } from "../files/decode.js";
import { display, printable } from "../files/paths.js";
import type { Change } from "../output/changes.js";
import { EXIT, reportFailure, reportNoTypes } from "./attempt.js";
import type { Attempt } from "./attempt.js";
import type { Colors } from "./code-frames.js";
import { count } from "./terminal.js";
import type { Terminal } from "./terminal.js";

const MAX_DIFF_LINES = 12;
/** Finding the shortest diff takes quadratic time in the number of edits. */
const MAX_EDITS = 1000;

/** Lists what a run would change, and returns the exit status. */
export function check(result: Attempt, terminal: Terminal, argv: readonly string[]): number {
  if (reportFailure(result, terminal)) return EXIT.error;
  const { changes, outputs } = result;
  const { colors } = terminal;
  if (changes.length === 0) {
    if (reportNoTypes(result, terminal)) return EXIT.error;
    terminal.info(`${count(outputs.length, "file")} up to date in ${terminal.elapsed}`);
    return EXIT.done;
  }
  for (const change of changes) {
    const state = change.before === undefined ? "missing" : change.after ? "stale" : "orphaned";
    terminal.print(`${colors.yellow(state)}: ${display(change.file)}`);
    terminal.info(shortDiff(change, colors));
  }
  const command = ["npx", "polycodegen", ...argv.filter(isForWriting).map(quote)];
  // Without the flag, it was package.json that asked for a check.
  if (!argv.includes("--check")) command.splice(2, 0, "--no-check");
  terminal.print(
    `${count(changes.length, "file")} out of date. Run: ${colors.bold(command.join(" "))}`,
  );
  return EXIT.differences;
}

/** Leaves out the flags that keep a run from writing, and their values. */
function isForWriting(arg: string, index: number, argv: readonly string[]): boolean {
  const compares = /^--(?:against|compatibility)$/;
  return (
    arg !== "--check" &&
    !compares.test(arg.replace(/=.*/s, "")) &&
    !compares.test(argv[index - 1] ?? "")
  );
}

function shortDiff({ before = "", after = "" }: Change, colors: Colors): string {
  const lines = diffLines(before, normalize(after));
  // A whole file's first line is all that is worth showing of it.
  const limit = before && after ? MAX_DIFF_LINES : 1;
  const shown = lines.slice(0, limit).map((line) => {
    const paint = { "+": colors.green, "-": colors.red }[line.charAt(0)] ?? colors.dim;
    return paint(printable(line));
  });
  if (lines.length > limit)
    shown.push(colors.dim(`… and ${count(lines.length - limit, "more line")}`));
  return shown.map((line) => `  ${line}\n`).join("");
}

function diffLines(before: string, after: string): string[] {
  const options = { context: 1, maxEditLength: MAX_EDITS };
  const patch = before && after && structuredPatch("", "", before, after, "", "", options);
  if (patch) return patch.hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart}`, ...lines]);
  const marked = (text: string, sign: string): string[] =>
    text
      ? text
          .trimEnd()
          .split("\n")
          .map((line) => sign + line)
      : [];
  return [...marked(before, "-"), ...marked(after, "+")];
}

/** Quotes an argument for the user's shell. */
function quote(arg: string): string {
  if (/^[\p{L}\p{N}_@+=:,./-]+$/u.test(arg)) return arg;
  return process.platform === "win32" ? `"${arg}"` : `'${arg.replaceAll("'", `'\\''`)}'`;
}
