// The compiler takes `{ a: 1, b: 2 }` for `{ a: 1 } | { b: 2; c: 3 }`, though no member that it fits
// declares `b`. Such a key is stray. The compiler is asked about each key, with the type below.

type Path = (string | number)[];

/** `true` if a member of `Type` that `Value` fits declares the path, and else `never`. All on one line. */
export const DECLARES = `export type Declares<Type, Value, Path> =
  Type extends unknown ? Value extends Type ? Path extends [infer Key, ...infer Rest]
  ? Key extends keyof Type ? Declares<Type[Key], Value[Key & keyof Value], Rest> : never
  : true : never : never;`.replaceAll("\n", "");

/** A statement that compiles unless the key at `path` is stray. */
export function declaresKey(value, path: Path): string {
  return `((yes: Declares<T, ${typeOf(value)}, ${JSON.stringify(path)}>) => yes)(true);`;
}

function isContainer(value): boolean {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

function entriesOf(value): [string | number, unknown][] {
  return Array.isArray(value) ? [...value.entries()] : Object.entries(value);
}

/** The narrowest type of a value. */
function typeOf(value): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(typeOf).join(", ")}]`;
  if (!isContainer(value)) return value.constructor.name;
  return `{ ${entriesOf(value).map(([key, item]) => `${key}: ${typeOf(item)}`)} }`;
}

export function pathsIn(value): Path[] {
  if (!isContainer(value)) return [];
  return entriesOf(value).flatMap(([key, item]) => [
    [key],
    ...pathsIn(item).map((path) => [key, ...path]),
  ]);
}

export function valueAt(value, path: Path) {
  return path.reduce((part, key) => part?.[key], value);
}

export function withoutPaths(value, paths: Path[]) {
  if (!isContainer(value)) return value;
  const kept = entriesOf(value).flatMap(([key, item]) => {
    const below = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    return below.some(({ length }) => length === 0) ? [] : [[key, withoutPaths(item, below)]];
  });
  return Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept);
}
