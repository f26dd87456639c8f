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

type TagText<Tag> = Tag extends string | number | bigint | boolean | null ? `${Tag}` : never;

/** The members of `Union` whose field `Field` can be the tag that is spelt `Name`. */
export type Tagged<Union, Field extends PropertyKey, Name extends string> = Union extends unknown
  ? Field extends keyof Union
    ? string extends Union[Field]
      ? never
      : Name extends TagText<Union[Field]>
        ? Union
        : never
    : never
  : never;

export function callHandler<Result>(handlers: object, name: unknown, value: unknown): Result {
  const handler = own(handlers as Fields, String(name)) ?? own(handlers as Fields, "_");
  if (typeof handler === "function") return (handler as (value: unknown) => Result)(value);
  const root = rootPlace();
  unknownVariant(Object.keys(handlers), name, root, 0);
  return throwIssues(root.run);
}
