/** The tags that stand on a layer. */
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Annotations } from "../../model/model.js";
import { inheritedOptionsOf } from "../../model/options.js";
import { onTopOf } from "../../model/presets.js";
import { conventionsOf } from "../packages/conventions.js";
import type { Reader } from "../reader.js";
import type { Origin } from "./origin.js";

export function hasTags({ options, constraints }: Annotations): boolean {
  return constraints.length > 0 || Object.keys(options).length > 0;
}

/** A `@codec` type of another package brings that package's defaults along. */
export function tagsOf(reader: Reader, origin: Origin): Annotations {
  if (origin.kind === "written") return reader.annotations.of(origin.node);
  if (origin.kind !== "declared" || reader.isBuiltin(origin.symbol)) return NO_ANNOTATIONS;
  const own = reader.once(tagsOf, origin.symbol, () => reader.annotations.ofAll(origin.nodes));
  const conventions = own.codec && conventionsOf(reader, origin.nodes);
  if (!conventions || conventions === reader.context.conventions) return own;
  const { options, spans } = conventions.defaults;
  return {
    ...own,
    options: onTopOf(inheritedOptionsOf(options), own.options),
    spans: { ...spans, ...own.spans },
  };
}
