// The `is` family is typia's fastest that checks. It keeps unknown keys unless it must drop them.
import path from "node:path";
import { CACHE, importFile } from "../support/paths.mjs";

export const moduleOf = (type) => path.join(CACHE, "typia", `${type}.mjs`);

export async function create({ type, mustDropKeys }, operation) {
  const { is, isParse, isPrune, isStringify, validatePrune } = await importFile(moduleOf(type));
  if (operation === "is") return is;
  if (operation === "marshal") return isStringify;
  if (operation === "decode") return (json) => validatePrune(json).data;
  if (!mustDropKeys) return isParse;
  return (text) => {
    const value = JSON.parse(text);
    return isPrune(value) ? value : null;
  };
}
