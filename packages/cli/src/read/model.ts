import { ts } from "ts-morph";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import type { Disk } from "../files/disk.js";
import type { Model } from "../model/model.js";
import { isNamedDeclaration } from "./compiler/questions.js";
import type { SettingsOf } from "../model/type-settings.js";
import { Reader } from "./reader.js";
import { warnOfLostTags } from "./tags/declaration-files.js";
import { declarationId } from "./types/declarations.js";

/** Reads the `@codec` types of `files`, and every type that they use. */
export function readModel(
  { program, settingsOf }: { program: ts.Program; settingsOf: SettingsOf },
  files: readonly string[],
  disk: Disk,
  diagnostics: Diagnostics,
): Model {
  const reader = new Reader(program, settingsOf, disk, diagnostics);
  const codecs = new Map<string, number[]>();
  for (const fileName of files) {
    const file = program.getSourceFile(fileName);
    if (file) warnOfLostTags(file, program.getCompilerOptions(), diagnostics);
    const ids = file ? readCodecs(reader, file) : [];
    if (ids.length > 0) codecs.set(fileName, ids);
  }
  return {
    declarations: reader.declarations,
    codecs,
    codecFiles: [...codecs.keys()],
    usesSealed: reader.usesSealed,
    concreteClasses: [...reader.concreteClasses],
    sourceFiles: [...reader.sourceFiles],
  };
}

function readCodecs(reader: Reader, file: ts.SourceFile): number[] {
  const ids = new Set<number>();
  for (const [node, annotations] of reader.annotations.inFile(file)) {
    if (!annotations.codec || !isNamedDeclaration(node)) continue;
    const symbol = node.name && reader.checker.getSymbolAtLocation(node.name);
    if (!symbol) {
      reader.diagnostics.error(
        reader.spanOf(node),
        "a @codec class needs a name",
        "Name it; the generated functions are named after it.",
      );
      continue;
    }
    const id = declarationId(reader, symbol);
    ids.add(id);
    if (!reader.declarations[id]?.exported) {
      const keyword = ts.isModuleBlock(node.parent)
        ? 'Put "export" before it and before its namespace'
        : 'Put "export" before it';
      reader.diagnostics.error(
        reader.spanOf(node),
        `${node.name.text} has @codec, but is not exported`,
        `${keyword}, so that generated code can import it.`,
      );
    }
  }
  reader.readPending();
  return [...ids];
}
