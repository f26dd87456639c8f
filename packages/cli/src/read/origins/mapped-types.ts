/** Follows a mapped type to the types that it maps, and to the value that it gives a key. */
import { ts } from "ts-morph";
import { findAll, isKeyof, isObjectLike, unparenthesized } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { distributed } from "./conditionals.js";
import { lost, parametersIn, parameterSymbolOf, withArgument, written } from "./origin.js";
import type { Written } from "./origin.js";
import type { Step } from "./steps.js";

export function mappedSteps(reader: Reader, origin: Written, node: ts.MappedTypeNode): Step[] {
  const keys = node.typeParameter.constraint;
  const members = keys && isKeyof(keys) && distributed(reader, origin, keys.type);
  if (members) return members;
  const operands = operandsOf(reader, origin, node);
  const [only] = operands;
  if (!only || operands.length > 1 || only.type.isUnion())
    return operands.map((operand) => ({ link: "base", origin: operand }));
  // Mapping a primitive gives that primitive.
  const isUntouched = only.type === origin.type && !isObjectLike(only.type);
  return [{ link: isUntouched ? "same" : "operand", origin: only }];
}

/** The `X` of each `keyof X` among its keys, and of each `X[K]` in its value. */
export function operandsOf(reader: Reader, { scope }: Written, node: ts.MappedTypeNode): Written[] {
  const key = parameterSymbolOf(reader, node.typeParameter);
  const isKeyed = (each: ts.Node): boolean => parametersIn(reader, each).includes(key);
  const { constraint } = node.typeParameter;
  const nodes =
    constraint && isKeyof(constraint)
      ? [constraint.type]
      : [
          ...findAll(node.type, ts.isIndexedAccessTypeNode).flatMap((access) =>
            isKeyed(access.indexType) ? [access.objectType] : [],
          ),
          ...findAll(constraint, isKeyof).map(({ type }) => type),
        ];
  const operands = nodes
    .filter((each) => !isKeyed(each))
    .map((each) => written(reader, unparenthesized(each), scope));
  return operands.filter(
    (each, index) => operands.findIndex(({ type }) => type === each.type) === index,
  );
}

export function valueFor(
  reader: Reader,
  origin: Written,
  node: ts.MappedTypeNode,
  key: ts.Type,
): Written | undefined {
  const parameter = parameterSymbolOf(reader, node.typeParameter);
  const scope = withArgument(origin.scope, parameter, { ...lost(key), keyIn: origin });
  return node.type && written(reader, node.type, scope);
}
