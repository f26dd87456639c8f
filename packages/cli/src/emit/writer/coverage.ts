/** Decides what the fast writer takes on. It leaves everything else to the steps. */
import type { Lookalike } from "../../wire/dispatch.js";
import { isFlatPart, keyOfKeptBody } from "../../wire/objects.js";
import { bodyOf } from "../../wire/shapes.js";
import type { ObjectBody, Shape } from "../../wire/shapes.js";

/** Whether there is a writer for the shape itself. What it holds may still be left to the steps. */
export function hasWriter(shape: Shape): boolean {
  const body = bodyOf(shape);
  switch (body.kind) {
    case "tuple":
      return body.required === body.items.length && !body.rest;
    case "object":
      return hasPlainKeys(body);
    case "envelope":
      return keyOfKeptBody(body) === undefined;
    case "union":
      // Where no tag shows the member, an unknown one could be written as a known one.
      return !body.unknownMember?.inMemory || tellsByTagOrClass(body.unknownMember.inMemory);
    case "argument":
    case "catchAll":
    case "map":
    case "template":
      return false;
    default:
      return true;
  }
}

function tellsByTagOrClass({ lookalikes }: { lookalikes: readonly Lookalike[] }): boolean {
  return lookalikes.every(({ by }) => by !== "keys");
}

function hasPlainKeys({ entries, dynamic }: ObjectBody): boolean {
  return (
    dynamic.length <= 1 &&
    dynamic.every(({ key }) => key.kind === "any") &&
    entries.every((entry) => entry.role !== "flatten" || isFlatPart(entry.shape, entry.whenEmpty))
  );
}
