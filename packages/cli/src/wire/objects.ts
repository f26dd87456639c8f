/** Questions about the form of an object. */
import { bodyOf } from "./shapes.js";
import type { EnvelopeBody, ObjectBody, Shape } from "./shapes.js";

export function isRecordBody({ entries, dynamic, restored, names, removed }: ObjectBody): boolean {
  return (
    entries.length + restored.length + names.length + removed.length === 0 &&
    dynamic.length === 1 &&
    dynamic[0]?.key.kind === "any" &&
    !dynamic[0].kept
  );
}

/** A flattened object whose keys are simply more of its parent's. */
export function isFlatPart(shape: Shape, whenEmpty: string | undefined): boolean {
  const body = bodyOf(shape);
  if (whenEmpty !== undefined || body.kind !== "object" || body.dynamic.length > 0) return false;
  return body.entries.every((entry) => entry.role !== "flatten" && !/^\d+$/.test(entry.key.name));
}

/**
 * For a member that is written without a body but keeps unknown keys: the key of the body that it
 * gets when a value has such keys.
 */
export function keyOfKeptBody(body: EnvelopeBody): string | undefined {
  if (body.hasData || !keepsKeys(body.content)) return undefined;
  if (body.container === "object") return body.writesContent ? undefined : body.key.name;
  return body.container === "bare" && typeof body.name === "string" ? body.name : undefined;
}

function keepsKeys(shape: Shape): boolean {
  const body = bodyOf(shape);
  if (body.kind === "instance") return keepsKeys(body.inner);
  return body.kind === "object" && body.dynamic.length > 0;
}
