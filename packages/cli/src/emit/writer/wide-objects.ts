/** Prints the writer of an object with many fields, as a table. */
import type { Entry, ObjectBody } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { literal } from "../code/syntax.js";
import { putConstant, writerOf } from "./values.js";

/** Up to here, a function of its own is quicker. Beyond, engines are slow to optimise one. */
const MAX_NARROW_FIELDS = 12;

/** Whether a table is the better form, and can express the object. */
export function isWide({ entries, names, dynamic, claims, isGroup }: ObjectBody): boolean {
  const hasAliases = claims.keys.length > entries.length;
  return (
    entries.length > MAX_NARROW_FIELDS &&
    !isGroup &&
    entries.every(fitsRow) &&
    names.every((name) => name !== "" && !name.endsWith("?") && !(name in Object.prototype)) &&
    dynamic.every(({ kept }) => kept && !hasAliases)
  );
}

function fitsRow(entry: Entry): boolean {
  return entry.role === "tag" || (entry.role === "field" && entry.omitted.length === 0);
}

export function wideWriter(printer: Printer, body: ObjectBody): string {
  const row = (
    name: string,
    isOptional: boolean,
    writer: string,
    key: string | null = name,
  ): string =>
    `[${literal(isOptional ? `${name}?` : name)}, ${writer}${key === name ? "" : `, ${literal(key)}`}]`;
  const checked = body.restored.map(({ name, value, optional }) =>
    row(
      name,
      optional,
      `(at, item) => item === ${literal(value)} ? at : ${printer.call("misfit", "at")}`,
      null,
    ),
  );
  const written = body.entries.flatMap((entry) => {
    if (entry.role === "tag") {
      const { value, key } = entry;
      return row("", false, `(at) => ${putConstant(printer, "at", value)}`, key.name);
    }
    if (entry.role !== "field") return [];
    const { name, presence, shape, key } = entry;
    return row(name, presence !== "required", writerOf(printer, shape), key.name);
  });
  const used = [...body.restored, ...body.entries].map((each) => "name" in each && each.name);
  const skipped = body.names
    .filter((name) => !used.includes(name))
    .map((name) => row(name, true, "(at) => at", null));
  const rows = `() => [${[...checked, ...written, ...skipped].join(", ")}]`;
  const kept = body.dynamic.map(({ value }) => `() => ${writerOf(printer, value)}`);
  return `/* @__PURE__ */ ${printer.call("objectWriter", rows, ...kept)}`;
}

/** So many absent properties make the steps slow on every engine. */
const MIN_SPARSE_FIELDS = 50;

export function isSparse(body: ObjectBody): boolean {
  const optional = body.entries.filter(
    (each) => "presence" in each && each.presence !== "required",
  );
  return optional.length >= MIN_SPARSE_FIELDS && isWide(body);
}
