/**
 * Finds whose converters apply where packages mix in one type. The fields of a `@codec` type keep
 * those of its package, also in an heir. A type argument keeps those of the place where it is written.
 */
import type { ts } from "ts-morph";
import type { Type } from "../../model/model.js";
import { conventionsOf } from "../packages/conventions.js";
import type { Conventions } from "../packages/conventions.js";
import type { Context, Reader } from "../reader.js";
import { allLayers } from "./layers.js";
import type { Layer } from "./layers.js";
import type { Origin } from "./origin.js";

type ConverterScope = Pick<Context, "converters" | "argumentConverters">;

/** The converters in force inside an origin. */
export function convertersInside(
  reader: Reader,
  origin: Origin,
  outer: ConverterScope = reader.context,
): ConverterScope {
  const around = outer.argumentConverters.get(origin) ?? outer.converters;
  const converters = ownConventions(reader, origin)?.converters ?? around;
  const args = origin.kind === "declared" && converters !== around ? origin.args : [];
  if (args.length === 0) return { converters, argumentConverters: outer.argumentConverters };
  // A set visits what is added to it meanwhile.
  const origins = new Set(args);
  for (const each of origins)
    if ("scope" in each) for (const inner of each.scope.values()) origins.add(inner);
  const added = [...origins].map((each) => [each, around] as const);
  return { converters, argumentConverters: new Map([...added, ...outer.argumentConverters]) };
}

/** Reads an object's field or index signature with the converters of the types that it comes through. */
export function readEntry(
  reader: Reader,
  top: Layer,
  isIn: (type: ts.Type) => boolean,
  read: () => Type,
): Type {
  const { argumentConverters } = reader.context;
  const deepestFirst = reader.once(readEntry, top, () =>
    allLayers(reader, top)
      .filter(({ origin }) => argumentConverters.has(origin) || ownConventions(reader, origin))
      .sort((a, b) => b.depth - a.depth),
  );
  const nearest = deepestFirst.find(({ type }) => isIn(type));
  if (!nearest) return read();
  const scopeAt = ({ origin, above }: Layer): ConverterScope =>
    convertersInside(reader, origin, above && scopeAt(above));
  return ownConventions(reader, nearest.origin)?.failure ?? reader.within(scopeAt(nearest), read);
}

function ownConventions(reader: Reader, origin: Origin): Conventions | undefined {
  if (origin.kind !== "declared" || reader.isBuiltin(origin.symbol)) return undefined;
  return reader.once(ownConventions, origin.symbol, () => conventionsOf(reader, origin.nodes));
}
