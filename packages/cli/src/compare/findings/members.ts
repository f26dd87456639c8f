/** Whether both revisions take a value for the same member of a union or an enum. */
import { targetsOf } from "../../wire/graph.js";
import { bodyOf } from "../../wire/shapes.js";
import type { Definition, Shape } from "../../wire/shapes.js";
import type { Prober } from "../probes/probes.js";
import { read } from "../../wire/reading/read.js";
import type { Reading } from "../../wire/reading/reading.js";
import type { Direction } from "../revision.js";
import type { Difference } from "./difference.js";
import type { Level, Side } from "./level.js";

/** What a member is known by in memory, if anything. */
export function identityOf({ marks, leaf }: Reading): string | undefined {
  if (marks.length > 0) return marks.toSorted().join(", ");
  if (!leaf?.choice) return leaf?.kind;
  return leaf.choice.member ?? (leaf.kind === "string" ? JSON.stringify(leaf.text) : leaf.text);
}

export class Members {
  readonly #prober: Prober;
  readonly #direction: Direction;
  readonly #identities = new Map<Shape | Definition, Set<string | undefined>>();

  constructor(prober: Prober, direction: Direction) {
    this.#prober = prober;
    this.#direction = direction;
  }

  /** `undefined` if the two can be compared in detail. An empty list: there is no need to. */
  differences(level: Level): Difference[] | undefined {
    const { reading: written } = level.writer;
    const { reading: taken, isAbsent } = level.reader;
    if (isAbsent) return undefined;
    const [from, to] = [identityOf(written), identityOf(taken)];
    const isKnown = (): boolean =>
      from !== undefined && !written.fallback && this.#has(level.reader, from);
    const isMember =
      !!(written.union ?? written.leaf?.choice) || (written.marks.length > 0 && !!taken.union);

    const expected = wrongMember(level);
    if (expected !== undefined) {
      const isStyled = written.marks.length > 0 || written.leaf?.choice;
      if (isStyled && (isKnown() || this.#hasUnderOtherTag(level.reader, from)))
        return [{ rule: "otherForm", isRefused: true }];
      const isListed = isMember && (taken.union ?? isStyled) && !written.fallback;
      return [{ rule: isListed ? "unknownMember" : "refused", expected }];
    }
    if (from !== to && !isSameValue(written, taken) && isKnown())
      return [
        from && to && !taken.fallback
          ? { rule: "otherMember", from, to }
          : { rule: "otherForm", isRefused: taken.faults.length > 0 },
      ];
    // A default member takes what has no tag under the key that it knows.
    if (
      taken.union &&
      !taken.fallback &&
      tagsIn(from) !== tagsIn(to) &&
      this.#hasUnderOtherTag(level.reader, from)
    )
      return [{ rule: "otherForm", isRefused: taken.faults.length > 0 }];
    if (taken.fallback && !written.fallback && taken.faults.length === 0)
      return taken.fallback === "loses" && this.#direction === "backward"
        ? [{ rule: "fallback" }]
        : [];
    // The writer passes on a tag that it does not know, which the reader may.
    if (
      written.fallback &&
      !taken.fallback &&
      taken.union &&
      taken.faults.length > 0 &&
      to &&
      !this.#has(level.writer, to)
    )
      return [{ rule: "fallback" }];
    return undefined;
  }

  #has(side: Side, identity: string): boolean {
    return this.#identitiesOf(side).has(identity);
  }

  /** Whether the member is there, and only the field that holds its tag has been renamed. */
  #hasUnderOtherTag(side: Side, identity: string | undefined): boolean {
    const tags = tagsIn(identity);
    return tags !== "" && [...this.#identitiesOf(side)].some((each) => tagsIn(each) === tags);
  }

  #identitiesOf({ shape }: Side): Set<string | undefined> {
    const key = shape.kind === "ref" ? shape.definition : shape;
    const all =
      this.#identities.get(key) ??
      new Set(
        // Each is read by itself, since another member may take all that it writes.
        membersOf(shape).flatMap((member) =>
          [...this.#prober.written(member)].map((probe) => identityOf(read(member, probe))),
        ),
      );
    this.#identities.set(key, all);
    return all;
  }
}

/** The strings of an identity's literal fields, without the names of those fields. */
function tagsIn(identity = ""): string {
  return (identity.match(/(?<=: )"[^"]*"/g) ?? []).sort().join();
}

function membersOf(shape: Shape): Shape[] {
  const body = bodyOf(shape);
  if (body.kind === "nullable") return membersOf(body.inner);
  return body.kind === "union" ? targetsOf(body.reading) : [shape];
}

/** What the reader expects, if it has no member, or no type at all, for the value. */
function wrongMember({ writer, reader }: Level): string | undefined {
  for (const fault of reader.reading.faults)
    if (fault.cause === "kind" || fault.cause === "member") return fault.expected;
  if (!writer.reading.union) return undefined;
  // The last member that is left is a plain object, whose tag is a field.
  for (const [key, { reading, role, field }] of reader.reading.parts) {
    const [fault] = reading.faults;
    const own = writer.reading.parts.get(key);
    const isTag =
      (role === "tag" || field) &&
      own &&
      (own.role === "tag" ||
        writer.reading.marks.some((mark) => mark.startsWith(`${own.field?.name}: `)));
    if (isTag && fault?.cause === "member" && (role === "tag" || !reader.reading.union))
      return `${fault.expected} under ${JSON.stringify(key)}`;
  }
  return undefined;
}

/** A string is the same whether or not a list has it; an enum's member goes by its name, also beside kept values. */
function isSameValue({ leaf: a, marks }: Reading, { leaf: b }: Reading): boolean {
  if (!a || !b || marks.length > 0 || a.choice?.member) return false;
  return a.kind === b.kind && a.text === b.text;
}
