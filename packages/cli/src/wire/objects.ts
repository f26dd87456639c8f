/** Questions about the form of an object. */
import { bodyOf } from "./shapes.js";
import type { ObjectBody, Shape } from "./shapes.js";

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
