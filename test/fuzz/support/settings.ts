// `npm test` runs the defaults. `npm run fuzz` raises them, in ../vitest.config.mjs.
const setting = (name: string, fallback: number) => Number(process.env[name] ?? fallback);

/** The first case's seed. The others count up from it, so any case can be run alone. */
export const SEED = setting("FUZZ_SEED", 1);
export const CASES = setting("FUZZ_CASES", 60);
export const DAMAGED_PER_CASE = setting("FUZZ_DAMAGED", 1000);
export const SCALARS = setting("FUZZ_SCALARS", 30_000);
export const SCANNED_PER_CASE = setting("FUZZ_SCANNED", 2000);
/** For each test in ../properties. */
export const PROPERTY_CASES = setting("FUZZ_PROPERTY_CASES", 20);
