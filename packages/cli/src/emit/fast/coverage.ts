/** Decides what the fast paths can take on. They leave everything else to the steps. */
import type { Dispatch } from "../../wire/dispatch.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { targetsOf } from "../../wire/graph.js";
import { isFlatPart, isRecordBody } from "../../wire/objects.js";
import { SCALARS } from "../../wire/scalars.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Shape, UnionBody } from "../../wire/shapes.js";
import { signaturesOf } from "../../wire/signature.js";
import { isPlainScalar } from "../../wire/verbatim.js";

/** `path` holds what is being asked about already; a type that contains itself is judged by its other parts. */
export function hasReader(shape: Shape, path: readonly unknown[] = []): boolean {
  const body = bodyOf(shape);
  if (path.includes(body)) return true;
  const inner = (child: Shape): boolean => hasReader(child, [...path, body]);
  switch (body.kind) {
    case "scalar":
      return body.scalar !== "byteArray" && SCALARS[body.scalar].wire?.length === 1;
    case "choices":
    case "template":
    case "unit":
      return true;
    case "constrained": {
      if (body.subject === "Set") return false;
      // Uniqueness is judged on the JSON, which the reader has only where it equals the value.
      const list = bodyOf(body.inner);
      const needsJson = body.constraints.some(({ name }) => name === "uniqueItems");
      return (
        inner(body.inner) && (!needsJson || (list.kind === "array" && isPlainScalar(list.element)))
      );
    }
    case "nullable":
    case "orEmpty":
    case "box":
    case "instance":
    case "converted":
      return inner(body.inner);
    case "array":
      return inner(body.element);
    case "tuple":
      return body.tail.length === 0 && !body.rest && body.items.length - body.required < 3;
    case "envelope":
      return !body.hasData || inner(body.content);
    case "object":
      if (isRecordBody(body))
        return body.dynamic.every(({ value, keyCheck }) => !keyCheck && inner(value));
      return (
        body.dynamic.every(({ kept }) => kept) &&
        body.entries.every(
          (entry) => entry.role !== "flatten" || isFlatPart(entry.shape, entry.whenEmpty),
        )
      );
    case "union":
      return readableMembers(body, [...path, body]).length > 0;
    default:
      return false;
  }
}

/** The members that the union would choose whenever their own reader succeeds. */
export function readableMembers(union: UnionBody, path: readonly unknown[] = [union]): Shape[] {
  const unsafe = new Set<string>();
  const visit = (dispatch: Dispatch): void => {
    if (dispatch.by === "trial")
      for (const { shape, isExclusive } of dispatch.candidates)
        if (!isExclusive) unsafe.add(fingerprint(shape));
    if (dispatch.by !== "tag" && dispatch.by !== "kind") return;
    for (const { then } of dispatch.cases) visit(then);
    if (dispatch.by !== "tag") return;
    if (dispatch.absent) visit(dispatch.absent);
    for (const shape of dispatch.other ? targetsOf(dispatch.other.then) : [])
      unsafe.add(fingerprint(shape));
  };
  visit(union.reading);

  const cases = union.reading.by === "kind" ? union.reading.cases : [];
  const byKind = new Map(
    cases.map(({ kind, then }) => [kind, new Set(targetsOf(then).map(fingerprint))]),
  );
  const ownsItsKinds = (shape: Shape): boolean =>
    signaturesOf(shape, "wire").every(({ kinds, alsoReads }) =>
      [...kinds, ...(alsoReads === "null" ? [alsoReads] : [])].every((kind) =>
        byKind.get(kind)?.has(fingerprint(shape)),
      ),
    );
  const readOnly = new Set(
    union.members.filter((member) => member.readOnly).map(({ shape }) => fingerprint(shape)),
  );
  const targets = new Map(targetsOf(union.reading).map((shape) => [fingerprint(shape), shape]));
  return [...targets].flatMap(([key, shape]) =>
    !unsafe.has(key) && !readOnly.has(key) && ownsItsKinds(shape) && hasReader(shape, path)
      ? [shape]
      : [],
  );
}
