// Temporal's `from` takes a day out of a date and time without a word, so the text's form is checked first.
import { builtinName } from "../core/kinds.js";
import { demand, Refusal } from "./convert.js";
import type { Converter } from "./convert.js";

/** For each class, a pattern for its text, and an example. */
export function temporalForms(): Record<string, [pattern: string, example: string]> {
  const month = "(?:[0-9]{4}|[+-][0-9]{6})-[0-9]{2}";
  const day = `${month}-[0-9]{2}`;
  const time = "[0-9]{2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]{1,9})?)?";
  const offset = "(?:[Zz]|[+-][0-9]{2}(?::?[0-9]{2}){0,2})";
  const zone = "\\[!?[^\\]=]+\\]";
  const calendar = "\\[!?u-ca=[A-Za-z0-9-]+\\]";
  return {
    Instant: [`${day}[Tt ]${time}${offset}`, "2024-05-01T09:30:00Z"],
    ZonedDateTime: [
      `${day}[Tt ]${time}${offset}?${zone}(?:${calendar})?`,
      "2024-05-01T11:30:00+02:00[Europe/Paris]",
    ],
    PlainDate: [`${day}(?:${calendar})?`, "2024-05-01"],
    PlainTime: [time, "09:30:00"],
    PlainDateTime: [`${day}[Tt ]${time}(?:${calendar})?`, "2024-05-01T09:30:00"],
    PlainYearMonth: [`${month}(?:-[0-9]{2}${calendar})?`, "2024-05"],
    PlainMonthDay: [`(?:--)?[0-9]{2}-[0-9]{2}|${day}${calendar}`, "05-01"],
    Duration: ["[+-]?[Pp][0-9.,A-Za-z]+", "P1DT12H"],
  };
}

interface TemporalClass {
  prototype: object;
  from(text: string): unknown;
}

let temporalConverters: WeakMap<TemporalClass, Converter<string>> | undefined;

/** Generated code passes in the class, of the engine or of a polyfill. */
export function temporalConverter(type: TemporalClass): Converter<string> {
  temporalConverters ??= new WeakMap();
  let converter = temporalConverters.get(type);
  if (!converter) temporalConverters.set(type, (converter = createTemporalConverter(type)));
  return converter;
}

function createTemporalConverter(type: TemporalClass): Converter<string> {
  const name = builtinName(type.prototype);
  const [source, example] = temporalForms()[name.replace("Temporal.", "")] ?? [];
  const form = new RegExp(`^(?:${source})$`);
  const refuse = (found: string): never => {
    throw new Refusal("type", `expected a ${name} such as "${example}", got ${found}`);
  };
  return {
    encode: (value) => (demand(name, value) as { toJSON(): string }).toJSON(),
    decode(text) {
      if (!form.test(text)) return refuse("a string of another form");
      try {
        return type.from(text);
      } catch {
        // Without the engine's message, which quotes the data.
        return refuse("one that does not exist");
      }
    },
  };
}
