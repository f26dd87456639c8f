import { readFileSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { choiceHint, SETTINGS } from "../config/settings.js";
import type { Settings, SettingSpec } from "../config/settings.js";

export interface Request {
  /** The options given as flags, with paths as they were typed. */
  flags: Settings;
  argv: readonly string[];
}

const EXAMPLES = `
Mark a type, and run polycodegen to write shapes.codec.ts beside shapes.ts:

  /** @codec */
  export type Shape = Square | Circle;

Examples:
  polycodegen                          everything under src
  polycodegen "src/api/**/*.ts"        only these files
  polycodegen --watch                  regenerate while you edit
  polycodegen --check                  in CI: fail if the output is out of date
  polycodegen --against origin/main    in CI: fail if a change breaks stored JSON
  polycodegen --out-dir src/generated  keep the output in one place

Options can also stand, in camelCase, under "polycodegen" in package.json.
Exit status: 0 done, 1 --check found differences or --against a break, 2 an error.`;

/** Returns an exit status when there is nothing to run: help, the version or a wrong flag. */
export function parseArguments(argv: readonly string[]): Request | number {
  const command = new Command("polycodegen")
    .description("Generates fast, checked JSON codecs from TypeScript types.")
    .argument("[paths...]", "files, folders or globs (default: src if it exists, else .)");
  for (const spec of Object.values<SettingSpec>(SETTINGS)) {
    command.addOption(toFlag(spec));
    // To switch off what package.json switches on.
    const negated = spec.flag.replace(/.*--/, "--no-");
    if (spec.values === "boolean") command.addOption(new Option(negated).hideHelp());
  }
  command
    .version(readVersion(), "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("Run polycodegen --help for the options.")
    .exitOverride();
  try {
    command.parse(argv, { from: "user" });
    const flags = command.opts<Settings>();
    if (flags.check && flags.watch) command.error("error: --check cannot be used with --watch");
    if (flags.against && flags.watch) command.error("error: --against cannot be used with --watch");
    if (flags.compatibility && !flags.against)
      command.error("error: --compatibility needs --against");
    return { flags: { ...flags, ...(command.args.length > 0 && { paths: command.args }) }, argv };
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : 2;
  }
}

function toFlag({ flag, help, values }: SettingSpec): Option {
  const option = new Option(flag, help);
  if (values === "boolean") return option;
  return option.argParser((value) => {
    if (values !== "string" && !values.includes(value)) {
      throw new InvalidArgumentError(choiceHint(value, values));
    }
    if (value === "" || value.startsWith("--")) throw new InvalidArgumentError("It needs a value.");
    return value;
  });
}

function readVersion(): string {
  // Relative to the bundle in dist/.
  const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}
