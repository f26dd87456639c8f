/** Turns the tags of a file into the annotations of its nodes. */
import { ts } from "ts-morph";
import type { Diagnostics, Span } from "../../diagnostics/diagnostic.js";
import { NO_ANNOTATIONS } from "../../model/model.js";
import type { Annotations } from "../../model/model.js";
import type { ConstraintName, OptionName, Site } from "../../model/options.js";
import { isNamedDeclaration } from "../compiler/questions.js";
import { findTagComments } from "./comments.js";
import type { Comment } from "./comments.js";
import { fieldOfParameter, warnOfMovedTag } from "./declaration-files.js";
import { findIdleTags, wrappedPattern } from "./idle-tags.js";
import type { IdleTag } from "./idle-tags.js";
import { examplesOn } from "./examples.js";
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

/** On a method, `skip` says that the codec is right to pass it over. */
function skipsMethod({ text, words }: Tag, node: ts.Node): boolean {
  const isMethod = ts.isMethodSignature(node) || ts.isMethodDeclaration(node);
  return isMethod && text === "json" && words.length === 1 && words[0]?.text === "skip";
}

export class AnnotationIndex {
  readonly #files = new Map<ts.SourceFile, Map<ts.Node, Annotations>>();
  /** Reported when their node is first asked for, so that types without a codec get no warning. */
  readonly #idle = new Map<ts.Node, (IdleTag & { span: Span })[]>();
  readonly #checker: ts.TypeChecker;
  readonly #diagnostics: Diagnostics;
  readonly #isDependency: (file: ts.SourceFile) => boolean;

  constructor(
    checker: ts.TypeChecker,
    diagnostics: Diagnostics,
    isDependency: (file: ts.SourceFile) => boolean,
  ) {
    this.#checker = checker;
    this.#diagnostics = diagnostics;
    this.#isDependency = isDependency;
  }

  inFile(file: ts.SourceFile): Map<ts.Node, Annotations> {
    let index = this.#files.get(file);
    if (!index) this.#files.set(file, (index = this.#read(file)));
    return index;
  }

  /** For a node that may have no part in any codec. */
  peek(node: ts.Node): Annotations {
    return this.inFile(node.getSourceFile()).get(node) ?? NO_ANNOTATIONS;
  }

  of(node: ts.Node): Annotations {
    const annotations = this.peek(node);
    for (const { span, problem, fix, wantsNull } of this.#idle.get(node) ?? [])
      if (!wantsNull || !this.#allowsNull(node)) this.#diagnostics.warn(span, problem, fix);
    this.#idle.delete(node);
    return annotations;
  }

  #allowsNull(node: ts.Node): boolean {
    const checker = this.#checker;
    return checker.isTypeAssignableTo(checker.getNullType(), checker.getTypeAtLocation(node));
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
      ...examplesOn(nodes),
    };
  }

  #read(file: ts.SourceFile): Map<ts.Node, Annotations> {
    const index = new Map<ts.Node, Annotations>();
    const inDependency = this.#isDependency(file);
    // Another package's tags may be meant for another tool, and the user cannot mend them.
    const fail: Fail = (span, problem, fix) => {
      if (!inDependency) this.#diagnostics.error(span, problem, fix);
    };
    for (const comment of findTagComments(file)) {
      const { start, text } = comment;
      const tags = parseTags(text);
      const written = isForFirstMember(comment, tags) ? comment.firstMember : comment.host;
      const field = written && fieldOfParameter(written);
      if (field && index.has(field)) continue;
      const host = field ?? written;
      if (!field) warnOfMovedTag({ start, text, host }, this.#diagnostics);
      const spanOf = (word: Word, extra = 0): Span => ({
        file: file.fileName,
        start: start + word.start,
        end: start + word.start + word.text.length + extra,
      });
      const site = host && (tags.some((tag) => skipsMethod(tag, host)) ? "field" : siteOf(host));
      if (host && site && !inDependency) {
        const idle = [...findIdleTags(text, tags, site), ...doubtsOf(comment, tags, written)];
        const earlier = this.#idle.get(host) ?? [];
        this.#idle.set(host, [...earlier, ...idle.map((tag) => ({ ...tag, span: spanOf(tag) }))]);
      }
      for (const tag of tags) {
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

/** After a brace, an option for fields alone cannot be about the type that the brace opens. */
function isForFirstMember({ host, firstMember }: Comment, tags: readonly Tag[]): boolean {
  const fit = (node: ts.Node | undefined): boolean => {
    const site = node && siteOf(node);
    const words = tags.flatMap((tag) => (tag.text === "json" ? tag.words : []));
    return site !== undefined && words.every(({ text }) => "value" in parseOption(text, site));
  };
  return firstMember !== undefined && !fit(host) && fit(firstMember);
}

/** Tags that are honoured, but perhaps not as they were meant. */
function doubtsOf(comment: Comment, tags: readonly Tag[], host: ts.Node | undefined): IdleTag[] {
  const name = host && ts.getNameOfDeclaration(host as ts.Declaration)?.getText();
  return tags.flatMap(({ text, start, words }) => {
    const at = { text: `@${text}`, start };
    const wrapped = text === "pattern" && wrappedPattern(words[0]?.text ?? "");
    const reason = comment.passedOver
      ? `since ${comment.passedOver} is commented out`
      : host !== comment.host && "although it stands on the line of the brace";
    const misplaced = reason && {
      problem: `this @${text} applies to ${name ?? "what follows"}, ${reason}`,
      fix: `Put it directly above ${name ?? "that"}, or remove it.`,
    };
    return [wrapped, misplaced].flatMap((problem) => (problem ? { ...at, ...problem } : []));
  });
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
      else if (option.name === "flags" && !ts.isEnumDeclaration(host))
        fail(spanOf(word), '"flags" must stand on an enum', "Move it to the enum's declaration.");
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
