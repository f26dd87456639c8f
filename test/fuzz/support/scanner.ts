// Compares the scanner with the steps. Where it gives up, the steps' answer is the codec's, so only
// its values need checking, and no time goes to making errors.
import { textOfWire } from "../model/wire.js";
import type { Subject } from "./checks.js";
import { damage, tokensOf } from "./damage.js";
import { Finding, mustAgree, outcomeOf, show } from "./outcome.js";

const POOL_SIZE = 30;

/** Whether `show` would give the same text, but quickly. */
function isSame(a, b): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  const prototype = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a))
    return a.length === b.length && b.every((item, index) => isSame(a[index], item));
  if (prototype !== Object.prototype) return show(a) === show(b);
  const [keys, others] = [Object.keys(a), Object.keys(b)];
  return (
    keys.length === others.length &&
    keys.every((key, index) => key === others[index] && isSame(a[key], b[key]))
  );
}

/** A valid text, in the type's own order of keys or another. */
function sampleTokens(subject: Subject) {
  const { random } = subject;
  const order = random.chance(0.3) ? undefined : (keys) => random.shuffled(keys);
  return tokensOf(textOfWire(subject.sample(random.chance(0.5)).wire, order));
}

export function checkScanner(subject: Subject, scanAlone, count: number, counts) {
  const { random, speed, size } = subject;
  const pool = Array.from({ length: POOL_SIZE }, () => sampleTokens(subject));
  for (let done = 0; done < count; done++) {
    if (done % 200 === 0) pool[random.below(POOL_SIZE)] = sampleTokens(subject);
    const text = damage(random, random.pick(pool), random.pick(pool));
    // Buffer.from replaces lone surrogates, so both sides get the same bytes.
    const input = done % 16 === 0 && !text.includes("\0") ? Buffer.from(text) : text;
    const value = scanAlone(speed, input);
    counts.scanned++;
    if (value === undefined) continue;
    counts.answered++;
    const expected = size.safeUnmarshal(input);
    if (expected.ok && isSame(value, expected.value)) continue;
    const { text: steps } = outcomeOf(() => size.unmarshal(input));
    mustAgree("the scanner reads as the steps do", show(value), steps, () => text);
    throw new Finding(`the scanner's value has another form than the steps': ${text}`);
  }
}
