/** Questions about the keys of an object on the wire. */
import type { Claims, WireKey } from "./shapes.js";

export function claimsOfKeys(keys: readonly WireKey[]): Claims {
  const names = (key: WireKey): string[] => [key.name, ...key.aliases];
  return {
    keys: keys.flatMap(names),
    anyCase: keys.filter(({ anyCase }) => anyCase).flatMap(names),
  };
}

export function mergeClaims(parts: readonly Claims[]): Claims {
  return {
    keys: [...new Set(parts.flatMap(({ keys }) => keys))],
    anyCase: [...new Set(parts.flatMap(({ anyCase }) => anyCase))],
  };
}

/** The order in which a JavaScript object lists its keys. */
export function integerKeysFirst<T extends { key?: WireKey; role?: string }>(
  entries: readonly T[],
): T[] {
  const rank = ({ key }: T): number =>
    key && /^(0|[1-9]\d{0,9})$/.test(key.name) && Number(key.name) < 2 ** 32 - 1
      ? Number(key.name)
      : 2 ** 32;
  return [...entries].sort((a, b) => rank(a) - rank(b));
}
