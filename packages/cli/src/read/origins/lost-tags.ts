/** Warns where an origin cannot be told, and a tag may have been lost with it. */
import { ts } from "ts-morph";
import type { Annotations } from "../../model/model.js";
import { isCollection, isSameType, typeArgumentsOf } from "../compiler/likeness.js";
import { declaredTypeNodes, isNullish, unionParts } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { hasTags, tagsOf } from "./layer-tags.js";
import { allLayers, trace, traceMembers } from "./layers.js";
import type { Layer } from "./layers.js";
import { declared } from "./origin.js";
import type { Declared, Lost, Origin } from "./origin.js";
import { partOf } from "./parts.js";

export function warnOfLostTags(reader: Reader, top: Layer): void {
  const { site } = reader.context;
  if (!site || isNullish(top.type)) return;
  const layers = allLayers(reader, top);
  const warn = (problem: string, fix: string): void =>
    reader.diagnostics.warn(reader.spanOf(site), problem, fix);
  const show = (type: ts.Type): string => reader.checker.typeToString(type);

  for (const layer of layers) {
    const { origin, type, rivals } = layer;
    const mark = rivals.length > 0 && markOf(reader, layer);
    if (rivals.some((rival) => markOf(reader, trace(reader, rival, type)) !== mark))
      warn(
        `this type merges several that are all ${show(type)} but have different tags, and only those of the first apply`,
        "Write out the one that is meant.",
      );
    for (const suspect of origin.kind === "lost" ? suspectsOf(reader, origin) : []) {
      const { name } = suspect.symbol;
      const isLost =
        unionParts(suspect.type).some((member) => isSameType(reader.checker, member, type)) &&
        !layers.some(
          (each) => each.origin.kind === "declared" && each.origin.symbol === suspect.symbol,
        );
      if (!isLost) continue;
      const doubt = `cannot tell whether ${suspect.type.isUnion() || show(type) === name ? "a value" : `a ${show(type)}`} in this type is a ${name}`;
      if (reader.converters.has(suspect.symbol))
        warn(
          `${doubt}, so the converter of ${name} does not apply`,
          `Write the type out, with ${name} where it is meant; or make ${name} a brand, which the compiler does not forget: ${show(type)} & { __brand: "${name}" }.`,
        );
      else if (!restates(reader.annotations.of(site), tagsOf(reader, suspect)))
        warn(
          `${doubt}, so the tags of ${name} do not apply`,
          `Write the type out, with ${name} where it is meant; or repeat those tags here.`,
        );
    }
  }
}

/** Whether a place has a tag of its own for each of `tags`. */
export function restates(place: Annotations, tags: Annotations): boolean {
  return (
    Object.keys(tags.options).every((name) => name in place.options) &&
    tags.constraints.every(({ name }) => place.constraints.some((own) => own.name === name))
  );
}

/** The same text for layers of one type that have the same tags, also on their items. */
export function markOf(reader: Reader, layer: Layer, depth = 0): string {
  const own = allLayers(reader, layer)
    .map(({ origin }) => tagsOf(reader, origin))
    .filter(hasTags)
    .map(({ options, constraints }) => [options, constraints.map(({ name, text }) => name + text)]);
  const { checker } = reader;
  const items =
    depth < 3 && isCollection(checker, layer.type) ? typeArgumentsOf(checker, layer.type) : [];
  const of = checker.isTupleType(layer.type) ? "element" : "argument";
  const inner = items.map((type, index) =>
    markOfMembers(reader, partOf(reader, layer, { of, index }, type), depth + 1),
  );
  return JSON.stringify(own) + inner.join();
}

/** Remembered and kept short, since each of a union's tuples may hold that whole union again. */
function markOfMembers(reader: Reader, origin: Origin, depth: number): string {
  const known = reader.once(markOfMembers, origin, (): string[] => []);
  if (known[depth] !== undefined) return known[depth];
  const marks = traceMembers(reader, origin).map((member) => markOf(reader, member, depth));
  return (known[depth] = marks.some(showsTags) ? `#${reader.idOf(marks.join())}` : "");
}

export function showsTags(mark: string): boolean {
  return /[^[\],]/.test(mark);
}

/** The aliases with tags or a converter that what could not be followed mentions. */
export function suspectsOf(reader: Reader, origin: Lost): Declared[] {
  const isTagged = (node: ts.Declaration): boolean =>
    mayHaveTags(reader, node.getSourceFile()) && hasTags(reader.annotations.peek(node));
  return aliasesBehind(reader, origin)
    .filter((symbol) => reader.converters.has(symbol) || symbol.declarations?.some(isTagged))
    .map((symbol) => declared(reader, symbol));
}

/** Those that it mentions directly, or through other declarations. */
function aliasesBehind(reader: Reader, { behind }: Lost): ts.Symbol[] {
  if (!behind) return [];
  return reader.once(aliasesBehind, behind, () => {
    const symbols = new Set(
      isOrigin(behind) ? symbolsBehind(reader, behind) : mentionedIn(reader, behind),
    );
    // A set visits what is added to it meanwhile.
    for (const symbol of symbols)
      for (const node of symbol.declarations ?? [])
        if (mayHaveTags(reader, node.getSourceFile()))
          for (const next of mentionedIn(reader, node)) symbols.add(next);
    return [...symbols].filter(({ flags }) => flags & ts.SymbolFlags.TypeAlias);
  });
}

function isOrigin(behind: Origin | ts.Node): behind is Origin {
  return typeof behind.kind === "string";
}

function symbolsBehind(reader: Reader, top: Origin): ts.Symbol[] {
  const origins = new Set([top]);
  const symbols: ts.Symbol[] = [];
  for (const origin of origins) {
    if (origin.kind === "written") symbols.push(...mentionedIn(reader, origin.node));
    if (origin.kind === "declared") symbols.push(origin.symbol);
    if (origin.kind === "lost") symbols.push(...aliasesBehind(reader, origin));
    const inner =
      "scope" in origin ? origin.scope.values() : "origins" in origin ? origin.origins : [];
    for (const each of inner) origins.add(each);
  }
  return symbols;
}

/** A dependency's constraints alone are no reason for a warning. */
function mayHaveTags(reader: Reader, file: ts.SourceFile): boolean {
  return reader.once(
    mayHaveTags,
    file,
    () => !reader.isDependency(file) || /@(?:codec|json)\s/.test(file.text),
  );
}

/** The types and values that a node names. What has a declared type does not depend on its body. */
function mentionedIn(reader: Reader, root: ts.Node): ts.Symbol[] {
  return reader.once(mentionedIn, root, () => {
    const symbols = new Set<ts.Symbol>();
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node)) {
        const symbol = ts.isShorthandPropertyAssignment(node.parent)
          ? reader.checker.getShorthandAssignmentValueSymbol(node.parent)
          : reader.checker.getSymbolAtLocation(node);
        const target = symbol && reader.resolveAlias(symbol);
        if (
          target &&
          !(
            target.flags & ts.SymbolFlags.Module &&
            !(target.flags & ~ts.SymbolFlags.Module & ~ts.SymbolFlags.Transient)
          )
        )
          symbols.add(target);
      }
      const { body, initializer } = node as { body?: ts.Node; initializer?: ts.Node };
      const isTyped = declaredTypeNodes([node]).length > 0;
      ts.forEachChild(node, (child) => {
        if (!isTyped || (child !== body && child !== initializer)) visit(child);
      });
    };
    visit(root);
    return [...symbols];
  });
}
