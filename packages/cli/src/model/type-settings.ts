/** What a package.json says about the wire form of its `@codec` types. */
import type { Span } from "../diagnostics/diagnostic.js";

/** A piece of a package.json. */
export interface Written {
  text: string;
  span: Span;
}

export interface TypeSettings<Module = Written> {
  /** The package.json. */
  file: string;
  /** One word for each option. */
  defaults: Written[];
  converters: Module[];
  /** What is wrong with the settings of an installed package, which only its users need to hear. */
  fault: string | undefined;
}

export interface ConverterModule extends Written {
  /** Absent if it cannot be found. */
  file: string | undefined;
  /** Whether the text is a package's specifier, rather than a path. */
  isPackage: boolean;
  /** Whether it is sought among the declarations that another package has built. */
  isBuilt: boolean;
}

/** The settings of the package that declares the types of a file. */
export type SettingsOf = (file: string) => TypeSettings<ConverterModule> | undefined;
