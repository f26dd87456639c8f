import { ancestors, folderOf, holds } from "../files/paths.js";
import type { CodecPlan } from "../wire/module.js";

export interface Matches {
  pairs: [older: CodecPlan, newer: CodecPlan][];
  gone: CodecPlan[];
  added: CodecPlan[];
}

/** Pairs types by their exported names. Of several namesakes, each gets the one in the nearest file. */
export function matchTypes(older: readonly CodecPlan[], newer: readonly CodecPlan[]): Matches {
  const byName = new Map<string, CodecPlan[]>();
  for (const codec of newer) byName.set(codec.name, [...(byName.get(codec.name) ?? []), codec]);
  const candidates = older
    .flatMap((a) =>
      (byName.get(a.name) ?? []).map((b) => ({ a, b, distance: distanceBetween(a, b) })),
    )
    .sort((x, y) => x.distance - y.distance || sharedEnd(y.a, y.b) - sharedEnd(x.a, x.b));
  const partners = new Map<CodecPlan, CodecPlan>();
  const taken = new Set<CodecPlan>();
  for (const { a, b } of candidates) {
    if (partners.has(a) || taken.has(b)) continue;
    partners.set(a, b);
    taken.add(b);
  }
  return {
    pairs: older.flatMap((a): Matches["pairs"] => {
      const b = partners.get(a);
      return b ? [[a, b]] : [];
    }),
    gone: older.filter((a) => !partners.has(a)),
    added: newer.filter((b) => !taken.has(b)),
  };
}

/** How many folders up the old file's path meets the new one's. */
function distanceBetween(a: CodecPlan, b: CodecPlan): number {
  const [from, to] = [a.declaration.span.file, b.declaration.span.file];
  return from === to ? -1 : ancestors(folderOf(from)).findIndex((folder) => holds(folder, to));
}

/** How many names at the end of their paths are the same, as they are after a folder has moved. */
function sharedEnd(a: CodecPlan, b: CodecPlan): number {
  const namesOf = ({ declaration }: CodecPlan): string[] =>
    declaration.span.file.split("/").reverse();
  const others = namesOf(b);
  return namesOf(a).findIndex((name, index) => name !== others[index]);
}
