export type JsonValue =
  null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

/** An object whose properties have not been checked yet. */
export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

/** Reads a key that every object inherits, such as `constructor`. */
export function own(object: Fields, key: string): unknown {
  const isOwn = Object.prototype.hasOwnProperty.call(object, key);
  return isOwn ? object[key] : undefined;
}

/** Assigns a key that comes from data, where `__proto__` must stay an ordinary key. */
export function setOwn(object: Fields, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
