// For users.
export { CodecError } from "./error.js";
export type { Issue, IssueCode, Key } from "./error.js";
export type { Codec, MarshalOptions, SafeResult } from "./codec.js";
export type { JsonValue } from "./json.js";

// For generated code. Committed output imports these, so none may go or change its meaning.
export { bareBigintToJson, bigintFromJson, bigintToJson } from "./bigints.js";
export {
  base64FromJson,
  base64ToJson,
  base64UrlToJson,
  byteArrayFromJson,
  byteArrayToJson,
  hexFromJson,
  hexToJson,
} from "./bytes.js";
export { checkLiteral, checkOneOf, choiceFromJson, choiceToJson } from "./choices.js";
export type { Choices } from "./choices.js";
export { createCodec } from "./codec.js";
export { checkLength, mapOfPairs } from "./collections.js";
export { codePointLength, compilePattern, hasUniqueItems, isMultipleOf } from "./constraints.js";
export { checked, convertFromJson, convertToJson, instanceFromJson } from "./convert.js";
export {
  dateFromJson,
  dateToJson,
  dayFromJson,
  dayToJson,
  unixFromJson,
  unixMsFromJson,
  unixMsToJson,
  unixToJson,
} from "./dates.js";
export { isDate, isDateTime, isEmail, isIpv4, isIpv6, isUri, isUuid } from "./formats.js";
export { argumentFromJson, argumentTakesNull, argumentToJson, defaultFromJson } from "./generic.js";
export { isArray, isObject, own, setOwn } from "./json.js";
export type { Fields } from "./json.js";
export {
  assignFields,
  findKey,
  findKeyInAnyCase,
  flattenInto,
  isEmptyArray,
  isEmptyObject,
  keysInAnyCase,
  omitKeys,
  otherKeys,
  pickKeys,
  rejectOtherKeys,
  setUnclaimed,
  unitAsKey,
  unknownKey,
} from "./keys.js";
export { isBytes, isDateObject, isMap, isRecord, isRegExp, isSet, isUrl } from "./kinds.js";
export { callHandler } from "./match.js";
export type { Handlers, Tagged } from "./match.js";
export { enter, malformed, mismatch, rootPlace, violated } from "./place.js";
export type { Place, Step } from "./place.js";
export { giveUp, MAX_FAST_DEPTH, probe } from "./probe.js";
export { fallbackFromJson, fallbackToJson, rawFromJson, rawToJson } from "./raw.js";
export { numberOf, readNumber } from "./read-number.js";
export { readNumbers } from "./read-numbers.js";
export { countDropped } from "./score.js";
export { checkNumbers, numbersToJson } from "./numbers.js";
export {
  fastPath,
  pattern,
  peek,
  peekBack,
  readFirst,
  readSlowly,
  readString,
  skip,
  skipChar,
  skipNull,
  skipToken,
  spacedPattern,
  stringOf,
  take,
  unmarshalFast,
} from "./read.js";
export type { Input } from "./read.js";
export { decodeWith, encodeWith, marshalWith, unmarshalWith } from "./run.js";
export {
  checkBoolean,
  checkNever,
  checkNumber,
  checkString,
  numberToJson,
  quotedNumberFromJson,
  quotedNumberToJson,
  regExpFromJson,
  regExpToJson,
  urlFromJson,
  urlToJson,
} from "./scalars.js";
export {
  areUnknownTags,
  checkUnknownTags,
  isTag,
  keyedTag,
  nestedTag,
  soleKey,
  unknownKeyedTag,
  unknownSoleKey,
  unknownTag,
} from "./tags.js";
export { matchesTemplate } from "./template.js";
export { bestFit, bestFitIndex, mustRemember, remembered } from "./trial.js";
export {
  exactUnknownFromJson,
  exactUnknownToJson,
  unknownFromJson,
  unknownToJson,
} from "./unknown.js";
export { writeNumbers } from "./write-numbers.js";
export {
  escapeString,
  marshalFast,
  writeArray,
  writeBigint,
  writeBoolean,
  writeDate,
  writeNumber,
  writeOneOf,
  writeSlowly,
} from "./write.js";
