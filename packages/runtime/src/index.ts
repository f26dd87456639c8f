// For users.
export { CodecError } from "./core/error.js";
export type { Issue, IssueCode, Key } from "./core/error.js";
export type { Codec, Decoder, Encoder, MarshalOptions, SafeResult } from "./codec/codec.js";
export type { JsonValue } from "./core/json.js";

// For generated code. Committed output imports these, so none may go or change its meaning.
export { bareBigintToJson, bigintFromJson, bigintToJson } from "./values/bigints.js";
export {
  base64FromJson,
  base64ToJson,
  base64UrlToJson,
  byteArrayFromJson,
  byteArrayToJson,
  hexFromJson,
  hexToJson,
} from "./values/bytes.js";
export { checkLiteral, checkOneOf, choiceFromJson, choiceToJson } from "./values/choices.js";
export type { Choices } from "./values/choices.js";
export { createCodec, createDecoder, createEncoder } from "./codec/codec.js";
export {
  arrayBufferConverter,
  arrayLikeConverter,
  bufferConverter,
  typedArrayConverter,
} from "./values/binary.js";
export { assignErrorFields, causeConverter } from "./values/errors.js";
export { flagsConverter } from "./values/flags.js";
export { temporalConverter, temporalForms } from "./values/temporal.js";
export { checkLength } from "./values/collections.js";
export { mapFromPairs, setFromItems } from "./values/hashed.js";
export {
  codePointLength,
  compilePattern,
  hasUniqueItems,
  isMultipleOf,
} from "./values/constraints.js";
export { checked, convertFromJson, convertToJson, instanceFromJson } from "./values/convert.js";
export {
  dateFromJson,
  dateToJson,
  dayFromJson,
  dayToJson,
  naiveFromJson,
  naiveToJson,
  unixFromJson,
  unixMsFromJson,
  unixMsToJson,
  unixToJson,
} from "./values/dates.js";
export {
  quotedUnixFromJson,
  quotedUnixMsFromJson,
  quotedUnixMsToJson,
  quotedUnixToJson,
  setDateKey,
} from "./values/date-keys.js";
export { nonFiniteFromJson, nonFiniteToJson } from "./values/non-finite.js";
export { isDate, isDateTime, isEmail, isIpv4, isIpv6, isUri, isUuid } from "./values/formats.js";
export {
  argumentFromJson,
  argumentTakesNull,
  argumentToJson,
  defaultFromJson,
} from "./values/generic.js";
export { isArray, isObject, own, setOwn } from "./core/json.js";
export type { Fields } from "./core/json.js";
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
} from "./values/keys.js";
export { isBytes, isDateObject, isMap, isRecord, isRegExp, isSet, isUrl } from "./core/kinds.js";
export { callHandler } from "./unions/match.js";
export type { Handlers, Tagged } from "./unions/match.js";
export { enter, malformed, mismatch, rootPlace, violated } from "./core/place.js";
export type { Place, Step } from "./core/place.js";
export { giveUp, probe } from "./fast/probe.js";
export { fallbackFromJson, fallbackToJson, rawFromJson, rawToJson } from "./values/raw.js";
export { noteOpenKeys } from "./core/notes.js";
export { countDropped, countKept } from "./core/score.js";
export {
  booleanOrNullFromJson,
  booleanOrNullToJson,
  mentionNull,
  numberOrNullFromJson,
  numberOrNullToJson,
  stringOrNullFromJson,
  stringOrNullToJson,
} from "./values/nullable.js";
export { checkNumbers, numbersToJson } from "./values/number-tables.js";
export { choiceReader, literalReader, scanLiteral } from "./read/choices.js";
export { scanArray, scanMap, scanRecord, scanTuple } from "./read/collections.js";
export { scanDate } from "./read/dates.js";
export { aliased, loose, optional, othersExcept } from "./read/fields.js";
export { scanByStep, scanExactUnknown, scanRaw, scanUnknown } from "./read/handover.js";
export { nextKey } from "./read/keys.js";
export { memberTable, scanMember } from "./read/members.js";
export { peekNestedTag } from "./read/nested-tags.js";
export { scanNumbers } from "./read/number-tables.js";
export { scanBigint, scanNumber } from "./read/numbers.js";
export { fieldTable, scanFields } from "./read/objects.js";
export { defined, scanBoolean, scanScalar, takesNull } from "./read/scalars.js";
export { descendInto } from "./read/scan.js";
export type { Scan } from "./read/scan.js";
export { skipValue } from "./read/skip.js";
export { scanString } from "./read/strings.js";
export {
  closeSoleKey,
  guessTag,
  openSoleKey,
  peekFirstItem,
  peekKind,
  peekTag,
  peekValue,
  tagTable,
} from "./read/tags.js";
export { scannerOf, unmarshalScanning } from "./read/unmarshal.js";
export { wordTable } from "./read/words.js";
export { decodeWith, encodeWith, marshalWith, unmarshalWith } from "./codec/run.js";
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
} from "./values/scalars.js";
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
  unknownTagIn,
} from "./unions/tags.js";
export {
  hasKeys,
  isNewTag,
  keepChoiceFromJson,
  keepChoiceToJson,
  keepMember,
  keepOneOf,
} from "./unions/unknown-values.js";
export { differInDigits } from "./values/unique-digits.js";
export { faultCount, hasEqualValues } from "./values/unique-values.js";
export { matchesTemplate } from "./values/template.js";
export { keptToJson } from "./unions/kept-keys.js";
export { chooseMember } from "./unions/choose.js";
export { convertOwnToJson, hasOwnType } from "./unions/own-type.js";
export type { OwnType } from "./unions/own-type.js";
export { bestFitIndex, mustRemember, remembered } from "./unions/trial.js";
export {
  exactUnknownFromJson,
  exactUnknownToJson,
  unknownFromJson,
  unknownToJson,
} from "./values/unknown.js";
export { putBareBigint, putBigint } from "./write/bigints.js";
export { byStep, fitsStep, putByStep, putUnlessOmitted } from "./write/by-step.js";
export { arrayOf, oneOf, orNull } from "./write/combinators.js";
export {
  ascend,
  closeObject,
  descend,
  openObject,
  putArray,
  putOtherKeys,
  putRecord,
} from "./write/containers.js";
export { putDate } from "./write/dates.js";
export { anyFixedText, fixedText, isShortAscii, putKey } from "./write/fixed-text.js";
export { marshalDirectly, marshalUnlessProse } from "./write/marshal.js";
export { putNumbers } from "./write/number-arrays.js";
export { putNumber } from "./write/numbers.js";
export { misfit, putText } from "./write/output.js";
export type { Put } from "./write/output.js";
export { putBoolean, putOneOf, putOrNull, putString } from "./write/scalars.js";
export { mayKeepOnly, putBestFit, putIfExact } from "./write/untagged.js";
export { objectWriter } from "./write/wide-objects.js";

