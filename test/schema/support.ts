import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

/** Compiles one definition. Ajv's default mode refuses unknown keywords and schemas that are not valid. */
export function validatorsOf(schemaText: string) {
  const ajv = new Ajv2020({ logger: false, ownProperties: true, multipleOfPrecision: 9 });
  addFormats(ajv);
  ajv.addSchema(JSON.parse(schemaText), "file");
  return (name: string) => ajv.getSchema(`file#/$defs/${encodeURI(name)}`)!;
}

const VALUES = [null, true, 0, 1, -3, 1.5, 300, "", "x", "7", "1.5", [], [1], ["x"], {}, { x: 1 }];

function* partsOf(json: unknown): Generator<unknown> {
  yield json;
  if (typeof json === "object" && json)
    for (const part of Object.values(json)) yield* partsOf(part);
}

/** The samples, and everything that is one edit away from one, using the parts of all of them. */
export function neighboursOf(samples: unknown[]) {
  const parts = samples.flatMap((sample) => [...partsOf(sample)]);
  const entries = parts.flatMap((part) =>
    typeof part === "object" && part && !Array.isArray(part) ? Object.entries(part) : [],
  );
  const values = distinct([...VALUES, ...parts, ...entries.map(([key]) => key)]);
  const additions = distinct([...entries, ["extra", 1], ["extra", "x"], ["7", 1], ["7", "x"]]);

  function* edits(json: unknown): Generator<unknown> {
    yield* values;
    if (typeof json === "string") yield* [`${json}!`, `!${json}`, json.slice(1), json.slice(0, -1)];
    if (Array.isArray(json)) {
      for (const value of values) yield [...json, value];
      for (const [index, item] of json.entries()) {
        yield json.toSpliced(index, 1);
        for (const edit of edits(item)) yield json.with(index, edit);
      }
    } else if (typeof json === "object" && json) {
      for (const [key, value] of additions) yield { ...json, [key]: value };
      for (const [key, value] of Object.entries(json)) {
        const rest = Object.fromEntries(Object.entries(json).filter(([other]) => other !== key));
        yield* [rest, { ...rest, [key.toUpperCase()]: value }, { ...rest, [`${key}2`]: value }];
        for (const edit of edits(value)) yield { ...json, [key]: edit };
      }
    }
  }
  return distinct([...samples, ...samples.flatMap((sample) => [...edits(sample)])]);
}

function distinct<T>(values: T[]) {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}
