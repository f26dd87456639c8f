import type { ModulePlan } from "../wire/module.js";
import { printApi, reservedNamesOf } from "./api/api.js";
import { printDerived } from "./api/derived.js";
import { Printer } from "./code/printer.js";
import type { EmitSettings } from "./code/settings.js";
import { shareEqualDefinitions } from "./code/share.js";
import { literal } from "./code/syntax.js";
import { printReader } from "./reader/read.js";
import { printWriter } from "./writer/write.js";
import { printStep } from "./steps/step.js";

/** The unformatted code of one output file. */
export function emitModule(planned: ModulePlan, settings: EmitSettings): string {
  const plan = shareEqualDefinitions(planned);
  const emitters = {
    fromJson: printStep("fromJson"),
    toJson: printStep("toJson"),
    read: printReader,
    write: printWriter,
  };
  const printer = new Printer(plan, settings, emitters, plan.codecs.flatMap(reservedNamesOf));
  const api = plan.codecs.flatMap((codec) =>
    printApi(printer, codec, settings.optimize === "speed"),
  );
  const derived = printDerived(printer, planned, plan, settings);
  const { preamble, functions } = printer.printFunctions();
  const runtime = literal(settings.runtimeSpecifier);
  return [
    printer.scope.printImports(),
    `export { CodecError } from ${runtime};\nexport type { Codec, JsonValue } from ${runtime};`,
    ...preamble,
    ...api,
    ...derived.exported,
    "// The rest is internal. What it exports is for other generated files.",
    ...functions,
    ...derived.internal,
  ].join("\n\n");
}
