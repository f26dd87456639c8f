/** Reads the built-in types that go through a converter of the runtime, whose result is known. */
import * as runtime from "@polycodegen/runtime";
import { temporalClassOf, temporalFormOf } from "../built-in-converters.js";
import type { Body, Flags } from "../shapes.js";
import { leafOf } from "./leaves.js";
import { refusal } from "./reading.js";
import type { Leaf, Reading } from "./reading.js";

type Converted = Extract<Body, { kind: "converted" }>;

/** What each class's `toJSON` can write: the usual form first, then the most detailed. */
const TEMPORAL_TEXTS: Record<string, string[]> = {
  Instant: ["2024-05-01T09:30:00Z", "2024-05-01T09:30:00.123456789Z"],
  ZonedDateTime: ["2024-05-01T11:30:00+02:00[Europe/Paris]"],
  PlainDate: ["2024-05-01", "2024-05-01[u-ca=gregory]"],
  PlainTime: ["09:30:00", "09:30:00.123456789"],
  PlainDateTime: ["2024-05-01T09:30:00", "2024-05-01T09:30:00.123456789"],
  PlainYearMonth: ["2024-05"],
  PlainMonthDay: ["05-01"],
  Duration: ["P1DT12H", "-PT0.5S"],
};

/** `wire` is the reading of the converter's wire type. */
export function readBuiltIn({ converter, flags, valueClass }: Converted, wire: Reading): Reading {
  if (wire.faults.length > 0) return wire;
  if (flags) return readFlags(flags, wire);
  const [temporal, form] = [temporalClassOf(converter), temporalFormOf(converter)];
  if (temporal && form) return readTemporal(temporal, form, wire);
  if (valueClass?.exported.name === "ArrayBuffer" && wire.leaf)
    return { ...wire, leaf: { ...wire.leaf, holder: "ArrayBuffer" } };
  const round = ROUNDINGS[valueClass?.exported.name ?? ""];
  return round ? readFloats(round, wire) : wire;
}

export function temporalTextsOf({ converter }: Converted): string[] | undefined {
  return TEMPORAL_TEXTS[temporalClassOf(converter) ?? ""];
}

function readFlags({ label, members }: Flags, wire: Reading): Reading {
  const value = Number(wire.leaf?.text);
  try {
    runtime.flagsConverter(members.map((each) => each.value)).decode(value);
  } catch {
    return refusal(wire.json, "member", `a combination of the flags of ${label}`);
  }
  const exact = members.find((each) => each.value === value);
  const set = members.filter((each) => each.value !== 0 && (each.value & value) === each.value);
  const member = exact?.name ?? (set.map(({ name }) => name).join(" | ") || "no flag");
  return { ...wire, leaf: { ...leafOf(value), choice: { label, member } } };
}

function readTemporal(name: string, [pattern, example]: [string, string], wire: Reading): Reading {
  const text = wire.leaf?.text ?? "";
  if (!new RegExp(`^(?:${pattern})$`).test(text))
    return refusal(wire.json, "value", `a Temporal.${name} such as "${example}"`);
  const kind = `Temporal.${name}`;
  const leaf: Leaf = { kind, text: name === "Instant" ? instantOf(text) : text };
  return { ...wire, leaf, isForeign: !TEMPORAL_TEXTS[name]?.includes(text) };
}

/** As a `Date` spells it, and then the digits that a `Date` has no room for. */
function instantOf(text: string): string {
  const finer = /\.\d{3}(\d*?)0*(?!\d)/.exec(text)?.[1] ?? "";
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? text : date.toISOString().replace("Z", `${finer}Z`);
}

const ROUNDINGS: Record<string, (number: number) => number> = {
  Float32Array: Math.fround,
  // Math.f16round needs Node 24.
  Float16Array(number) {
    const step = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(number)))) - 10);
    return Math.abs(number) >= 65520 ? number * Infinity : Math.round(number / step) * step;
  },
};

function readFloats(round: (number: number) => number, wire: Reading): Reading {
  const parts = new Map(wire.parts);
  for (const [index, part] of wire.parts) {
    const number = Number(part.reading.leaf?.text);
    if (!Number.isFinite(number) || round(number) === number) continue;
    const reading = Number.isFinite(round(number))
      ? { ...part.reading, leaf: leafOf(round(number)), isForeign: true }
      : refusal(part.reading.json, "value", "a number that the array can hold");
    parts.set(index, { ...part, reading });
  }
  return { ...wire, parts };
}
