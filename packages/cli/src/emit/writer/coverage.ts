/** Decides what the fast writer can take on. It leaves everything else to the steps. */
import type { Candidate, Dispatch } from "../../wire/dispatch.js";
import { isFlatPart, isRecordBody } from "../../wire/objects.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Shape } from "../../wire/shapes.js";

export function hasWriter(shape: Shape, path: readonly unknown[] = []): boolean {
  const body = bodyOf(shape);
  if (path.includes(body)) return true;
  const inner = (child: Shape): boolean => hasWriter(child, [...path, body]);
  switch (body.kind) {
    case "scalar":
      return SCALARS[body.scalar].wire !== undefined;
    case "choices":
    case "template":
    case "unit":
      return true;
    case "nullable":
    case "orEmpty":
    case "constrained":
    case "box":
    case "instance":
    case "converted":
      return inner(body.inner);
    case "array":
      return inner(body.element);
    case "tuple":
      return body.required === body.items.length && !body.rest;
    case "envelope":
      return inner(body.content);
    case "object":
      if (isRecordBody(body)) return body.dynamic.every(({ value }) => inner(value));
      return (
        body.dynamic.length === 0 &&
        body.entries.every(
          (entry) => entry.role !== "flatten" || isFlatPart(entry.shape, entry.whenEmpty),
        )
      );
    case "union":
      return leadsToWriter(body.writing, inner);
    default:
      return false;
  }
}

function leadsToWriter(dispatch: Dispatch, canWrite: (shape: Shape) => boolean): boolean {
  if (dispatch.by === "trial")
    return (
      hasFewGuarded(dispatch.candidates) && dispatch.candidates.some(({ shape }) => canWrite(shape))
    );
  return dispatch.by === "member"
    ? canWrite(dispatch.shape)
    : dispatch.cases.some(({ then }) => leadsToWriter(then, canWrite));
}

/** Whether the writer can tell, by a few tests, when just one candidate is left. */
export function hasFewGuarded(candidates: readonly Candidate[]): boolean {
  return (
    candidates.length <= 4 &&
    candidates.filter(({ keys, literals }) => keys.length + literals.length === 0).length < 2
  );
}
