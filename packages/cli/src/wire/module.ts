/** What one output file exports. */
import type { ClassInfo, Declaration, Export } from "../model/model.js";
import type { Derivation } from "../model/options.js";
import type { Definition, Shape } from "./shapes.js";

export type MatchPlan =
  /** The handler's name is the value of `field`. A sealed union's own type may not have that field. */
  | {
      by: "tag";
      field: string;
      isSealed: boolean;
      members: NamedMember[];
      whenAbsent: string | undefined;
      /** The member that takes every other tag, under its declared name. */
      other: NamedMember | undefined;
    }
  /** Classes are tested in this order, and the others are tried. */
  | {
      by: "type";
      members: (NamedMember & { class: ClassInfo | undefined; shape: Shape | undefined })[];
    };

export interface NamedMember {
  name: string;
  /** The member's type, where the union's own type does not list it. */
  exported: Export | undefined;
  parameters: number;
  /** Its required properties, to pick it from the union when it cannot be imported. */
  keys: string[];
  /** What it is instead, if it is no object. */
  base: string | undefined;
}

export interface ModulePlan {
  file: string;
  codecs: CodecPlan[];
}

export interface CodecPlan {
  /** As it appears in the names of the exported functions. */
  name: string;
  declaration: Declaration;
  exported: Export;
  /** The names of its type parameters; an `argument` shape is an index into them. */
  parameters: string[];
  definition: Definition;
  match: MatchPlan | undefined;
}

export function derives({ annotations }: Declaration, derivation: Derivation): boolean {
  return annotations.options.derive?.includes(derivation) ?? false;
}

export function hasSamples({ codecs }: ModulePlan): boolean {
  return codecs.some(({ declaration }) => derives(declaration, "sample"));
}
