/** Every rule that planning enforces, by what it looks at. Each is named for what must hold. */
import type { Model } from "../../model/model.js";
import type { Subjects } from "../state/subjects.js";
import { codecNamesDiffer } from "./modules.js";
import type { Rule } from "./report.js";
import { samplesCanBeMade } from "./samples.js";
import * as absence from "./absence.js";
import * as caveats from "./caveats.js";
import * as claims from "./claims.js";
import * as constraints from "./constraints.js";
import * as fields from "./fields.js";
import * as literals from "./literals.js";
import * as lookalikes from "./lookalikes.js";
import * as members from "./members.js";
import * as presets from "./presets.js";
import * as stopped from "./stopped-options.js";
import * as stray from "./stray-options.js";
import * as styles from "./styles.js";
import * as types from "./types.js";

export function rulesFor(model: Model): { [Kind in keyof Subjects]: Rule<Kind>[] } {
  return {
    type: [types.hasJsonForm, types.unionOptionsHaveUnion, types.removedHasObject],
    value: [
      types.valueIsNotUndefined,
      types.memberOptionsHaveUnion,
      caveats.valueHasNoSubclass,
      presets.presetHasUnion(model),
    ],
    codecUse: [stopped.ownOptionsStayOutside, stopped.inheritedOptionsChangeNothing(model)],
    codecCopy: [stopped.copyHasSameForm(model)],
    extracted: [stray.extractedHasSameForm],
    copiedArguments: [stray.argumentsHaveSameForm],
    constraint: [constraints.constraintSuitsType, constraints.constraintIsWellFormed],
    literal: [literals.enumNamesAreWritten, literals.bigintFitsNumber],
    choices: [literals.wireValuesDiffer, literals.oneChoiceIsFallback],
    field: [
      fields.optionsAgree,
      fields.fieldIsNotLeftOut,
      fields.rawIsString,
      fields.restIsRecord,
      fields.skippedFieldHasValue,
      caveats.fieldHasNoSubclass,
    ],
    object: [caveats.objectLosesNothing, caveats.indexHasNoSubclass, fields.pathHasNoKeptKeys],
    transparent: [fields.transparentHasOneField, fields.boxedFieldHasNoKey],
    leftOutMember: [members.memberIsNotLeftOut],
    union: [
      styles.discriminatorIsLiteral,
      styles.tagAndContentSuitStyle,
      styles.packageIsNamed,
      styles.inlineHasObjects,
      styles.tagsFitStyle,
      styles.tagHasNoRival,
      styles.renamedVariantsHaveNames,
      members.defaultAndFallbackHaveTags,
      members.memberOptionsHaveEffect,
      members.fallbackHasOneRawField,
      members.untaggedHasOneTagValue,
      members.membersHaveNames,
      members.namesDiffer,
    ],
    finishedField: [absence.defaultIsValid, absence.omittedReadsBack, absence.omittedIsInitial],
    finishedObject: [
      claims.flattenedIsObject,
      claims.wireKeysDiffer,
      claims.onePartIsOpen,
      claims.combinedFlagsComeBack,
      absence.skippedDefaultsAreValid,
    ],
    finishedUnion: [
      lookalikes.membersDifferOnWire,
      lookalikes.membersDifferInMemory,
      lookalikes.skippedFieldHasNoTwin,
      presets.tagDiffersInMoreThanCase,
    ],
  };
}

/** For the `@codec` types of one file. */
export const MODULE_RULES = [codecNamesDiffer];

/** For the `@codec` types of all files together. */
export const RUN_RULES = [samplesCanBeMade];
