/** Puts a difference into words: what goes wrong, and the edit that mends it. */
import type { FieldEntry } from "../../wire/shapes.js";
import { textOf } from "../../wire/reading/json.js";
import type { Json, Path } from "../../wire/reading/json.js";
import type { Leaf } from "../../wire/reading/reading.js";
import type { Direction } from "../revision.js";
import type { Difference } from "./difference.js";
import type { Level } from "./level.js";

export interface Words {
  /** The key that it is about, below the level's own path. */
  key?: Path[number];
  problem: string;
  fix: string;
}

/** How to get past a break that no tag of the new revision can mend. */
const READERS_FIRST = "Release readers that take the new form first, and write it after that.";

/** `emptyOf` gives a value to suggest as a default. */
export function wordsFor(
  difference: Difference,
  level: Level,
  direction: Direction,
  emptyOf: (field: FieldEntry) => Json | undefined,
): Words {
  const isBackward = direction === "backward";
  const [writer, reader] = isBackward
    ? ["the old codec", "the new codec"]
    : ["the new codec", "the old codec"];
  const either = (backward: string, forward: string): string => (isBackward ? backward : forward);
  const value = shortened(textOf(level.writer.reading.json));

  switch (difference.rule) {
    case "refused":
      return {
        problem: `${writer} can write ${value}, and ${reader} expects ${difference.expected}`,
        fix: either(
          "Keep the old type, or allow both in a union. A new type can also go under a new key.",
          READERS_FIRST,
        ),
      };
    case "unknownMember":
      return {
        problem: `${reader} has no member for ${value}, and expects ${difference.expected}`,
        fix: either(
          "Keep the member, or put its name in the alias= of another. A member with @json fallback takes all that are gone.",
          "Release readers that have the member, or one with @json fallback, before you write it.",
        ),
      };
    case "otherForm":
      return {
        problem: `the form on the wire has changed, and ${reader} ${difference.isRefused ? "refuses" : "misreads"} ${value}`,
        fix: "Go back to the old style=, tag= or path=. A member keeps its wire name with name=, and reads an old one with alias=.",
      };
    case "otherMember":
      return {
        problem: `${writer} writes ${value} for ${difference.from}, and ${reader} reads it as ${difference.to}`,
        fix: "Give each member the wire value that it had, and new members new ones. Without a tag, the first member that fits wins.",
      };
    case "otherValue":
      return {
        problem: `${writer} writes ${value} for ${shown(difference.from)}, and ${reader} reads it as ${shown(difference.to)}`,
        fix: "Keep the old form here, with a tag on the field. The new form can go under a new key.",
      };
    case "mergedItems":
      return {
        problem: `${writer} can write equal items, of which ${reader} keeps only one`,
        fix: either(
          "Keep the array, or the old type of key.",
          "Keep the Set or Map, or add @uniqueItems.",
        ),
      };
    case "missingKey": {
      const empty = emptyOf(difference.read);
      return {
        key: difference.key,
        problem: `${reader} requires this key, and ${writer} ${difference.written ? "can leave it out" : "does not write it"}`,
        fix: either(
          `Make the field optional, or give it a value for old JSON: @json default=${empty === undefined ? "…" : textOf(empty)}`,
          "Go on writing it until all readers have it optional, or with default=.",
        ),
      };
    }
    case "droppedKey":
      return {
        key: difference.key,
        problem: `${writer} ${difference.written ? "writes this key" : "can write keys like this"}, and ${reader} ${difference.isRefused ? "rejects" : "drops"} it`,
        fix: !isBackward
          ? "Release readers that have the field, or do without unknownKeys=reject, before you write it."
          : difference.written || level.writer.reading.parts.get(difference.key)?.role === "group"
            ? `If the data may go, put @json removed=${listed(groupedKey(level, difference.key))} on the object. If the field has a new name, give it alias=${listed(difference.key)}.`
            : "Go on taking other keys, with an index signature, a rest field or unknownKeys=keep.",
      };
    case "refusedKey":
      return {
        key: difference.key,
        problem: `${writer} can write this key, and ${reader} expects a key that is ${difference.expected}`,
        fix: either("Keep the old type of key.", READERS_FIRST),
      };
    case "movedKey": {
      const [from, to] = [difference.written.key.name, difference.read.key.name];
      const isSure = difference.written.name === difference.read.name;
      return {
        key: from,
        problem: `${writer} writes this key, and ${reader} ${difference.isRefused ? "refuses that JSON" : "does not read it"}: it has ${textOf(to)} instead`,
        fix: either(
          `Read the old key too, with @json alias=${listed(from)}, or keep it, with name=${listed(from)}.${isSure ? "" : ` If it is another field, list the old one in removed=${listed(from)}.`}`,
          `Go on writing the old key, with @json name=${listed(to)} alias=${listed(from)}, until all readers have that alias.`,
        ),
      };
    }
    case "otherField":
      return {
        key: difference.written.key.name,
        problem: `${writer} writes ${difference.written.member ?? difference.written.name} here, and ${reader} reads it into ${difference.read.member ?? difference.read.name}`,
        fix: difference.read.member
          ? "Give each member of the enum the number that it had."
          : "Give each field the wire key that it had, with name=.",
      };
    case "otherDefault":
      return {
        key: difference.written.key.name,
        problem: `${writer} means ${difference.from} here, and ${reader} reads ${difference.read.absent ?? "no value"}`,
        fix: either(
          `Give the field @json default=${difference.from}, or let it be ${difference.from} again.`,
          "Go on writing the key, without omitEmpty.",
        ),
      };
    case "lostNull":
      return {
        problem: `${writer} tells null from ${difference.empty ?? "an absent key"}, and ${reader} reads both as that, under nulls=loose`,
        fix: either("Keep | null in the type.", READERS_FIRST),
      };
    case "absentNull":
      return {
        problem: `${writer} can write null, and ${reader} reads it as an absent key, under nulls=loose`,
        fix: either(
          "Check that no value means the same as null did, or keep | null in the type.",
          "Check that no value means the same as null to old readers.",
        ),
      };
    case "reusedKey":
      return {
        key: difference.key,
        problem:
          "this key was listed in removed=, and JSON from before that may have it with another meaning",
        fix: `Keep removed=${listed(difference.key)}, and give the field another key, with name=.`,
      };
    case "pattern":
      return {
        problem: `cannot tell whether all that ${writer} writes meets ${difference.tag}`,
        fix: "Test it on the stored or sent values.",
      };
    case "converter":
      return {
        problem: `the converter has changed, and only running it can tell whether ${reader} reads what ${writer} writes`,
        fix: "Test it on the stored or sent values.",
      };
    case "constructorCode":
      return {
        problem: `the constructor has changed, and only running it can tell whether ${reader} reads what ${writer} writes`,
        fix: "Test it on the stored or sent values.",
      };
    case "onlyParameter":
      return {
        problem: `${writer} can write ${difference.form}, which ${reader} leaves to a type parameter, so it depends on the codec that is given`,
        fix: "Put @codec on the instances that are stored or sent, which are then compared.",
      };
    case "parameter":
      return {
        problem: `${reader} has a type parameter here that ${writer} does not, so it depends on the codec that is given`,
        fix: "Put @codec on the instances that are stored or sent, which are then compared.",
      };
    case "otherType":
      return {
        problem: `${writer} writes ${value} for the type ${difference.from}, and ${reader} reads it as the type ${difference.to}`,
        fix: "Check that it means the same.",
      };
    case "fallback":
      return {
        problem: `${value} is a member for one codec, and left to the fallback by the other, which loses its data`,
        fix: "Check that no such value is stored. A fallback with a raw field loses nothing, and nor does unknownValues=keep.",
      };
    case "unseenRename":
      return {
        key: difference.written.key.name,
        problem: `${reader} passes over this key, and so finds no ${textOf(difference.read.key.name)}`,
        fix: `Go on writing the old key, with name=${listed(difference.read.key.name)}, until all readers know the new one.`,
      };
    case "forgottenKey":
      return {
        key: difference.key,
        problem: "this key is no longer listed in removed=, and JSON from before that may have it",
        fix: `Keep removed=${listed(difference.key)}.`,
      };
  }
}

/** `removed=` stands on the type, and so names a key under a `path=` by its whole path. */
function groupedKey(level: Level, key: string): string {
  const isGroup = level.parent && level.reader.role === "group";
  return isGroup ? groupedKey(level.parent as Level, `${level.path.at(-1)}.${key}`) : key;
}

function listed(key: string): string {
  return /^[^\s",[][^\s",]*$/.test(key) ? key : textOf([key]);
}

function shown({ kind, text }: Leaf): string {
  return shortened(kind === "string" ? textOf(text) : text);
}

function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}
