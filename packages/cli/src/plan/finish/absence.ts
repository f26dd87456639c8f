/** Plans what an absent or `null` key reads as, and which values are not written. */
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { FieldEntry, Shape } from "../../wire/shapes.js";
import { signaturesOf } from "../../wire/signature.js";
import { presetOf } from "../../model/presets.js";
import type { Draft, Planner } from "../state/planner.js";
import type { Field } from "../state/resolved.js";

const EVERY_EMPTY = ["null", '""', "0", "false", "[]", "{}"];

export function planAbsence(
  planner: Planner,
  entry: Draft<FieldEntry>,
  { options, inherited }: Field,
): void {
  const empties = (): string[] => emptiesOf(planner, entry.shape);
  if (options.omitEmpty) planOmission(entry, empties());
  if (presetOf(inherited)?.omitsDefaults) planZeroValue(entry, empties());
  if (inherited.nulls === "loose") planLooseNull(entry);
}

function planZeroValue(entry: Draft<FieldEntry>, empties: readonly string[]): void {
  if (entry.presence === "required" && empties.length === 1) entry.absent ??= empties[0];
}

function planLooseNull(entry: Draft<FieldEntry>): void {
  const body = bodyOf(entry.shape);
  if (body.kind === "scalar" && body.scalar === "raw") return;
  // Whether a type argument allows `null` is asked at run time.
  const isNullable =
    body.kind !== "argument" &&
    signaturesOf(entry.shape, "wire").some(({ kinds }) => kinds.includes("null"));
  if (!isNullable) entry.nullIsAbsent = entry.presence !== "required" || entry.absent !== undefined;
  else if (entry.presence === "required") entry.absent ??= "null";
}

function planOmission(entry: Draft<FieldEntry>, empties: string[]): void {
  const mustReadBack = entry.presence === "required" || entry.absent !== undefined;
  entry.omitted = mustReadBack && empties.includes("null") ? ["null"] : empties;
  if (mustReadBack && entry.omitted.length === 1) entry.absent ??= entry.omitted[0];
}

/** The JSON texts of a shape's empty values. */
function emptiesOf(planner: Planner, shape: Shape, known = new Map<unknown, string[]>()): string[] {
  const body = bodyOf(shape);
  const empties = known.get(body);
  if (empties) return empties;
  // What contains itself adds nothing by that.
  known.set(body, []);
  const found = [
    ...new Set(emptiesOfBody(planner, body, (child) => emptiesOf(planner, child, known))),
  ];
  known.set(body, found);
  return found;
}

function emptiesOfBody(
  planner: Planner,
  body: ReturnType<typeof bodyOf>,
  inner: (child: Shape) => string[],
): string[] {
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
          ? entry.presence !== "required" || planner.fields.get(entry)?.options.omitEmpty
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
