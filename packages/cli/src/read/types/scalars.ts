/** Reads primitives, literals, brands, templates and enum members. */
import { ts } from "ts-morph";
import { primitive } from "../../model/model.js";
import type { Hole, Primitive, Type } from "../../model/model.js";
import { isErrorType } from "../compiler/internals.js";
import type { Reader } from "../reader.js";
import { declarationId } from "./declarations.js";
import { isFlagEnum } from "./flags.js";
import { unsupported } from "../advice/unsupported.js";

const { TypeFlags } = ts;

const PRIMITIVES: [ts.TypeFlags, Primitive][] = [
  [TypeFlags.Any | TypeFlags.Unknown, "unknown"],
  [TypeFlags.Never, "never"],
  [TypeFlags.Undefined | TypeFlags.Void, "undefined"],
  [TypeFlags.String, "string"],
  [TypeFlags.Number, "number"],
  [TypeFlags.Boolean, "boolean"],
  [TypeFlags.BigInt, "bigint"],
];

export function scalarOf(reader: Reader, type: ts.Type): Type | undefined {
  const { checker } = reader;
  if (isErrorType(type))
    return {
      kind: "unsupported",
      problem: "this type does not resolve",
      fix: "Mend the error that the compiler reports for it.",
      unresolved: true,
    };
  const member = type.flags & TypeFlags.EnumLike && !type.isUnion() && type.symbol.valueDeclaration;
  if (member && ts.isEnumMember(member)) return readEnumMember(reader, member);
  const name = PRIMITIVES.find(([flags]) => type.flags & flags)?.[1];
  if (name) return primitive(name);
  if (type.flags & TypeFlags.Null) return { kind: "literal", value: null };
  if (type.flags & TypeFlags.BooleanLiteral)
    return { kind: "literal", value: checker.typeToString(type) === "true" };
  if (type.isLiteral()) {
    const { value } = type;
    return {
      kind: "literal",
      value:
        typeof value === "object"
          ? BigInt(`${value.negative ? "-" : ""}${value.base10Value}`)
          : value,
    };
  }
  if (type.flags & (TypeFlags.TemplateLiteral | TypeFlags.StringMapping))
    return readTemplate(reader, type);
  if (!type.isIntersection()) return undefined;
  if (checker.isTypeAssignableTo(type, checker.getNeverType())) return primitive("never");
  // A brand: the object parts exist for the compiler alone.
  const bases = type.types.filter(
    (part) => !(part.flags & (TypeFlags.Object | TypeFlags.NonPrimitive | TypeFlags.TypeVariable)),
  );
  if (bases.length > 1)
    return unsupported(
      `no one pattern can check ${bases.map((base) => spelledOut(reader, base)).join(" and ")} at once`,
      "Write it as one template literal type, or as a string with @pattern.",
    );
  return bases[0] && scalarOf(reader, bases[0]);
}

function holeOf(type: ts.Type): Hole | undefined {
  if (type.isIntersection()) return type.types.map(holeOf).find(Boolean);
  if (type.flags & TypeFlags.StringMapping)
    return holeOf((type as ts.StringMappingType).type) === "string"
      ? (type.symbol.name as Hole)
      : undefined;
  if (type.flags & (TypeFlags.String | TypeFlags.Any)) return "string";
  return type.flags & TypeFlags.Number
    ? "number"
    : type.flags & TypeFlags.BigInt
      ? "bigint"
      : undefined;
}

function readTemplate(reader: Reader, type: ts.Type): Type {
  const { texts, types } =
    type.flags & TypeFlags.TemplateLiteral
      ? (type as ts.TemplateLiteralType)
      : { texts: ["", ""], types: [type] };
  const holes = types.map(holeOf);
  if (holes.every((hole) => hole !== undefined))
    return { kind: "template", texts: [...texts], holes };
  return unsupported(
    `no pattern can check ${spelledOut(reader, type)}, since it has ${spelledOut(reader, types[holes.indexOf(undefined)] ?? type)} inside`,
    "Use a string with @pattern, or put @codec on an alias with concrete arguments.",
  );
}

/** Its alias would only repeat the name that the message starts with. */
function spelledOut({ checker }: Reader, type: ts.Type): string {
  return checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias);
}

export function readEnumMember(reader: Reader, node: ts.EnumMember): Type {
  const value = reader.checker.getConstantValue(node);
  const name =
    ts.isIdentifier(node.name) || ts.isStringLiteralLike(node.name)
      ? node.name.text
      : node.name.getText();
  const owner = reader.checker.getSymbolAtLocation(node.parent.name);
  if (value === undefined || !owner || (typeof value === "number" && !Number.isFinite(value)))
    return unsupported(
      `the enum member ${name} has no constant, finite value`,
      "Give it a literal value.",
      reader.spanOf(node),
    );
  return {
    kind: "enumMember",
    name,
    value,
    owner: declarationId(reader, owner),
    isFlag: isFlagEnum(reader, owner),
    annotations: reader.annotations.of(node),
  };
}
