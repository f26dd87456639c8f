/** Warns of what an object's wire form loses, once the plan comes to use that object. */
import type { Export } from "../../model/model.js";
import { fingerprint } from "../../wire/fingerprint.js";
import { membersOf } from "../resolve/members.js";
import { inside, resolveType } from "../resolve/resolve.js";
import type { Planner } from "../state/planner.js";
import type { Resolved } from "../state/resolved.js";
import type { Report, Rule } from "./report.js";

export const objectLosesNothing: Rule<"object"> = ({ object: { type, context } }, report) => {
  for (const { problem, fix, span } of type.caveats ?? [])
    report.warn(span ?? context.span, span ? problem : `${context.path}: ${problem}`, fix);
};

export const valueHasNoSubclass: Rule<"value"> = ({ resolved }, report, planner) =>
  warnOfSubclasses(planner, resolved, report);

export const fieldHasNoSubclass: Rule<"field"> = ({ options, type }, report, planner) => {
  if (!options.skip) warnOfSubclasses(planner, type, report);
};

export const indexHasNoSubclass: Rule<"object"> = ({ object }, report, planner) => {
  const context = inside(object.context, "[]");
  for (const { value } of object.type.indexes)
    warnOfSubclasses(planner, resolveType(planner, value, context), report);
};

/** For the type of a field or an item: each subclass must be a member of its own, or it is cut to its base. */
function warnOfSubclasses(planner: Planner, resolved: Resolved, report: Report): void {
  const { context, named, owner } = resolved;
  // Whoever calls a class's own codec has asked for just that class.
  if (named === owner && context.span === owner?.span) return;
  const objects = membersOf(planner, resolved).flatMap(({ type }) =>
    type.kind === "object" || type.kind === "converted"
      ? { ...type, class: type.kind === "object" ? type.class : type.valueClass }
      : [],
  );
  const isMember = (exported: Export): boolean =>
    objects.some((each) => fingerprint(each.class?.exported) === fingerprint(exported));
  for (const object of objects) {
    const cut = object.subclasses?.filter(({ exported }) => !isMember(exported)) ?? [];
    if (!object.class || !cut[0]) continue;
    const [base, first, ...others] = [object.class, ...cut].map(
      ({ exported }) => exported.members.at(-1) ?? exported.localName,
    );
    const union = [base, first, ...others].join(" | ");
    const remedy =
      object.kind === "converted"
        ? `Let the converter of ${base} make its subclasses too; or give each a converter, and write the type as ${union}.`
        : `Write the type as ${union}, which adds a tag to its JSON.`;
    report.warn(
      context.span,
      `${context.path}: an instance of ${first} would be written as its base ${base}, without ${cut[0].fields}`,
      `${remedy} If only the fields of ${base} are wanted, put /** @json unknownKeys=drop */ before that class.`,
    );
  }
}
