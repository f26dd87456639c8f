import { own } from "../core/json.js";
import type { Fields } from "../core/json.js";
import { rootPlace, throwIssues } from "../core/place.js";
import { unknownVariant } from "../values/choices.js";

/** One handler per member, or some of them and `_` for the rest. */
export type Handlers<Members, Result> =
  | ({ [Name in keyof Members]: (value: Members[Name]) => Result } & {
      _?: (value: Members[keyof Members]) => Result;
    })
  | ({ [Name in keyof Members]?: (value: Members[Name]) => Result } & {
      _: (value: Members[keyof Members]) => Result;
    });

type Spelt = string | number | bigint | boolean | null;

/** The members of `Union` whose field `Field` can be the tag that is spelt `Name`. */
export type Tagged<Union, Field, Name> = Union extends unknown
  ? Field extends keyof Union
    ? string extends Union[Field]
      ? never
      : Name extends `${Extract<Union[Field], Spelt>}`
        ? Union
        : never
    : never
  : never;

export function callHandler<R>(all: object, name: unknown, value: unknown): R {
  const handler = own(all as Fields, String(name)) ?? own(all as Fields, "_");
  if (typeof handler === "function") return (handler as (value: unknown) => R)(value);
  const root = rootPlace();
  unknownVariant(Object.keys(all), name, root, 0);
  return throwIssues(root.run);
}
