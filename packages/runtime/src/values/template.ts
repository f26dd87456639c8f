/** What may fill a `${…}` of a template literal type. */
export type Hole =
  "string" | "number" | "bigint" | "Uppercase" | "Lowercase" | "Capitalize" | "Uncapitalize";

function fillsHole(text: string, hole: Hole): boolean {
  switch (hole) {
    case "string":
      return true;
    case "number":
      return text !== "" && Number.isFinite(Number(text));
    case "bigint":
      return /^-?(?:0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(text);
    case "Uppercase":
      return text === text.toUpperCase();
    case "Lowercase":
      return text === text.toLowerCase();
    case "Capitalize":
      return fillsHole(text.charAt(0), "Uppercase");
    case "Uncapitalize":
      return fillsHole(text.charAt(0), "Lowercase");
  }
}

/** Gives the compiler's verdict: each hole ends where the next text first occurs, so time is linear. */
export function matchesTemplate(
  value: unknown,
  texts: readonly string[],
  holes: readonly Hole[],
): boolean {
  const first = texts[0] ?? "";
  const last = texts[holes.length] ?? "";
  if (typeof value !== "string" || value.length < first.length + last.length) return false;
  if (!value.startsWith(first) || !value.endsWith(last)) return false;
  const body = value.slice(first.length, value.length - last.length);
  let start = 0;
  return holes.every((hole, index) => {
    const isLast = index === holes.length - 1;
    const next = texts[index + 1] ?? "";
    const end = isLast ? body.length : next ? body.indexOf(next, start) : start + 1;
    const fits = end >= 0 && end <= body.length && fillsHole(body.slice(start, end), hole);
    start = end + next.length;
    return fits;
  });
}
