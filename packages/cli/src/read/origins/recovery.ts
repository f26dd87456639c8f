/** Picks up a lost trail from what the checker does remember: the names of objects and unions, and their syntax. */
import { ts } from "ts-morph";
import { argumentIn, writtenMembersOf } from "../compiler/internals.js";
import { typeArgumentsOf } from "../compiler/likeness.js";
import { isNominal, typeParametersOf, unionParts } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { declared, lost, parametersBehind, written } from "./origin.js";
import type { Lost, Origin, Written } from "./origin.js";
import type { Step } from "./steps.js";
import { compareTypes } from "./type-order.js";

/** A type's name comes first. Its structure is for when the name leads back to where the trail was lost. */
export function recoveredSteps(reader: Reader, origin: Lost): Step[] {
  const { type } = origin;
  const same = (each: Origin): Step => ({ link: "same", origin: each });
  const isEnum = type.flags & ts.TypeFlags.EnumLike && type.symbol.flags & ts.SymbolFlags.Enum;
  const symbol = isNominal(type) || isEnum ? type.getSymbol() : type.aliasSymbol;
  const steps: Step[] = [];
  if (symbol?.declarations?.length && (isNominal(type) || !reader.isBuiltin(symbol))) {
    const args = (
      isNominal(type) ? typeArgumentsOf(reader.checker, type) : (type.aliasTypeArguments ?? [])
    )
      .slice(0, typeParametersOf(symbol).length)
      .map((argument) => lost(argument, origin));
    steps.push(same(declared(reader, symbol, args, type)));
  }
  if (type.isUnion()) {
    const named = writtenMembersOf(type);
    const covered = new Set(named.flatMap(unionParts));
    const members = [...named, ...type.types.filter((part) => !covered.has(part))];
    members.sort((a, b) => compareTypes(reader.checker, a, b));
    return [...steps, ...members.map((member) => same(lost(member, origin)))];
  }
  if (type.isIntersection())
    return [
      ...steps,
      ...type.types.map((part): Step => ({ link: "part", origin: lost(part, origin) })),
    ];
  const syntax = syntaxOf(reader, type, origin);
  return syntax ? [...steps, same(syntax)] : steps;
}

/** The object literal type or mapped type of which `type` is an instance. */
export function syntaxOf(reader: Reader, type: ts.Type, behind?: Origin): Written | undefined {
  const { checker } = reader;
  const node = type.getSymbol()?.declarations?.[0];
  if (!node || !(ts.isTypeLiteralNode(node) || ts.isMappedTypeNode(node))) return undefined;
  const scope = new Map<ts.Symbol, Origin>();
  for (const symbol of parametersBehind(reader, node)) {
    const parameter = checker.getDeclaredTypeOfSymbol(symbol);
    const isOwn = ts.findAncestor(symbol.declarations?.[0], (each) => each === node);
    const argument = isOwn ? parameter : argumentIn(checker, type, parameter);
    if (argument !== parameter) scope.set(symbol, lost(argument, behind));
  }
  return written(reader, node, scope);
}
