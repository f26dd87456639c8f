import { markdownTable, median } from "../support/measure.mjs";
import { workloads } from "../workloads/index.mjs";

export const BASELINES = {
  unmarshal: "JSON.parse",
  marshal: "JSON.stringify",
  decode: "JSON.parse",
  is: "JSON.parse",
};

export const distinct = (results, key) => [...new Set(results.map((result) => result[key]))];

function sizeOf({ documents, bytes }) {
  const each = bytes / documents;
  return `${documents} × ${each < 1000 ? `${Math.round(each)} B` : `${Math.round(each / 1000)} kB`}`;
}

function row(results, contenders) {
  const measured = results.filter(({ failure }) => !failure);
  const best = Math.max(...measured.map(({ ratio }) => ratio));
  const cells = contenders.map((name) => {
    const result = results.find(({ contender }) => contender === name);
    if (!result) return "";
    if (result.failure) return "failed";
    const figure = result.ratio.toFixed(2);
    return result.ratio === best && measured.length > 1 ? `**${figure}**` : figure;
  });
  const { title } = workloads[results[0].workload];
  if (measured.length === 0) return [title, "", "", ...cells];
  const speed = Math.round(median(measured.map(({ baselineSpeed }) => baselineSpeed)));
  return [title, sizeOf(measured[0]), `${speed} MB/s`, ...cells];
}

/** One Markdown table for each operation, from one engine's results. */
export function speedTables(results) {
  return distinct(results, "operation").map((operation) => {
    const ofOperation = results.filter((result) => result.operation === operation);
    const contenders = distinct(ofOperation, "contender");
    const rows = distinct(ofOperation, "workload").map((name) =>
      row(
        ofOperation.filter(({ workload }) => workload === name),
        contenders,
      ),
    );
    const header = [`\`${operation}\``, "Documents", `\`${BASELINES[operation]}\``, ...contenders];
    return markdownTable(header, rows);
  });
}
