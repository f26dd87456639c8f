/** Warns of what an object's wire form loses, once the plan comes to use that object. */
import type { Export } from "../../model/model.js";
import { fingerprint } from "../../wire/fingerprint.js";
import type { Planner } from "../planner.js";
import { membersOf } from "../resolve/members.js";
import type { Resolved } from "../resolve/resolve.js";

export function warnOfCaveats(planner: Planner, { type, context }: Resolved): void {
  if (type.kind !== "object") return;
  for (const { problem, fix, span } of type.caveats ?? [])
    planner.diagnostics.warn(
      span ?? context.span,
      span ? problem : `${context.path}: ${problem}`,
      fix,
    );
}

/** For the type of a field or an item: each subclass must be a member of its own, or it is cut to its base. */
export function warnOfSubclasses(planner: Planner, resolved: Resolved): void {
  const { context, named, owner } = resolved;
  // Whoever calls a class's own codec has asked for just that class.
  if (named === owner && context.span === owner?.span) return;
  const objects = membersOf(planner, resolved).flatMap(({ type }) =>
    type.kind === "object" && type.class ? type : [],
  );
  const isMember = (exported: Export): boolean =>
    objects.some((each) => fingerprint(each.class?.exported) === fingerprint(exported));
  for (const object of objects) {
    const cut = object.subclasses?.filter(({ exported }) => !isMember(exported)) ?? [];
    if (!object.class || !cut[0]) continue;
    const [base, first, ...others] = [object.class, ...cut].map(
      ({ exported }) => exported.members.at(-1) ?? exported.localName,
    );
    planner.diagnostics.warn(
      context.span,
      `${context.path}: an instance of ${first} would be written as its base ${base}, without ${cut[0].fields}`,
      `Write the type as ${[base, first, ...others].join(" | ")}, which adds a tag to its JSON. If only the fields of ${base} are wanted, put /** @json unknownKeys=drop */ before that class.`,
    );
  }
}
