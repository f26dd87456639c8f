import type { ModulePlan } from "../plan/plan.js";
import { printApi, publicNamesOf } from "./api.js";
import { printReader } from "./fast/read.js";
import { printWriter } from "./fast/write.js";
import { Printer } from "./printer.js";
import type { EmitSettings } from "./settings.js";
import { printStep } from "./steps/step.js";
import { literal } from "./syntax.js";

/** The unformatted code of one output file. */
export function emitModule(plan: ModulePlan, settings: EmitSettings): string {
  const emitters = {
    fromJson: printStep("fromJson"),
    toJson: printStep("toJson"),
    read: printReader,
    write: printWriter,
  };
  const printer = new Printer(plan, settings, emitters, plan.codecs.flatMap(publicNamesOf));
  const api = plan.codecs.flatMap((codec) =>
    printApi(printer, codec, settings.optimize === "speed"),
  );
  const { preamble, functions } = printer.printFunctions();
  const runtime = literal(settings.runtimeSpecifier);
  return [
    printer.scope.printImports(),
    `export { CodecError } from ${runtime};\nexport type { Codec, JsonValue } from ${runtime};`,
    ...preamble,
    ...api,
    "// The rest is internal. What it exports is for other generated files.",
    ...functions,
  ].join("\n\n");
}
