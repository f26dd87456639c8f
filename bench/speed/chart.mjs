// Draws polycodegen beside the best peer, with a panel for reading and one for writing.
import { OURS } from "../contenders/index.mjs";
import { workloads } from "../workloads/index.mjs";
import { BASELINES, distinct } from "./tables.mjs";

const LABEL_WIDTH = 190;
const PANEL_WIDTH = 340;
const LONGEST_BAR = 220;
const ROW_HEIGHT = 32;
const BAR_HEIGHT = 12;
const TOP = 72;
const COLOURS = { ours: "#0b62c4", peer: "#a3abb5" };

const text = (x, y, content, attributes = "") =>
  `<text x="${x.toFixed(1)}" y="${y}"${attributes && ` ${attributes}`}>${content}</text>`;

function bar(x, y, length, colour, label) {
  return [
    `<rect x="${x}" y="${y}" width="${length.toFixed(1)}" height="${BAR_HEIGHT}" fill="${colour}"/>`,
    text(
      x + length + 4,
      y + 10,
      label,
      'font-size="11" stroke="#fff" stroke-width="3" paint-order="stroke"',
    ),
  ];
}

function panel(results, names, operation, left, scale) {
  const bars = names.flatMap((name, row) => {
    const cells = results.filter((cell) => cell.workload === name && cell.operation === operation);
    const ours = cells.find(({ contender }) => contender === OURS);
    const [peer] = cells.filter((cell) => cell !== ours).sort((a, b) => b.ratio - a.ratio);
    const y = TOP + row * ROW_HEIGHT;
    return [
      ours && bar(left, y, ours.ratio * scale, COLOURS.ours, ours.ratio.toFixed(2)),
      peer &&
        bar(
          left,
          y + BAR_HEIGHT + 1,
          peer.ratio * scale,
          COLOURS.peer,
          `${peer.ratio.toFixed(2)} ${peer.contender}`,
        ),
    ].flatMap((shapes) => shapes ?? []);
  });
  const bottom = TOP + names.length * ROW_HEIGHT;
  return [
    text(left, TOP - 14, `${operation} (dashed: ${BASELINES[operation]})`, 'font-weight="bold"'),
    `<path d="M${(left + scale).toFixed(1)} ${TOP - 6}V${bottom}" stroke="#333" stroke-dasharray="3"/>`,
    ...bars,
  ];
}

export function drawChart(allResults, engine) {
  const operations = ["unmarshal", "marshal"];
  const results = allResults.filter(
    ({ operation, failure }) => !failure && operations.includes(operation),
  );
  const names = distinct(results, "workload");
  const scale = LONGEST_BAR / Math.max(1, ...results.map(({ ratio }) => ratio));
  const width = LABEL_WIDTH + PANEL_WIDTH * operations.length;
  const height = TOP + names.length * ROW_HEIGHT + 12;
  const title = `Speed relative to the bare function on ${engine}; longer is faster`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(12, 26, title, 'font-size="14" font-weight="bold"'),
    ...bar(width - 230, 16, BAR_HEIGHT, COLOURS.ours, OURS),
    ...bar(width - 120, 16, BAR_HEIGHT, COLOURS.peer, "best peer"),
    ...names.map((name, row) =>
      text(
        LABEL_WIDTH - 8,
        TOP + row * ROW_HEIGHT + 16,
        workloads[name].title,
        'text-anchor="end"',
      ),
    ),
    ...operations.flatMap((operation, i) =>
      panel(results, names, operation, LABEL_WIDTH + i * PANEL_WIDTH, scale),
    ),
    "</svg>\n",
  ].join("\n");
}
