/** Prints how keys are found and claimed. */
import { isPlainKey } from "../../wire/shapes.js";
import type { Claims, Dynamic, TagEntry, WireKey } from "../../wire/shapes.js";
import type { Printer } from "../code/printer.js";
import { block, branch, list, literal } from "../code/syntax.js";

/** The key that is present, of the spellings that a field accepts. `others` are the keys of its siblings. */
export function keyExpression(
  printer: Printer,
  key: WireKey,
  others: readonly string[] = [],
): string {
  if (isPlainKey(key)) return literal(key.name);
  const names = [key.name, ...key.aliases];
  if (!key.anyCase) return printer.call("findKey", "json", list(names));
  const taken = others.filter(
    (other) =>
      !names.includes(other) && names.some((name) => name.toLowerCase() === other.toLowerCase()),
  );
  return printer.call(
    "findKeyInAnyCase",
    "json",
    list(names),
    ...(taken.length > 0 ? [list(taken)] : []),
  );
}

export interface Lookup {
  lines: string[];
  /** The expressions for the value and for its key. */
  value: string;
  key: string;
}

export function lookUp(
  printer: Printer,
  key: WireKey,
  used: Set<string>,
  others?: readonly string[],
): Lookup {
  if (isPlainKey(key))
    return { lines: [], value: printer.get("json", key.name), key: literal(key.name) };
  const variable = printer.scope.local(`${key.name} key`, used);
  const mayBeInherited = [key.name, ...key.aliases].some((name) => name in Object.prototype);
  return {
    lines: [`const ${variable} = ${keyExpression(printer, key, others)};`],
    value: mayBeInherited ? printer.call("own", "json", variable) : `json[${variable}]`,
    key: variable,
  };
}

export function claimedKeys(printer: Printer, { keys, anyCase }: Claims): string {
  if (anyCase.length === 0) return list(keys);
  const found = printer.call("keysInAnyCase", "json", list(anyCase));
  const exact = keys.filter((key) => !anyCase.includes(key));
  return exact.length === 0 ? found : `[${exact.map(literal).join(", ")}, ...${found}]`;
}

export function checkTag(
  printer: Printer,
  { value, aliases, optional }: Omit<TagEntry, "key" | "role">,
  input: string,
  place: string,
): string {
  const check =
    aliases.length > 0
      ? printer.call("checkOneOf", list([value, ...aliases]), input, place)
      : printer.call("checkLiteral", literal(value), input, place);
  return optional ? `if (${input} !== undefined) ${check};` : `${check};`;
}

/** The loop over the keys that no field claims. `store` prints what is done with the value under `name`. */
export function dynamicLoop(
  printer: Printer,
  dynamic: readonly Dynamic[],
  input: string,
  claimed: string,
  store: (each: Dynamic) => string,
  rejects: boolean,
): string {
  const branches = dynamic.map((each) => {
    const { key } = each;
    if (key.kind === "pattern")
      return `if (${printer.call("matchesTemplate", "name", list(key.texts), list(key.holes))}) ${store(each)}`;
    return key.kind === "number"
      ? `if (${printer.call("quotedNumberFromJson", "name", "at, name")} !== undefined) ${store(each)}`
      : store(each);
  });
  if (rejects && dynamic.every(({ key }) => key.kind === "pattern"))
    branches.push(`${printer.call("unknownKey", `${input}[name]`, "at, name")};`);
  const names =
    claimed === "[]" && !dynamic.some(({ optional }) => optional)
      ? `Object.keys(${input})`
      : printer.call("otherKeys", input, claimed);
  const isConditional = dynamic[0]?.key.kind !== "any";
  return (isConditional ? block : branch)(`for (const name of ${names})`, [
    branches.join("\nelse "),
  ]);
}
