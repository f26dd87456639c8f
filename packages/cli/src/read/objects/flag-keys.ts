/** The compiler lists only the members as keys of a `Record<Flags, V>`, yet any value of `Flags` can index it. */
import { ts } from "ts-morph";
import { primitive } from "../../model/model.js";
import type { ObjectType, Property, Type } from "../../model/model.js";
import { unionParts } from "../compiler/questions.js";
import { recordKeyOf } from "../origins/fields.js";
import type { Reader } from "../reader.js";
import { isFlagEnum } from "../types/flags.js";

const NUMERIC_KEY: Type = { kind: "template", texts: ["", ""], holes: ["number"] };

/** An index signature for the combinations, if each flag is a key and all have one type of value. */
export function combinedFlagKeys(
  reader: Reader,
  symbols: readonly ts.Symbol[],
  properties: readonly Property[],
): ObjectType["indexes"] {
  const { checker } = reader;
  const enumOf = (symbol: ts.Symbol): ts.Type | undefined => {
    const key = recordKeyOf(reader, symbol);
    if (!key || !(key.flags & ts.TypeFlags.EnumLiteral)) return undefined;
    const whole = checker.getBaseTypeOfLiteralType(key);
    return whole.isUnion() && isFlagEnum(reader, whole.symbol) ? whole : undefined;
  };
  const enums = symbols.map(enumOf);
  const flags = enums.find(Boolean);
  const property = properties[enums.indexOf(flags)];
  if (!flags || !property || enums.some((each) => each && each !== flags)) return [];
  const values = symbols
    .filter((_, index) => enums[index] === flags)
    .map((symbol) => checker.getTypeOfSymbol(symbol));
  if (values.length < unionParts(flags).length || new Set(values).size > 1) return [];
  const value: Type = property.optional
    ? { kind: "union", members: [property.type, primitive("undefined")] }
    : property.type;
  return [{ key: NUMERIC_KEY, value, isImplied: true }];
}

/** Whether a signature that is declared takes the combinations already. */
export function takesNumbers({ checker }: Reader, type: ts.Type): boolean {
  const key = checker.getStringLiteralType("0");
  return checker
    .getIndexInfosOfType(type)
    .some(
      ({ keyType }) =>
        !(keyType.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.ESSymbolLike)) ||
        checker.isTypeAssignableTo(key, keyType),
    );
}
