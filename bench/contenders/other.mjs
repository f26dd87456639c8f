import { importCodecs } from "../support/paths.mjs";

export async function create({ file, type }, operation, optimize) {
  return (await importCodecs(file, optimize, "other"))[`${operation}${type}`];
}
