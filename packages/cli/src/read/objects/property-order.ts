/** Orders properties as declared, inherited ones first. The checker's order for mapped types varies. */
import { ts } from "ts-morph";
import { mappedTypeOf } from "../compiler/internals.js";
import { compareNodes, compareText, objectFlagsOf, targetOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { boundNode } from "../types/generics.js";
import { sourcesOf } from "../types/type-nodes.js";
import type { Hint } from "../types/type-nodes.js";

export function orderedProperties(reader: Reader, type: ts.Type, hint: Hint): ts.Symbol[] {
  const byName = new Map(
    reader.checker.getPropertiesOfType(type).map((symbol) => [symbol.name, symbol]),
  );
  return [...new Set(orderedNames(reader, type, hint))].flatMap((name) => byName.get(name) ?? []);
}

function orderedNames(reader: Reader, type: ts.Type, hint: Hint): string[] {
  if (type.isIntersection()) return type.types.flatMap((part) => orderedNames(reader, part, hint));
  const symbols = reader.checker.getPropertiesOfType(type);
  const names = symbols.map(({ name }) => name);
  const target = targetOf(type);
  if (target.isClassOrInterface())
    return [
      ...reader.checker.getBaseTypes(target).flatMap((base) => orderedNames(reader, base, hint)),
      ...names,
    ];
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Mapped)) return names;

  const { modifiersType: source } = mappedTypeOf(reader.checker, type);
  const declaration = type.symbol.declarations?.find(ts.isMappedTypeNode);
  const keys = declaration?.typeParameter.constraint;
  const sorted = [...symbols].sort((a, b) => {
    const [first, second] = [a.declarations?.[0], b.declarations?.[0]];
    return (first && second && compareNodes(first, second)) || compareText(a.name, b.name);
  });
  return [
    ...(source && source.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
      ? orderedNames(reader, source, hint)
      : []),
    ...(keys ? writtenKeys(reader, keys, hint, new Set()) : []),
    ...sorted.map(({ name }) => name),
  ].filter((name) => names.includes(name));
}

function writtenKeys(
  reader: Reader,
  written: ts.TypeNode,
  hint: Hint,
  seen: Set<ts.Node>,
): string[] {
  const node = boundNode(reader, written, hint.bindings);
  if (seen.has(node)) return [];
  seen.add(node);
  const type = reader.checker.getTypeFromTypeNode(node);
  if (type.isStringLiteral() || type.isNumberLiteral()) return [String(type.value)];
  const members =
    reader
      .referencedSymbol(node)
      ?.declarations?.filter(ts.isEnumDeclaration)
      .flatMap((each) => [...each.members]) ?? [];
  if (members.length > 0)
    return members.map((member) => String(reader.checker.getConstantValue(member)));
  if (ts.isTypeOperatorNode(node))
    return orderedNames(
      reader,
      reader.checker.getTypeFromTypeNode(boundNode(reader, node.type, hint.bindings)),
      { ...hint, bindings: new Map() },
    );
  return sourcesOf(reader, node, hint.bindings).flatMap((source) =>
    writtenKeys(reader, source, hint, seen),
  );
}
