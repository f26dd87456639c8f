// Expected JSON, as plain data in which a bigint stands for bare digits.

export class RawText {
  constructor(readonly text: string) {}
}

/** Sets an own property, even one called `__proto__`. */
export function put(object, key: string, value: unknown) {
  const descriptor = { value, enumerable: true, writable: true, configurable: true };
  return Object.defineProperty(object, key, descriptor);
}

export function putAt(object, [key, ...rest]: string[], value: unknown) {
  if (rest.length === 0) return put(object, key, value);
  return put(object, key, putAt(Object.hasOwn(object, key) ? object[key] : {}, rest, value));
}

export function textOfWire(wire, order = (keys: string[]) => keys): string {
  if (wire instanceof RawText) return wire.text;
  if (typeof wire === "bigint") return String(wire);
  if (typeof wire !== "object" || wire === null) return JSON.stringify(wire);
  if (Array.isArray(wire)) return `[${wire.map((item) => textOfWire(item, order))}]`;
  const entry = (key) => `${JSON.stringify(key)}:${textOfWire(wire[key], order)}`;
  return `{${order(Object.keys(wire)).map(entry)}}`;
}
