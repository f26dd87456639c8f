/** `{"width":4}` */
import type { Member, Restored } from "../../wire/shapes.js";
import { lower } from "../lower/lower.js";
import { dataFieldsOf, lowerObject } from "../objects/object.js";
import type { Planner } from "../state/planner.js";
import type { Styling, TaggedObject } from "../state/styling.js";
import { labelOf } from "./names.js";

export function untaggedMembers(
  planner: Planner,
  styling: Styling,
  { object, fields, tags }: TaggedObject,
): Member[] {
  const { preset, style } = styling;
  const label = labelOf(styling, object);
  const restored = (style === "untagged" ? styling.tags.names : []).flatMap((name): Restored[] => {
    const tag = tags.get(name);
    const [only] = tag?.choices ?? [];
    return tag && only
      ? [
          {
            name,
            value: only.value,
            member: only.member,
            optional: tag.field.presence !== "required",
          },
        ]
      : [];
  });
  const { transparent } = object.options;
  if (restored.length === 0 && !transparent)
    return [{ shape: lower(planner, object), readOnly: false, label }];

  const lifted = restored.map(({ name }) => name);
  const content = lowerObject(
    planner,
    { ...object, codecs: [] },
    { lifted, restored, ...(transparent && { transparent: "box" }) },
  );
  const isNull =
    preset?.nullUnits && dataFieldsOf(fields, lifted).length + object.type.indexes.length === 0;
  const shape = isNull
    ? planner.share(
        { span: object.context.span },
        { kind: "envelope", container: "bare", name: null, aliases: [], content, hasData: false },
      )
    : content;
  return [{ shape, readOnly: false, label }];
}
