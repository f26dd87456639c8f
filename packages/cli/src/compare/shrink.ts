import { isJsonArray, isJsonObject, keepKeys, replaceAt } from "../wire/reading/json.js";
import type { Json, Path } from "../wire/reading/json.js";

/** Offers `stillShows` ever smaller documents, without keys beside a path or under its end. It says whether to go on from one. */
export function shrink(document: Json, path: Path, stillShows: (document: Json) => boolean): void {
  let inner: Json | undefined = document;
  for (let depth = 0; depth <= path.length; depth++) {
    if (isJsonObject(inner)) {
      let object = inner;
      for (const key of Object.keys(object)
        .filter((each) => each !== path[depth])
        .reverse()) {
        const less = keepKeys(object, (each) => each !== key);
        const smaller = replaceAt(document, path.slice(0, depth), less);
        if (stillShows(smaller)) [document, object] = [smaller, less];
      }
    }
    inner = isJsonArray(inner)
      ? inner[Number(path[depth])]
      : isJsonObject(inner)
        ? inner[String(path[depth])]
        : undefined;
  }
}
