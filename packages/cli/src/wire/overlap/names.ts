/** What to call a member or a field's type in a message. */
import type { Export } from "../../model/model.js";
import { SCALARS } from "../scalars.js";
import { bodyOf } from "../shapes.js";
import type { Shape } from "../shapes.js";
import { deepSignaturesOf } from "../signature.js";

export function nameOfShape(shape: Shape): string {
  if (shape.kind === "ref" && shape.definition.label) return shape.definition.label;
  const body = bodyOf(shape);
  if ((body.kind === "object" || body.kind === "box") && body.restored[0])
    return JSON.stringify(String(body.restored[0].value));
  if (body.kind === "scalar") return SCALARS[body.scalar].value?.join() ?? "unknown";
  if (body.kind === "instance") return nameOfExport(body.class.exported);
  if (body.kind === "converted")
    return body.valueClass
      ? nameOfExport(body.valueClass.exported)
      : `what ${nameOfExport(body.converter)} converts`;
  if (body.kind === "envelope") return nameOfShape(body.content);
  const [signature] = deepSignaturesOf(shape, "value");
  const names = signature?.names?.slice(0, 4).join(", ");
  return names ? `{ ${names} }` : (signature?.kinds[0] ?? "a member");
}

function nameOfExport({ members, localName }: Export): string {
  return members.at(-1) ?? localName;
}
