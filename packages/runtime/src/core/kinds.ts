// Built-ins are told by their tag too, since those of another realm (a frame, Jest) fail `instanceof`.
export function builtinName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Describes a value without giving away its content. */
export function kindOf(value: unknown): string {
  if (typeof value === "number" && !Number.isFinite(value)) return `${value}`;
  if (typeof value !== "object") return typeof value;
  const name = builtinName(value);
  return /^(Null|Array|Object)$/.test(name) ? name.toLowerCase() : name;
}

export function isDateObject(value: unknown): value is Date {
  return value instanceof Date || builtinName(value) === "Date";
}

export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || builtinName(value) === "Uint8Array";
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || builtinName(value) === "Map";
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || builtinName(value) === "Set";
}

export function isUrl(value: unknown): value is { href: string } {
  return builtinName(value) === "URL";
}

export function isRegExp(value: unknown): value is RegExp {
  return builtinName(value) === "RegExp";
}

/** An object whose keys are its content, which a `Map` or a `Date` is not. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && builtinName(value) === "Object";
}
