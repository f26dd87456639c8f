export interface EmitSettings {
  optimize: "speed" | "size";
  runtimeSpecifier: string;
  /** How this output imports what `file` exports as `name`. A package's entry may rename it. */
  sourceImport(file: string, name: string, isType: boolean): { specifier: string; name: string };
  /** How it imports the output of another source file. Where it must not, it gets its own copy. */
  codecSpecifier(file: string): string | undefined;
}
