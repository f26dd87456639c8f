/** A `@codec` type has the defaults and converters of the package that declares it, wherever it is used. */
import type { ts } from "ts-morph";
import { display, isInstalled } from "../../files/paths.js";
import type { Declaration, Type } from "../../model/model.js";
import { inheritedOptionsOf } from "../../model/options.js";
import { defaultsUnder } from "../../model/presets.js";
import type { ConverterModule, TypeSettings } from "../../model/type-settings.js";
import { NO_CONVERTERS } from "../reader.js";
import type { Reader } from "../reader.js";
import { readConverterTable } from "./converter-table.js";
import type { ConverterTable } from "./converter-table.js";
import { readDefaults } from "./defaults.js";
import type { Defaults, Report } from "./defaults.js";

export interface Conventions {
  defaults: Defaults;
  converters: ConverterTable;
  /** Stands in for each type of another package, if its settings are out of reach. */
  failure?: Type;
}

const NONE: Conventions = { defaults: { options: {}, spans: {} }, converters: NO_CONVERTERS };

/** Absent unless one of the declarations has `@codec`. */
export function conventionsOf(reader: Reader, nodes: readonly ts.Node[]): Conventions | undefined {
  const file = nodes.find((node) => reader.annotations.of(node).codec)?.getSourceFile();
  if (!file) return undefined;
  const settings = reader.settingsOf(file.fileName);
  if (!settings) return NONE;
  const key = JSON.stringify([settings.file, settings.converters.map((module) => module.file)]);
  const conventions = reader.conventions.get(key) ?? readConventions(reader, settings);
  reader.conventions.set(key, conventions);
  return conventions;
}

function readConventions(reader: Reader, settings: TypeSettings<ConverterModule>): Conventions {
  const where = display(settings.file);
  const missing = settings.converters.find((module) => module.file === undefined);
  if (missing && (isInstalled(settings.file) || missing.isBuilt))
    return outOfReach(
      `its package has the converters "${missing.text}" (${where}), which are not among its built files`,
      "That package must build and publish them as a module of their own. Or import its codec, and convert the field with with=.",
    );
  let { fault } = settings;
  const report: Report = (span, problem, fix) => {
    if (isInstalled(settings.file)) fault ??= problem;
    else reader.diagnostics.error(span, problem, fix);
  };
  const defaults = readDefaults(settings.defaults, report);
  const table = readConverterTable(reader, settings.converters, report);
  if (fault)
    return outOfReach(
      `the settings of its package (${where}) cannot be used: ${fault}`,
      "Update polycodegen, or that package. Or import its codec, and convert the field with with=.",
    );
  return { defaults, converters: table.size > 0 ? table : NO_CONVERTERS };
}

function outOfReach(problem: string, fix: string): Conventions {
  return { ...NONE, failure: { kind: "unsupported", problem, fix, unresolved: true } };
}

/** Inherited options stay apart, for the type's own preset to go on top. The others are as if in its tag. */
export function withDefaults<Head extends Omit<Declaration, "type">>(
  head: Head,
  { options, spans }: Defaults,
): Head {
  const defaults = inheritedOptionsOf(options);
  const { annotations } = head;
  const own = Object.fromEntries(Object.entries(options).filter(([name]) => !(name in defaults)));
  return {
    ...head,
    defaults: defaultsUnder(annotations.options, defaults),
    annotations: {
      ...annotations,
      options: { ...own, ...annotations.options },
      spans: { ...spans, ...annotations.spans },
    },
  };
}
