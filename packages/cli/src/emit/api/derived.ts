/** Prints the exports that `derive=` adds, and what stands behind them. */
import { derives } from "../../wire/module.js";
import type { CodecPlan, ModulePlan } from "../../wire/module.js";
import type { Printer } from "../code/printer.js";
import type { EmitSettings } from "../code/settings.js";
import { Family, memberName } from "../derive/family.js";
import { printGuards } from "../derive/guards.js";
import { printJsonSchemas, SCHEMAS_FUNCTION } from "../derive/json-schemas.js";
import { Samples } from "../derive/samples.js";
import { WireTypes } from "../derive/wire-types.js";
import { angled, typeTextOf } from "./type-text.js";

export function derivedNamesOf({ name, declaration }: CodecPlan): string[] {
  return [
    ...(derives(declaration, "wire") ? [memberName("wire", name)] : []),
    ...(derives(declaration, "schema") ? [SCHEMAS_FUNCTION] : []),
    ...(derives(declaration, "guard")
      ? [`is${name}`, memberName("guard", name), "guards", "wire"]
      : []),
    ...(derives(declaration, "sample")
      ? [`sample${name}`, memberName("sample", name), "random", "seed"]
      : []),
  ];
}

/** `shared` has one definition for those with equal functions. Types and schemas tell more apart. */
export function printDerived(
  printer: Printer,
  plan: ModulePlan,
  shared: ModulePlan,
  settings: EmitSettings,
): { exported: string[]; internal: string[] } {
  const wire = new WireTypes(new Family(printer, plan, settings, "wire")).printAll();
  const guards = new Family(printer, shared, settings, "guard");
  const samples = new Family(printer, shared, settings, "sample");
  return {
    exported: [
      ...wire.exported,
      ...guards.codecs.map((codec) => printIs(guards, codec)),
      ...samples.codecs.map((codec) => printSample(samples, codec)),
    ],
    internal: [
      ...wire.internal,
      ...printGuards(guards),
      ...new Samples(samples).printAll(),
      ...printJsonSchemas(printer, plan),
    ],
  };
}

function printIs(family: Family, codec: CodecPlan): string {
  const { printer } = family;
  const { type, typeParameters, typeArguments } = typeTextOf(printer, codec);
  const used = new Set<string>();
  const held = family.argumentsOf(codec.definition);
  const guards = typeArguments.map(
    (each) => (held.length > 0 ? "" : "_") + printer.scope.local(`is ${each}`, used),
  );
  const parameters = [
    "value: unknown",
    ...guards.map((each, index) => `${each}: (value: unknown) => value is ${typeArguments[index]}`),
  ];
  const name = family.nameOf(codec.definition);
  const call = `${name}(value${held.length > 0 ? `, [${guards.join(", ")}]` : ""})`;
  return [
    "/** Whether a value in memory has the type and keeps its constraints. */",
    `export function is${codec.name}${angled(typeParameters)}(${parameters.join(", ")}): value is ${type} {`,
    `try {\nreturn ${call};\n} catch {\n// A getter threw, or the value contains itself.\nreturn false;\n}`,
    "}",
  ].join("\n");
}

function printSample(family: Family, codec: CodecPlan): string {
  const { printer } = family;
  const { type, typeParameters, typeArguments } = typeTextOf(printer, codec);
  const used = new Set<string>();
  const samplers = typeArguments.map((each) => printer.scope.local(`sample ${each}`, used));
  const parameters = [
    "seed: number",
    ...samplers.map((each, index) => `${each}: (seed: number) => ${typeArguments[index]}`),
  ];
  const extra = samplers.length > 0 ? [`[${samplers.join(", ")}]`] : [];
  return [
    "/** A valid value, which is the same for the same seed. */",
    `export function sample${codec.name}${angled(typeParameters)}(${parameters.join(", ")}): ${type} {`,
    `return ${printer.call("drawSample", "seed", family.nameOf(codec.definition), ...extra)};`,
    "}",
  ].join("\n");
}
