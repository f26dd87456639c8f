/** What one output file exports. */
import type { ClassInfo, Declaration, Export } from "../model/model.js";
import type { Derivation } from "../model/options.js";
import type { Definition, Shape } from "./shapes.js";

export type MatchPlan =
  /** The handler's name is the value of `field`. A sealed union's own type may not have that field. */
  | {
      readonly by: "tag";
      readonly field: string;
      readonly isSealed: boolean;
      readonly members: readonly NamedMember[];
      readonly whenAbsent: string | undefined;
      /** The member that takes every other tag, under its declared name. */
      readonly other: NamedMember | undefined;
    }
  /** Classes are tested in this order, and the others are tried. */
  | {
      readonly by: "type";
      readonly members: readonly (NamedMember & {
        readonly class: ClassInfo | undefined;
        readonly shape: Shape | undefined;
      })[];
    };

export interface NamedMember {
  readonly name: string;
  /** The member's type, where the union's own type does not list it. */
  readonly exported: Export | undefined;
  readonly parameters: number;
  /** Its required properties, to pick it from the union when it cannot be imported. */
  readonly keys: readonly string[];
  /** What it is instead, if it is no object. */
  readonly base: string | undefined;
}

export interface ModulePlan {
  readonly file: string;
  readonly codecs: readonly CodecPlan[];
}

export interface CodecPlan {
  /** As it appears in the names of the exported functions. */
  readonly name: string;
  readonly declaration: Declaration;
  readonly exported: Export;
  /** The names of its type parameters; an `argument` shape is an index into them. */
  readonly parameters: readonly string[];
  readonly definition: Definition;
  readonly match: MatchPlan | undefined;
}

export function derives({ annotations }: Declaration, derivation: Derivation): boolean {
  return annotations.options.derive?.includes(derivation) ?? false;
}

export function hasSamples({ codecs }: ModulePlan): boolean {
  return codecs.some(({ declaration }) => derives(declaration, "sample"));
}