// Only the output of earlier releases imports these.
export { bestFit } from "./released/trial.js";
export { mapOfPairs } from "./released/collections.js";
export {
  escapeString,
  marshalFast,
  writeArray,
  writeBigint,
  writeBoolean,
  writeDate,
  writeNumber,
  writeNumbers,
  writeOneOf,
  writeSlowly,
} from "./released/write.js";
export {
  encodesTo,
  hasAnyKey,
  hasUniqueJson,
  hasUniquePlaces,
  isJsonText,
  isWritable,
  isBuiltin,
  isError,
  isFiniteFloats,
  isNumberKey,
  isPlainRecord,
  isValidDate,
  isValidDay,
  judgedOnce,
} from "./derive/guard.js";
export type { Guard } from "./derive/guard.js";
export { withJsonSchema } from "./derive/json-schema.js";
export type { WithJsonSchema } from "./derive/json-schema.js";
export { withWireType } from "./derive/wire.js";
export type { WireCodec, WireDecoder, WireEncoder } from "./derive/wire.js";
export { numberOf, readNumber } from "./released/read-number.js";
export { readNumbers } from "./released/read-table.js";
export {
  fastPath,
  MAX_FAST_DEPTH,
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
} from "./released/read.js";
export type { Input } from "./released/read.js";
export {
  createRandom,
  drawAccepted,
  drawArgument,
  drawBelow,
  drawFrom,
  drawMember,
  drawSample,
  drawsMore,
  drawUntil,
  nestedRandom,
} from "./derive/random.js";
export type { Random } from "./derive/random.js";
export {
  drawAnyNumber,
  drawBigint,
  drawBoolean,
  drawBytes,
  drawDate,
  drawDateTimeText,
  drawDay,
  drawDayText,
  drawEmail,
  drawFlags,
  drawInteger,
  drawIpv4,
  drawIpv6,
  drawNumber,
  drawRegExp,
  drawSecond,
  drawString,
  drawTemporalText,
  drawUri,
  drawUrl,
  drawUuid,
  drawWord,
} from "./derive/draw-scalars.js";
export {
  drawArray,
  drawFilled,
  drawJson,
  drawJsonObject,
  drawJsonText,
  drawMap,
  drawRecord,
  drawTuple,
  drawUnique,
} from "./derive/draw-containers.js";
