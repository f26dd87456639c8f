import { GUARDS, importCodecs } from "../support/paths.mjs";

export async function create({ file, type }, operation, optimize) {
  return (await importCodecs(file, operation === "is" ? GUARDS : optimize))[`${operation}${type}`];
}
