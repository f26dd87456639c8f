// Each contender has a module of its name, whose `create(workload, operation, optimize)` gives the
// function to time. It runs where it can express the type, with the same value in memory.

const PLAIN = ["Message", "Messages", "Series"];
const RESHAPED = ["External", "Adjacent", "Keyed", "Renamed"];

const zodCanRun = ({ type }, operation) =>
  ([...PLAIN, "Geo"].includes(type) && operation !== "is") ||
  (RESHAPED.includes(type) && operation === "unmarshal");

export const OURS = "polycodegen";

/** Another checkout of this project, which runs only with `--other`. */
export const OTHER = "other";

export const canRun = {
  [OURS]: () => true,
  [OTHER]: (_, operation) => operation !== "is",
  typia: ({ type }) =>
    [...PLAIN, "Geo", "Article", "OrderSummary", "Webhook", "Syntax"].includes(type),
  zod: zodCanRun,
  "zod-compiled": zodCanRun,
  sury: ({ type }, operation) =>
    [...PLAIN, ...RESHAPED, "Geo"].includes(type) && operation !== "is",
  "ajv-jtd": ({ type, mustDropKeys }, operation) =>
    PLAIN.includes(type) && !mustDropKeys && operation.endsWith("marshal"),
};
