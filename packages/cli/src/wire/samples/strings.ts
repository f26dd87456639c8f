/** Finds strings that keep constraints and fit a template. They depend on nothing else, so output stays put. */
import * as runtime from "@polycodegen/runtime";
import type { Hole } from "../../model/model.js";
import { countsOf, satisfies } from "../constraints.js";
import type { Constraint, FORMATS } from "../constraints.js";
import { patternWriter } from "./patterns.js";

export const FORMAT_DRAWS = {
  email: "drawEmail",
  uuid: "drawUuid",
  uri: "drawUri",
  date: "drawDayText",
  "date-time": "drawDateTimeText",
  ipv4: "drawIpv4",
  ipv6: "drawIpv6",
} as const satisfies Record<keyof typeof FORMATS, keyof typeof runtime>;

export interface Template {
  texts: readonly string[];
  holes: readonly Hole[];
}

type Writer = (random: runtime.Random, least: number, most: number) => string;

const ATTEMPTS = 400;

/** Up to `wanted` different strings; none if the rules cannot be met by trying. */
export function stringsKeeping(
  constraints: readonly Constraint[],
  wanted: number,
  template?: Template,
): string[] {
  const [least, most] = countsOf(constraints);
  const writers = [
    ...constraints.flatMap((each): Writer[] => {
      if (each.name === "pattern") return [patternWriter(each.source, each.flags)];
      return each.name === "format" ? [formatWriter(each.format)] : [];
    }),
    ...(template ? [templateWriter(template)] : []),
  ];
  if (writers.length === 0) writers.push(runtime.drawString);
  const random = runtime.createRandom(0);
  const found = new Set<string>();
  for (let attempt = 0; attempt < ATTEMPTS + 20 * wanted && found.size < wanted; attempt++) {
    const text = runtime.drawFrom(random, writers)(random, least, most);
    const fitsTemplate = !template || runtime.matchesTemplate(text, template.texts, template.holes);
    if (fitsTemplate && constraints.every((each) => satisfies(each, text))) found.add(text);
  }
  return [...found];
}

/** Short forms, which a word can stretch to any length, for when the usual ones are too long or too short. */
const STRETCHED: Partial<Record<keyof typeof FORMATS, [before: string, after: string]>> = {
  email: ["", "@a.test"],
  uri: ["urn:a:", ""],
};

function formatWriter(format: keyof typeof FORMATS): Writer {
  return (random, least, most) => {
    const usual = runtime[FORMAT_DRAWS[format]](random);
    const form = STRETCHED[format];
    if (!form || (usual.length >= least && usual.length <= most)) return usual;
    const length = (usual.length < least ? least : most) - form.join("").length;
    let word = "";
    while (word.length < length) word += runtime.drawWord(random);
    return form.join(word.slice(0, length));
  };
}

function templateWriter({ texts, holes }: Template): Writer {
  return (random, least, most) => {
    const fixed = runtime.codePointLength(texts.join(""));
    const share = (length: number): number => (length - fixed) / holes.length;
    const [fewest, longest] = [Math.ceil(share(least)), Math.max(0, Math.ceil(share(most)))];
    const filled = holes.map((hole) => {
      const piece = (): string => fillingOf(random, hole);
      let text = piece();
      while (text.length < fewest) text += piece();
      return text.slice(0, Math.max(0, longest - runtime.drawBelow(random, 2)));
    });
    return texts.map((text, index) => text + (filled[index] ?? "")).join("");
  };
}

function fillingOf(random: runtime.Random, hole: Hole): string {
  if (hole === "number" || hole === "bigint") return String(1 + runtime.drawBelow(random, 999));
  const word = runtime.drawWord(random);
  if (hole === "Uppercase") return word.toUpperCase();
  return hole === "Capitalize" ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}
