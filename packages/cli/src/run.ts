// Bundled apart from bin.ts, so that --help and --version do not load the compiler.
import { against } from "./commands/against.js";
import type { Request } from "./commands/arguments.js";
import { attempt, EXIT, reportThrown } from "./commands/attempt.js";
import { check } from "./commands/check.js";
import { Terminal } from "./commands/terminal.js";
import { watch } from "./commands/watch.js";
import { write } from "./commands/write.js";
import { Packages, withAbsolutePaths } from "./config/packages.js";
import { Diagnostics } from "./diagnostics/diagnostic.js";
import { Disk } from "./files/disk.js";
import { realFolder } from "./files/paths.js";
import { Generator } from "./pipeline/generator.js";

/** Carries out the command line, and returns the exit status. */
export async function run(request: Request): Promise<number> {
  try {
    return await dispatch(request);
  } catch (error) {
    const diagnostics = new Diagnostics();
    reportThrown(error, diagnostics);
    new Terminal(false).report(diagnostics.all, new Disk());
    return EXIT.error;
  }
}

async function dispatch({ flags: given, argv }: Request): Promise<number> {
  const cwd = realFolder(process.cwd());
  const flags = withAbsolutePaths(given, cwd);
  // The generator reads the configuration again on every run, and reports its faults then.
  const options = new Packages(new Disk(), flags, new Diagnostics()).settingsFor(cwd);
  const terminal = new Terminal(options.quiet ?? false);
  const generator = new Generator(flags, cwd);
  if (flags.against !== undefined) {
    const { check: isChecked = false, denyWarnings: deniesWarnings = false } = options;
    const status = isChecked
      ? check(await attempt(generator, terminal), terminal, argv)
      : EXIT.done;
    if (status === EXIT.error) return status;
    return Math.max(
      status,
      against({ ref: flags.against, flags, cwd, deniesWarnings, isChecked }, terminal),
    );
  }
  if (options.check && !flags.watch)
    return check(await attempt(generator, terminal), terminal, argv);
  if (options.watch) return watch(generator, terminal);
  return write(await attempt(generator, terminal), terminal);
}
