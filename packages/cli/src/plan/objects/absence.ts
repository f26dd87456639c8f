/** Plans what an absent or `null` key reads as, and which values are not written. */
import { accepts } from "../../wire/accepts.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { FieldEntry, Shape } from "../../wire/shapes.js";
import { signaturesOf } from "../../wire/signature.js";
import { presetOf } from "../options/presets.js";
import type { Planner } from "../planner.js";
import type { Field } from "./fields.js";

const EVERY_EMPTY = ["null", '""', "0", "false", "[]", "{}"];

/** The fields with `omitEmpty`, which is asked of an entry before its own absence is planned. */
const OMITS_EMPTY = new WeakSet<FieldEntry>();

export function planAbsence(
  planner: Planner,
  entry: FieldEntry,
  { options, inherited, property }: Field,
): void {
  const { spans } = property.annotations;
  if (options.omitEmpty) {
    OMITS_EMPTY.add(entry);
    warnOfInitializer(planner, entry, property);
    planner.defer("absence", () => planOmission(planner, entry, spans.omitEmpty));
  }
  if (presetOf(inherited)?.omitsDefaults) planner.defer("absence", () => planZeroValue(entry));
  if (inherited.nulls === "loose") planner.defer("absence", () => planLooseNull(entry));
  if (typeof options.default === "string")
    checkDefault(planner, entry.shape, options.default, property);
}

const EMPTY_EXPRESSION =
  /^(?:undefined|null|false|0n?|""|''|\[\]|\{\}|new (?:Map|Set)(?:<.*>)?\(\))$/;

/** An absent key leaves an optional field as the class initializes it. */
function warnOfInitializer(
  planner: Planner,
  entry: FieldEntry,
  { initializer, annotations }: Field["property"],
): void {
  if (entry.presence !== "optional" || entry.absent !== undefined) return;
  if (initializer === undefined || EMPTY_EXPRESSION.test(initializer)) return;
  planner.diagnostics.warn(
    annotations.spans.omitEmpty,
    `an empty ${entry.name} is left out, and then reads back as its initializer`,
    "Remove omitEmpty or the initializer.",
  );
}

export function checkDefault(
  planner: Planner,
  shape: Shape,
  text: string,
  property: Field["property"],
): void {
  const { spans } = property.annotations;
  planner.defer("checks", () => {
    if (!accepts(shape, text))
      planner.diagnostics.error(
        spans.default,
        `default=${text} is not a valid wire value for ${property.name}`,
        "Write it as the JSON that this field is read from.",
      );
  });
}

function planZeroValue(entry: FieldEntry): void {
  const empties = new Set(emptiesOf(entry.shape, []));
  if (entry.presence === "required" && empties.size === 1) entry.absent ??= [...empties][0];
}

function planLooseNull(entry: FieldEntry): void {
  const body = bodyOf(entry.shape);
  if (body.kind === "scalar" && body.scalar === "raw") return;
  // Whether a type argument allows `null` is asked at run time.
  const isNullable =
    body.kind !== "argument" &&
    signaturesOf(entry.shape, "wire").some(({ kinds }) => kinds.includes("null"));
  if (!isNullable) entry.nullIsAbsent = entry.presence !== "required" || entry.absent !== undefined;
  else if (entry.presence === "required") entry.absent ??= "null";
}

function planOmission(
  planner: Planner,
  entry: FieldEntry,
  span: FieldEntry["span"] | undefined,
): void {
  const fail = (problem: string, fix: string): void =>
    planner.diagnostics.error(span, `omitEmpty cannot work on ${entry.name}: ${problem}`, fix);
  const empties = [...new Set(emptiesOf(entry.shape, []))];
  const mustReadBack = entry.presence === "required" || entry.absent !== undefined;
  entry.omitted = mustReadBack && empties.includes("null") ? ["null"] : empties;
  if (!mustReadBack) return;
  const [empty] = entry.omitted;
  if (bodyOf(entry.shape).kind === "argument")
    fail("the empty value of a type parameter is not known", "Make the field optional.");
  else if (empty === undefined)
    fail("its type has no empty value", "Remove omitEmpty, or make the field optional.");
  else if (entry.omitted.length > 1)
    fail(
      `an absent key could stand for ${entry.omitted.join(" or ")}`,
      "Make the field optional, or give it a type with one empty value.",
    );
  else if (entry.absent !== undefined && JSON.stringify(JSON.parse(entry.absent)) !== empty)
    fail(
      `${empty} would be left out, and read back as default=${entry.absent}`,
      "Remove one of the two options.",
    );
  else entry.absent = empty;
}

/** The JSON texts of a shape's empty values. */
function emptiesOf(shape: Shape, path: readonly unknown[]): string[] {
  const body = bodyOf(shape);
  if (path.includes(body)) return [];
  const inner = (child: Shape): string[] => emptiesOf(child, [...path, body]);
  switch (body.kind) {
    case "scalar": {
      const { empty, value } = SCALARS[body.scalar];
      return value ? (empty ? [empty] : []) : EVERY_EMPTY;
    }
    case "argument":
      return EVERY_EMPTY;
    case "choices":
      return body.choices.filter(({ value }) => !value).map(({ wire }) => JSON.stringify(wire));
    case "nullable":
      return ["null", ...inner(body.inner)];
    case "orEmpty":
    case "constrained":
    case "instance":
    case "converted":
      return inner(body.inner);
    case "array":
      return ["[]"];
    case "tuple":
      return body.required + body.tail.length === 0 ? ["[]"] : [];
    case "map":
      return ["{}"];
    case "union":
      return body.members.flatMap((member) => (member.readOnly ? [] : inner(member.shape)));
    case "object": {
      const canBeEmpty = body.entries.every((entry) =>
        entry.role === "field"
          ? entry.presence !== "required" || OMITS_EMPTY.has(entry)
          : entry.role !== "tag" &&
            ((entry.role === "flatten" && entry.whenEmpty !== undefined) ||
              inner(entry.shape).includes("{}")),
      );
      return canBeEmpty ? ["{}"] : [];
    }
    default:
      return [];
  }
}
