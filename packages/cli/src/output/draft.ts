import { notice } from "../files/header.js";

/** A file to be written. Before it is formatted, it is called a draft. */
export interface Output {
  file: string;
  /** Undefined for the inline runtime. */
  source: string | undefined;
  text: string;
  /** Whether the text is in Prettier's default style already. */
  hasDefaultStyle?: boolean;
}

export function draftModule(file: string, source: string | undefined, code: string): Output {
  return { file, source, text: `// ${notice(file, source)}\n\n${code}` };
}
