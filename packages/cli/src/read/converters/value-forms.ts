/** Reads what a converter's values look like in memory, so that a union can keep others away from it. */
import { ts } from "ts-morph";
import type { ClassInfo, ValueForm, ValueKind } from "../../model/model.js";
import { unionParts } from "../compiler/questions.js";
import type { Reader } from "../reader.js";
import { scalarOf } from "../types/scalars.js";

const MAX_DEPTH = 3;
/** A few methods tell an object with behaviour from plain data. */
const MAX_METHODS = 3;

export interface FormQuestions {
  kindOf(type: ts.Type): ValueKind | undefined;
  classOf(type: ts.Type): ClassInfo | undefined;
}

/** Gives nothing where a value could be anything. */
export function readValueForms(
  reader: Reader,
  parts: readonly ts.Type[],
  questions: FormQuestions,
  depth = 0,
): ValueForm[] | undefined {
  const forms = parts.map((part) => formOf(reader, part, questions, depth));
  return forms.every((form) => form !== undefined) ? forms : undefined;
}

function formOf(
  reader: Reader,
  type: ts.Type,
  questions: FormQuestions,
  depth: number,
): ValueForm | undefined {
  const { checker } = reader;
  if (type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Void)) return { kind: "undefined" };
  if (type.getCallSignatures().length > 0) return { kind: "function" };
  const kind = questions.kindOf(type);
  if (!kind) return undefined;
  if (kind === "null") return { kind, value: null };
  if (type.isStringLiteral() || type.isNumberLiteral()) return { kind, value: type.value };
  if (type.flags & ts.TypeFlags.BooleanLiteral)
    return { kind, value: type === checker.getTrueType() || checker.typeToString(type) === "true" };
  if (type.flags & ts.TypeFlags.TemplateLiteral) {
    const template = scalarOf(reader, type);
    return template?.kind === "template" ? { kind, template } : { kind };
  }
  if (depth === MAX_DEPTH) return { kind };

  const inner = (child: ts.Type | undefined, at = depth + 1): ValueForm[] | undefined =>
    child && readValueForms(reader, unionParts(child), questions, at);
  if (kind === "Set" || kind === "Map")
    return { kind, items: inner(checker.getTypeArguments(type as ts.TypeReference).at(-1)) };
  if (kind === "array" && !checker.isTupleType(type))
    return { kind, items: inner(type.getNumberIndexType()) };
  if (kind !== "object" && kind !== "array") return { kind };

  const properties = type
    .getProperties()
    .filter((each) => (kind === "array" ? /^(\d+|length)$/.test(each.name) : isPublic(each)));
  // `{}` takes a string too.
  if (properties.length === 0 && !type.getStringIndexType() && !type.isClass()) return undefined;
  const isMethod = (each: ts.Symbol): boolean =>
    checker.getTypeOfSymbol(each).getCallSignatures().length > 0;
  const methods = properties.filter(isMethod).slice(0, MAX_METHODS);
  const fields = [...properties.filter((each) => !isMethod(each)), ...methods].map((each) => {
    // A brand is in the type only.
    const type = each.name.startsWith("_") ? undefined : checker.getTypeOfSymbol(each);
    const forms = inner(type, methods.length > 0 ? MAX_DEPTH : depth + 1);
    const mayBeAbsent = each.flags & ts.SymbolFlags.Optional;
    const isListed = forms?.some((form) => form.kind === "undefined");
    return {
      name: each.name,
      forms: forms && mayBeAbsent && !isListed ? [...forms, { kind: "undefined" as const }] : forms,
    };
  });
  return {
    kind,
    fields,
    class: depth === 0 ? questions.classOf(type) : undefined,
    items: kind === "object" ? inner(type.getStringIndexType()) : undefined,
  };
}

function isPublic({ name, valueDeclaration }: ts.Symbol): boolean {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  return (
    !/^(#|__@)/.test(name) &&
    !(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & hidden)
  );
}
