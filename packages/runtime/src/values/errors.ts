// An error's message and cause are not enumerable, and its name is its prototype's. What is read is alike.
import { isArray, isObject, own } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { builtinName } from "../core/kinds.js";
import type { Converter } from "./convert.js";
import { assignFields } from "./keys.js";

/** As `assignFields`. The message is set again, since a constructor often adds to the one it is given. */
export function assignErrorFields(
  error: object,
  fields: Fields,
  except: readonly string[] = [],
): object {
  const target = error as Fields;
  const name = own(fields, "name");
  if (Object.getPrototypeOf(error) === Error.prototype) adoptStandardClass(error, name);
  for (const key of ["message", "cause"]) {
    const value = own(fields, key);
    if (value === undefined || value === target[key]) continue;
    const enumerable = Object.prototype.propertyIsEnumerable.call(error, key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  const inherited = name === target["name"] ? ["name"] : [];
  const noStack = typeof own(fields, "stack") === "string" ? [] : ["stack"];
  return assignFields(error, fields, [...except, ...inherited, ...noStack, "message", "cause"]);
}

function adoptStandardClass(error: object, name: unknown): void {
  const standard = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  const type = standard.find((each) => each.name === name);
  if (type) Object.setPrototypeOf(error, type.prototype);
}

/** For a `cause`, and the `errors` of an `AggregateError`: any JSON, or errors. */
export function causeConverter(): Converter<unknown> {
  return { encode: encodeCause, decode: decodeCause };
}

function encodeCause(value: unknown): unknown {
  if (isArray(value)) return value.map(encodeCause);
  if (!(value instanceof Error || builtinName(value) === "Error")) return value;
  const { name, message, cause, errors } = value as Error & { cause?: unknown; errors?: unknown };
  return {
    name,
    message,
    ...(cause !== undefined && { cause: encodeCause(cause) }),
    ...(name === "AggregateError" && isArray(errors) && { errors: errors.map(encodeCause) }),
  };
}

function decodeCause(json: unknown): unknown {
  if (isArray(json)) return json.map(decodeCause);
  if (!isObject(json)) return json;
  const { name, message, cause, errors, ...others } = json;
  if (typeof name !== "string" || typeof message !== "string" || Object.keys(others).length > 0)
    return json;
  const isAggregate = name === "AggregateError" && isArray(errors);
  if (errors !== undefined && !isAggregate) return json;
  const error = isAggregate ? aggregate(errors.map(decodeCause), message) : new Error(message);
  return assignErrorFields(error, { name, cause: decodeCause(cause) });
}

/** A project's `lib` may be older than the class. */
function aggregate(errors: unknown[], message: string): Error {
  const type = Reflect.get(globalThis, "AggregateError") as new (...args: unknown[]) => Error;
  return new type(errors, message);
}
