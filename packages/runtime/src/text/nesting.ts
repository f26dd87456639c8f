/** Far past what a type reads. `JSON.parse` has no limit, and takes about 100 bytes for each level. */
const MAX_TEXT_DEPTH = 200_000;

/** Whether more brackets are open at once than `JSON.parse` may be given. */
export function isNestedTooDeeply(text: string): boolean {
  if (text.length <= MAX_TEXT_DEPTH) return false;
  // Searching for brackets is much quicker than reading, and most texts have too few.
  let left = MAX_TEXT_DEPTH + 1;
  for (const bracket of "[{")
    for (let pos = 0; left && (pos = text.indexOf(bracket, pos) + 1);) left--;
  if (left) return false;

  for (let pos = 0, depth = 0; pos < text.length; pos++) {
    let code = text.charCodeAt(pos);
    if (code === 34) {
      while (++pos < text.length && (code = text.charCodeAt(pos)) !== 34) if (code === 92) pos++;
    } else if ((code | 32) === 125)
      depth--; // ] or }
    else if ((code | 32) === 123 && ++depth > MAX_TEXT_DEPTH) return true;
  }
  return false;
}
