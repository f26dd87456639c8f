/** Finds the member of a union, as its dispatch does. */
import * as runtime from "@polycodegen/runtime";
import type { Literal } from "../../model/model.js";
import { knownTags } from "../dispatch.js";
import type { Dispatch, Locator, TagDispatch } from "../dispatch.js";
import { fingerprint } from "../fingerprint.js";
import { bodyOf } from "../shapes.js";
import type { Shape, UnionBody } from "../shapes.js";
import { isJsonArray, isJsonObject, kindOf, textOf } from "./json.js";
import type { Json } from "./json.js";
import { oneOf, withArticle } from "./leaves.js";
import { keyIn } from "./objects.js";
import { refusal } from "./reading.js";
import type { Read, Reading } from "./reading.js";
import { bestFit } from "./trials.js";
import { isUnheardOf } from "./unheard-of.js";

export function readUnion(body: UnionBody, json: Json, read: Read): Reading {
  const unwritten = secondFormsOf(body);
  const { unknownMember } = body;
  const keep = (tag: Json | undefined): Reading | undefined =>
    unknownMember && {
      ...read(unknownMember.shape, json),
      fallback: "keeps",
      isForeign: !isUnheardOf(tag),
    };
  const bareNames = unknownMember?.inMemory?.bareNames;
  const bare =
    typeof json === "string" && bareNames?.includes(json) === false ? keep(json) : undefined;
  const member = (shape: Shape): Reading => {
    const reading = read(shape, json);
    return unwritten.has(fingerprint(shape)) ? { ...reading, isForeign: true } : reading;
  };
  return bare ?? follow(body.reading, json, { member, keep });
}

interface Outcomes {
  member(shape: Shape): Reading;
  /** For a tag that no member has, under `unknownValues=keep`. */
  keep(tag: Json | undefined): Reading | undefined;
}

const SECOND_FORMS = new WeakMap<UnionBody, Set<string>>();

/** The members that are only read. A dispatch leads straight to those of a nested union too. */
function secondFormsOf(body: UnionBody): Set<string> {
  let forms = SECOND_FORMS.get(body);
  if (forms) return forms;
  SECOND_FORMS.set(body, (forms = new Set()));
  for (const { shape, readOnly } of body.members) {
    const member = bodyOf(shape);
    if (readOnly) forms.add(fingerprint(shape));
    else if (member.kind === "union") for (const form of secondFormsOf(member)) forms.add(form);
  }
  return forms;
}

function follow(dispatch: Dispatch, json: Json, outcomes: Outcomes): Reading {
  switch (dispatch.by) {
    case "member":
      return outcomes.member(dispatch.shape);
    case "kind": {
      const found = dispatch.cases.find(({ kind }) => kind === kindOf(json));
      const kinds = dispatch.cases.map(({ kind }) => withArticle(kind)).join(" or ");
      return found
        ? follow(found.then, json, outcomes)
        : refusal(json, "kind", kinds || "no value");
    }
    case "tag": {
      const tag = tagInJson(dispatch.locator, json, knownTags(dispatch));
      const next = caseOf(dispatch, tag);
      if (next) return follow(next, json, outcomes);
      const kept = dispatch.keeps?.some((kind) => kind === typeof tag)
        ? outcomes.keep(tag)
        : undefined;
      const expected = `${oneOf(knownTags(dispatch))}${placeOf(dispatch.locator)}`;
      return kept ?? refusal(json, "member", expected);
    }
    case "trial":
      return bestFit(dispatch.candidates, json, (shape) => outcomes.member(shape));
    case "class":
      throw new Error("JSON has no classes to dispatch on");
  }
}

function caseOf(
  { cases, absent, other }: TagDispatch,
  tag: Json | undefined,
): Dispatch | undefined {
  if (tag === undefined) return absent;
  const found = cases.find(({ values }) => values.some((value) => value === tag));
  if (found || !other || other.except?.some((value) => value === tag)) return found?.then;
  return (other.takes === "any" ? runtime.isTag(tag) : other.takes === typeof tag)
    ? other.then
    : undefined;
}

export function tagInJson(
  locator: Locator,
  json: Json,
  known: readonly Literal[],
): Json | undefined {
  if (locator.at === "self") return json;
  if (locator.at === "first") return isJsonArray(json) ? json[0] : undefined;
  if (!isJsonObject(json)) return undefined;
  if (locator.at === "soleKey") return runtime.soleKey(json);
  if (locator.at === "keyed") return runtime.keyedTag(json, locator.key, known) as Json | undefined;
  return runtime.nestedTag(json, [keyIn(json, locator.key), ...locator.nested]) as Json | undefined;
}

function placeOf(locator: Locator): string {
  switch (locator.at) {
    case "self":
      return "";
    case "first":
      return " as the first item";
    case "soleKey":
      return " as the only key";
    case "keyed":
      return ` under ${textOf(locator.key)}`;
    case "key":
      return ` under ${textOf([locator.key.name, ...locator.nested].join("."))}`;
  }
}
