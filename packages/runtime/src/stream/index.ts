export { readArray } from "./read-array.js";
export { readLines } from "./read-lines.js";
export { writeArray, writeLines } from "./write.js";
export { indentJson } from "./indent-json.js";
export type { ReadOptions, RecordError } from "./record.js";
export type { Source } from "./source.js";
export type { TextSource } from "./decode.js";
