/** The types that hold nearly any JSON: `object`, and what operators make of `unknown`. */
import { ts } from "ts-morph";
import { NO_ANNOTATIONS, primitive } from "../../model/model.js";
import type { Type } from "../../model/model.js";
import { isNominal } from "../compiler/questions.js";
import { allLayers } from "../origins/layers.js";
import type { Layer } from "../origins/layers.js";
import type { Reader } from "../reader.js";

export function anyContainers(): Type[] {
  const any = primitive("unknown");
  return [
    { kind: "object", properties: [], indexes: [{ key: primitive("string"), value: any }] },
    { kind: "array", element: any },
  ];
}

export function anyButNull(): Type {
  // As in `unknown`, a number is a JSON number whatever the options around it.
  const annotations = { ...NO_ANNOTATIONS, options: { number: "number" as const } };
  const number: Type = { kind: "annotated", annotations, type: primitive("number") };
  return {
    kind: "union",
    members: [primitive("string"), number, primitive("boolean"), ...anyContainers()],
  };
}

/** The checker makes `{}` of `Readonly<unknown>` and `NonNullable<unknown>`, which still hold anything. */
export function isMadeFromUnknown(reader: Reader, layer: Layer): boolean {
  const isEmpty = ({ type }: Layer): boolean =>
    type.getProperties().length + reader.checker.getIndexInfosOfType(type).length === 0;
  if (!(layer.type.flags & ts.TypeFlags.Object) || !isEmpty(layer)) return false;
  const layers = allLayers(reader, layer);
  return (
    layers.some(({ type }) => type.flags & ts.TypeFlags.Unknown) &&
    // In `unknown & Omit<A, keyof A>`, it is the other part that says what there is.
    layers.every((each) => isEmpty(each) && !isNominal(each.type))
  );
}
