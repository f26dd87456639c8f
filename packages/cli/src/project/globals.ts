// Loading the DOM library and the @types packages takes longer than all the rest of a small run,
// so a program first goes without them. These tests tell when they could make a difference.
import { ts } from "ts-morph";
import { isInstalled } from "../files/paths.js";
import { readBuiltIn } from "./host.js";
import type { ImportGraph } from "./host.js";

const selfContained = new WeakSet<ts.SourceFile>();

/** Whether the file may add to types elsewhere without being imported. Errs towards yes. */
export function mayDeclareGlobals(text: string): boolean {
  return (
    /\bdeclare\s+(?:global|module)\b|<reference\s|\bexport\s+as\s+namespace\b/.test(text) ||
    (!/^(?:import|export)\b/m.test(text) && /\b(?:interface|type|class|enum|declare)\b/.test(text))
  );
}

/** Whether a program without the DOM and @types already knows everything that it mentions. */
export function needsNoGlobals(program: ts.Program, imports: ImportGraph): boolean {
  const files = program.getSourceFiles().filter(({ fileName }) => !readBuiltIn(fileName));
  const standsAlone = (file: ts.SourceFile): boolean =>
    ts.isExternalModule(file) &&
    !isInstalled(file.fileName) &&
    ![...(imports.get(file.fileName)?.values() ?? [])].includes(undefined);
  return files.every(standsAlone) && files.every((file) => knowsEveryName(file, program));
}

function knowsEveryName(file: ts.SourceFile, program: ts.Program): boolean {
  if (selfContained.has(file)) return true;
  const checker = program.getTypeChecker();
  const isUnknown = (node: ts.Node): boolean =>
    ts.isIdentifier(node)
      ? isReference(node) &&
        (node.text === "globalThis" || !checker.resolveName(node.text, node, meaning(node), false))
      : !!ts.forEachChild(node, isUnknown);
  if (isUnknown(file)) return false;
  selfContained.add(file);
  return true;
}

/** Whether the identifier is looked up in scope, as opposed to naming a member or declaration. */
function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isConstTypeReference(parent) || node.text === "undefined") return false;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  const { name, propertyName, label, qualifier } = parent as unknown as Record<string, unknown>;
  return ![name, propertyName, label, qualifier].includes(node);
}

function meaning({ parent }: ts.Identifier): ts.SymbolFlags {
  const { Alias, Namespace, Type, Value } = ts.SymbolFlags;
  return ts.isTypeReferenceNode(parent) ? Type | Alias : Type | Value | Namespace | Alias;
}
