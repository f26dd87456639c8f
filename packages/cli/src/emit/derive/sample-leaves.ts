/** The samples of values without parts. */
import type { Literal } from "../../model/model.js";
import { bigintsKeeping } from "../../wire/samples/numbers.js";
import type { Multiples } from "../../wire/samples/numbers.js";
import { FORMAT_DRAWS } from "../../wire/samples/strings.js";
import type { Supply } from "../../wire/samples/supply.js";
import type { ScalarName } from "../../wire/scalars.js";
import type { Printer } from "../code/printer.js";
import type { RuntimeName } from "../code/scope.js";
import { camelCase, list, literal, operand } from "../code/syntax.js";

/** A longer list of literals gets a name. */
const MOST_LITERALS_IN_PLACE = 8;

const SCALAR_DRAWS: Record<Exclude<ScalarName, "bigint" | "bareBigint" | "never">, RuntimeName> = {
  string: "drawString",
  boolean: "drawBoolean",
  number: "drawNumber",
  quotedNumber: "drawNumber",
  nonFinite: "drawAnyNumber",
  date: "drawDate",
  naive: "drawDate",
  day: "drawDay",
  unix: "drawSecond",
  unixMs: "drawDate",
  quotedUnix: "drawSecond",
  quotedUnixMs: "drawDate",
  base64: "drawBytes",
  base64url: "drawBytes",
  hex: "drawBytes",
  byteArray: "drawBytes",
  url: "drawUrl",
  regExp: "drawRegExp",
  unknown: "drawJson",
  exactUnknown: "drawJson",
  raw: "drawJsonText",
};

/** The function whose result is `expression`. */
export function functionOf(expression: string): string {
  const called = /^([\w$]+)\(random\)$/.exec(expression)?.[1];
  return (
    called ?? `(${/[(]random[,)]/.test(expression) ? "random" : ""}) => ${operand(expression)}`
  );
}

export function scalarSample(printer: Printer, name: ScalarName, random: string): string {
  if (name === "never") return "undefined";
  if (name !== "bigint" && name !== "bareBigint") return printer.call(SCALAR_DRAWS[name], random);
  return bigintSample(printer, bigintsKeeping([], name === "bareBigint") as Multiples);
}

export function valuesSample(
  printer: Printer,
  all: readonly Literal[],
  random = "random",
  label?: string,
): string {
  const values = [...new Set(all)];
  if (values.length === 1) return literal(values[0] ?? null);
  const stem = camelCase(label ?? values.slice(0, 2).join(" or "));
  const isLong = values.length > MOST_LITERALS_IN_PLACE;
  return printer.call(
    "drawFrom",
    random,
    isLong ? printer.constant(stem, "Values", list(values)) : list(values),
  );
}

export function supplySample(printer: Printer, supply: Supply): string {
  switch (supply.kind) {
    case "values":
      return valuesSample(printer, supply.values);
    case "text":
      return printer.call("drawString", "random", ...rangeArguments(supply.least, supply.most));
    case "format":
      return printer.call(FORMAT_DRAWS[supply.format], "random");
    case "numbers": {
      const { least, most, factor, divisor } = supply;
      const count = printer.call("drawInteger", "random", String(least), String(most));
      return `${count}${factor === 1n ? "" : ` * ${factor}`}${divisor === 1n ? "" : ` / ${Number(divisor)}`}`;
    }
    case "bigints":
      return bigintSample(printer, supply);
  }
}

function bigintSample(printer: Printer, { least, most, factor }: Multiples): string {
  const count = printer.call("drawBigint", "random", `"${least}"`, `"${most}"`);
  return factor === 1n ? count : `${count} * BigInt("${factor}")`;
}

/** Without those that the runtime takes for granted. */
export function rangeArguments(least: number, most: number): string[] {
  return (most < Infinity ? [least, most] : least > 0 ? [least] : []).map(String);
}
