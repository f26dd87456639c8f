// Finds where values begin and end. These functions check nothing: `JSON.parse` does.

function endOfString(text: string, start: number): number {
  for (let end = start; (end = text.indexOf('"', end + 1)) >= 0;) {
    let before = end - 1;
    while (text.charCodeAt(before) === 92) before--;
    if ((end - before) % 2 === 1) return end + 1;
  }
  return text.length;
}

/** `ends` remembers where brackets close, so that looking inside a value does not scan it again. */
export function endOfValue(text: string, start: number, ends?: Int32Array): number {
  const known = ends?.[start];
  if (known) return known;
  const open: number[] = [];
  let pos = start;
  while (pos < text.length) {
    const code = text.charCodeAt(pos);
    const closes = (code | 32) === 125; // ] or }
    if (open.length === 0 && (closes || code === 44 || code === 58 || code <= 32)) break;
    if (code === 34) {
      pos = endOfString(text, pos);
      continue;
    }
    if ((code | 32) === 123) open.push(pos); // [ or {
    pos++;
    if (closes) {
      const opened = open.pop() ?? 0;
      if (ends) ends[opened] = pos;
    }
  }
  return pos;
}

/** Skips whitespace, commas and colons. */
export function startOfValue(text: string, pos: number): number {
  for (let code; (code = text.charCodeAt(pos)) <= 32 || code === 44 || code === 58;) pos++;
  return pos;
}

/** Where each item of the valid array or object at `start` begins. The last duplicate key wins. */
export function indexChildren(
  text: string,
  start: number,
  ends?: Int32Array,
): number[] | Map<string, number> {
  const children = text[start] === "{" ? new Map<string, number>() : ([] as number[]);
  if (text[start] !== "{" && text[start] !== "[") return children;
  let pos = startOfValue(text, start + 1);
  while (text[pos] !== "}" && text[pos] !== "]") {
    if (children instanceof Map) {
      const keyEnd = endOfString(text, pos);
      const key = JSON.parse(text.slice(pos, keyEnd)) as string;
      children.set(key, (pos = startOfValue(text, keyEnd)));
    } else children.push(pos);
    pos = startOfValue(text, endOfValue(text, pos, ends));
  }
  return children;
}

/** Copies a substring, which would otherwise keep all of its parent in memory. */
export function detach(text: string): string {
  // Engines copy substrings shorter than 13 characters anyway.
  if (text.length < 13) return text;
  return text.length < 25 ? text.slice(0, 12) + text.slice(12) : ` ${text}`.slice(1);
}
