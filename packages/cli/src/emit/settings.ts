export interface EmitSettings {
  optimize: "speed" | "size";
  runtimeSpecifier: string;
  /** How this output imports a source file, or a dependency's declaration file. */
  sourceSpecifier(file: string): string;
  /** How it imports the output of another source file. Where it must not, it gets its own copy. */
  codecSpecifier(file: string): string | undefined;
}
