/** Finds what a class says about its JSON that a codec does not follow. */
import { ts } from "ts-morph";
import type { Caveat, Subclass } from "../../model/model.js";
import { remedyOrConverter } from "../advice/converter.js";
import { targetOf } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { exportOf } from "../names/exports.js";
import { storedNames } from "./built-state.js";
import { isAbstractClass } from "./classes.js";
import { hiddenFields, isSkipped, namesOf, nodeOf, requiredMethods } from "./members.js";
import { heirsOf } from "./sealed.js";

/** `type` is the class, or an intersection that has it. */
export function classCaveats(
  reader: Reader,
  type: ts.Type,
  classType: ts.Type,
  fields: readonly ts.Symbol[],
): Caveat[] {
  const name = reader.checker.typeToString(classType);
  const caveats = fields.flatMap((field) => decoratorCaveat(reader, field) ?? []);
  const at = (node: ts.Node | undefined): Pick<Caveat, "span"> =>
    node && !reader.isDependency(node.getSourceFile()) ? { span: reader.spanOf(node) } : {};

  const toJson = requiredMethods(reader, classType).find((method) => method.name === "toJSON");
  if (toJson && !callsCodec(toJson))
    caveats.push({
      problem: `${name} is written by its data fields, and its toJSON is not called`,
      fix: remedyOrConverter(reader, type, "If that is right, mark toJSON /** @json skip */."),
      ...at(nodeOf(toJson)),
    });
  const lost = declaredState(reader, classType);
  if (lost.length > 0 && !toJson)
    caveats.push({
      problem: `${name} keeps state that is not public (${namesOf(lost)}), which is neither read nor written`,
      fix: remedyOrConverter(reader, type, "If that is right, mark it /** @json skip */."),
    });
  return caveats;
}

/** `toJSON() { return encodeUser(this); }` agrees with the codec. */
function callsCodec(method: ts.Symbol): boolean {
  return /\b(?:encode[A-Z]\w*|\w+Codec\.encode)\(this\)/.test(nodeOf(method)?.getText() ?? "");
}

function isSurelyField(reader: Reader, member: ts.Symbol): boolean {
  const node = nodeOf(member);
  if (!node || !ts.isPropertyDeclaration(node)) return false;
  if (node.type) return reader.checker.getTypeOfSymbol(member).getCallSignatures().length === 0;
  const stored = storedNames(reader, node.parent);
  // One `#private` stands for all such members.
  return ts.isPrivateIdentifier(node.name)
    ? stored.some((name) => name.startsWith("#"))
    : stored.includes(member.name);
}

/** The hidden members that are no methods: also those that an accessor or the constructor names. */
function declaredState(reader: Reader, type: ts.Type): ts.Symbol[] {
  const hidden = hiddenFields(reader, type).filter(
    (field) => nodeOf(field)?.getSourceFile().isDeclarationFile,
  );
  if (hidden.length === 0) return [];
  const accessors = type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Accessor);
  const parameters = reader.checker
    .getTypeOfSymbol(type.symbol)
    .getConstructSignatures()
    .flatMap((signature) => signature.parameters);
  const isNamed = ({ name }: ts.Symbol): boolean =>
    [...accessors, ...parameters].some((each) => each.name === name.replace(/^_+/, ""));
  const named = hidden.filter((member) => isNamed(member) || isSurelyField(reader, member));
  return named.length > 0
    ? named
    : accessors.filter(
        (each) => each.flags & ts.SymbolFlags.SetAccessor && !isSkipped(reader, each),
      );
}

/** class-transformer's decorators. Any `@json` option on the field shows that its author has decided. */
function decoratorCaveat(reader: Reader, field: ts.Symbol): Caveat | undefined {
  const node = nodeOf(field);
  const owner = node && ts.findAncestor(node, ts.isClassLike);
  if (!owner || Object.keys(reader.annotations.of(node).options).length > 0) return undefined;
  const span = reader.spanOf(node);
  const exposure = decoratorOf(reader, node, "Expose");
  if (decoratorOf(reader, node, "Exclude") ?? (!exposure && decoratorOf(reader, owner, "Exclude")))
    return {
      problem: `@Exclude() is not followed, so ${field.name} is read and written`,
      fix: `Mark it /** @json skip */, or keep it with /** @json name=${field.name} */.`,
      span,
    };
  const [, key = field.name] = /\bname:\s*["'](.*?)["']/.exec(exposure?.getText() ?? "") ?? [];
  if (key === field.name) return undefined;
  return {
    problem: `@Expose() is not followed, so it does not rename ${field.name}`,
    fix: `Give the key with /** @json name=${key} */.`,
    span,
  };
}

function decoratorOf(reader: Reader, node: ts.Node, name: string): ts.Decorator | undefined {
  return (ts.canHaveDecorators(node) ? ts.getDecorators(node) : [])?.find(({ expression }) => {
    const callee = ts.isCallExpression(expression) ? expression.expression : expression;
    const symbol = reader.checker.getSymbolAtLocation(callee);
    return callee.getText() === name || (symbol && reader.resolveAlias(symbol).name === name);
  });
}

/** The exported subclasses whose instances have more data than the class writes. */
export function subclassesOf(reader: Reader, { symbol }: ts.Type): Subclass[] {
  const { checker } = reader;
  if (reader.annotations.ofAll(symbol.declarations ?? []).options.unknownKeys === "drop") return [];
  reader.concreteClasses.add(symbol.name);
  const isAdded = (member: ts.Symbol): boolean =>
    (member.flags & ts.SymbolFlags.Property) !== 0 &&
    !isSkipped(reader, member) &&
    !checker.getDeclaredTypeOfSymbol(symbol).getProperty(member.name) &&
    checker.getTypeOfSymbol(member).getCallSignatures().length === 0 &&
    !/^(?:__@|#)/.test(member.name);
  const extendsIt = (heir: ts.Type): boolean =>
    heir.getSymbol() === symbol ||
    (heir.isIntersection() ? heir.types : (targetOf(heir).getBaseTypes() ?? [])).some(extendsIt);
  return heirsOf(reader, symbol).flatMap((heir) => {
    const type = checker.getDeclaredTypeOfSymbol(heir);
    const exported = exportOf(reader, heir);
    const isConcrete = heir.flags & ts.SymbolFlags.Class && !isAbstractClass(heir);
    const added = isConcrete && extendsIt(type) ? type.getProperties().filter(isAdded) : [];
    return exported && added.length > 0 ? { exported, fields: namesOf(added) } : [];
  });
}
