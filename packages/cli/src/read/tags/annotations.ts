/** Turns the tags of a file into the annotations of its nodes. */
import { ts } from "ts-morph";
import type { Diagnostics, Span } from "../../diagnostics/diagnostic.js";
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Annotations } from "../../model/model.js";
import type { ConstraintName, OptionName, Site } from "../../model/options.js";
import { isNamedDeclaration } from "../compiler/questions.js";
import { findTagComments } from "./comments.js";
import { fieldOfParameter, warnOfMovedTag } from "./declaration-files.js";
import { parseOption } from "./option-values.js";
import { meantTag, parseTags } from "./tags.js";
import type { Tag, Word } from "./tags.js";

function siteOf(node: ts.Node): Site | undefined {
  if (
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node)
  )
    return "field";
  if (ts.isParameterPropertyDeclaration(node, node.parent)) return "field";
  if (ts.isEnumMember(node)) return "enum member";
  if (ts.isIndexSignatureDeclaration(node)) return "index signature";
  return isNamedDeclaration(node) || ts.isTypeNode(node) ? "type" : undefined;
}

export class AnnotationIndex {
  readonly #files = new Map<ts.SourceFile, Map<ts.Node, Annotations>>();
  readonly #diagnostics: Diagnostics;
  readonly #isDependency: (file: ts.SourceFile) => boolean;

  constructor(diagnostics: Diagnostics, isDependency: (file: ts.SourceFile) => boolean) {
    this.#diagnostics = diagnostics;
    this.#isDependency = isDependency;
  }

  inFile(file: ts.SourceFile): Map<ts.Node, Annotations> {
    let index = this.#files.get(file);
    if (!index) this.#files.set(file, (index = this.#read(file)));
    return index;
  }

  of(node: ts.Node): Annotations {
    return this.inFile(node.getSourceFile()).get(node) ?? NO_ANNOTATIONS;
  }

  /** Merges the annotations of a symbol's declarations; the first to set an option wins. */
  ofAll(nodes: readonly ts.Node[]): Annotations {
    const all = nodes.map((node) => this.of(node)).reverse();
    const description = nodes.map(descriptionOf).find(Boolean);
    return {
      codec: all.some((each) => each.codec),
      options: all.reduce((options, each) => ({ ...options, ...each.options }), {}),
      spans: all.reduce((spans, each) => ({ ...spans, ...each.spans }), {}),
      constraints: all.flatMap((each) => each.constraints),
      ...(description && { description }),
    };
  }

  #read(file: ts.SourceFile): Map<ts.Node, Annotations> {
    const index = new Map<ts.Node, Annotations>();
    const inDependency = this.#isDependency(file);
    // Another package's tags may be meant for another tool, and the user cannot mend them.
    const fail: Fail = (span, problem, fix) => {
      if (!inDependency) this.#diagnostics.error(span, problem, fix);
    };
    for (const { start, text, host: written } of findTagComments(file)) {
      const field = written && fieldOfParameter(written);
      if (field && index.has(field)) continue;
      const host = field ?? written;
      if (!field) warnOfMovedTag({ start, text, host }, this.#diagnostics);
      const spanOf = (word: Word, extra = 0): Span => ({
        file: file.fileName,
        start: start + word.start,
        end: start + word.start + word.text.length + extra,
      });
      const site = host && siteOf(host);
      for (const tag of parseTags(text)) {
        const meant = meantTag(tag.text);
        if (meant) {
          fail(
            spanOf(tag, 1),
            `"@${tag.text}" is not how @${meant} is written`,
            `Write it in lowercase, with a space before each option: "@${meant} rename=snake_case".`,
          );
        } else if (host && site) {
          const annotations = index.get(host) ?? {
            codec: false,
            options: {},
            spans: {},
            constraints: [],
          };
          index.set(host, annotations);
          applyTag(tag, annotations, { host, site, spanOf, fail, inDependency });
        } else if (tag.text === "codec" || tag.text === "json") {
          fail(
            spanOf(tag, 1),
            `@${tag.text} has no effect here`,
            "Put it on a type alias, interface, class or enum, or for @json, on a data field or a union member.",
          );
        }
      }
    }
    return index;
  }
}

type Fail = (span: Span, problem: string, fix: string) => void;

interface TagSite {
  host: ts.Node;
  site: Site;
  spanOf: (word: Word, extra?: number) => Span;
  fail: Fail;
  inDependency: boolean;
}

function applyTag(
  tag: Tag,
  annotations: Annotations,
  { host, site, spanOf, fail, inDependency }: TagSite,
): void {
  const set = (name: OptionName, value: unknown, span: Span): void => {
    const earlier = annotations.options[name];
    if (earlier !== undefined && JSON.stringify(earlier) !== JSON.stringify(value))
      fail(span, `"${name}" is given twice, with different values`, "Keep one of them.");
    Object.assign(annotations.options, { [name]: value });
    annotations.spans[name] = span;
  };
  const text = tag.words[0]?.text ?? "";

  if (tag.text === "discriminator") {
    if (text) set("discriminator", text.split(/\s*,\s*|\s+/), spanOf(tag, 1));
    else
      fail(
        spanOf(tag, 1),
        "@discriminator needs a field's name",
        'Write it like "@discriminator kind".',
      );
  } else if (tag.text !== "codec" && tag.text !== "json") {
    annotations.constraints.push({
      name: tag.text as ConstraintName,
      text,
      span: spanOf(tag, 1),
      inDependency,
    });
  } else if (tag.text === "codec" && !isNamedDeclaration(host)) {
    fail(
      spanOf(tag, 1),
      "@codec must stand on a type alias, interface, class or enum",
      "Use @json to give options to a field or a member.",
    );
  } else {
    annotations.codec ||= tag.text === "codec";
    for (const word of tag.words) {
      const option = parseOption(word.text, site);
      if ("problem" in option) fail(spanOf(word), option.problem, option.fix);
      else if ((option.name === "only" || option.name === "derive") && tag.text !== "codec")
        fail(
          spanOf(word),
          `"${option.name}" has no effect in @json`,
          `Write it after @codec: "@codec ${word.text}".`,
        );
      else set(option.name, option.value, spanOf(word));
    }
  }
}

function descriptionOf(node: ts.Node): string | undefined {
  const docs = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc);
  return ts.getTextOfJSDocComment(docs.at(-1)?.comment)?.replace(/\r\n/g, "\n").trim();
}
