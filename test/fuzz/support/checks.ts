// What must hold for every type. Each check throws a `Finding`.
import { DEFAULTS } from "../model/options.js";
import type { Source } from "../model/source.js";
import { textOfWire } from "../model/wire.js";
import { damage, lieAbout, tokensOf } from "./damage.js";
import { Finding, mustAgree, outcomeOf, show } from "./outcome.js";
import { Random } from "./random.js";

export type Subject = ReturnType<typeof subjectsOf>[number];

/** Each codec of a case, under both `--optimize` values. */
export function subjectsOf(source: Source, { src, speed, size }) {
  const code = source.files().join("");
  return source.roots.map(({ type, codec }) => ({
    name: `case ${source.seed}, ${type.text}`,
    isWild: source.isWild,
    speed: codec(speed),
    size: codec(size),
    hasRaw: /\braw\b/.test(code),
    hasBigints: /bigint|\dn\b|preset=/.test(code),
    random: new Random(source.seed),
    sample(foreign = false) {
      const notes = { lossy: false, unspelt: false, unsure: source.isWild };
      const { random } = this;
      const scene = { random, options: DEFAULTS, depth: 5, exports: src, foreign, notes };
      return { ...type.sample(scene), ...notes };
    },
  }));
}

/** Whether `JSON.parse` may lose something of this text that the type reads. */
function needsExactText({ hasRaw, hasBigints }: Subject, text: string) {
  return hasRaw || (hasBigints && /\d{16}|\d[eE.]/.test(text));
}

/** All ways of writing agree, on any value at all. */
function write(subject: Subject, value: unknown) {
  const { speed, size } = subject;
  const input = () => show(value);
  const written = outcomeOf(() => size.marshal(value));
  mustAgree(
    "speed and size write alike",
    outcomeOf(() => speed.marshal(value)).text,
    written.text,
    input,
  );
  const encoded = outcomeOf(() => JSON.stringify(size.encode(value)));
  mustAgree(
    "speed and size encode alike",
    outcomeOf(() => JSON.stringify(speed.encode(value))).text,
    encoded.text,
    input,
  );
  if (!written.ok) mustAgree("encode refuses what marshal does", `${encoded.ok}`, "false", input);
  else if (!isJson(written.value))
    throw new Finding(`broken JSON: ${written.value}\nfrom ${input()}`);
  else if (!needsExactText(subject, written.value))
    mustAgree("marshal is encode and stringify", written.text, encoded.text, input);
  return written;
}

function isJson(text: unknown) {
  try {
    JSON.parse(text as string);
    return typeof text === "string";
  } catch {
    return false;
  }
}

/** All ways of reading agree, on any text at all. */
function read(subject: Subject, text: string) {
  const { speed, size } = subject;
  const input = () => text;
  const result = outcomeOf(() => size.unmarshal(text));
  mustAgree(
    "speed and size read alike",
    outcomeOf(() => speed.unmarshal(text)).text,
    result.text,
    input,
  );
  if (result.ok && result.text.includes("changed prototype"))
    throw new Finding(`a prototype was changed by ${text}`);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    mustAgree(
      "what JSON.parse refuses is a syntax error",
      result.text.slice(0, 7),
      "syntax ",
      input,
    );
    return { result, kind: "syntax" };
  }
  if (needsExactText(subject, text)) return { result, kind: "exact" };
  mustAgree(
    "unmarshal is parse and decode",
    result.text,
    outcomeOf(() => speed.decode(json)).text,
    input,
  );
  return { result, kind: result.ok ? "value" : "refused" };
}

/** Returns whether the model knew what to expect. */
export function checkRoundTrip(subject: Subject) {
  const { value, wire, lossy, unspelt, unsure } = subject.sample();
  const before = show(value);
  const written = write(subject, value);
  mustAgree("writing leaves the value alone", show(value), before, () => before);
  if (!unsure && !(unspelt && written.ok))
    mustAgree(
      "the wire form",
      written.ok ? written.value : written.text,
      textOfWire(wire),
      () => before,
    );
  if (!written.ok) return false;
  const { result } = read(subject, written.value);
  const actual = result.ok ? show(result.value, true) : result.text;
  if (!unsure && !lossy)
    mustAgree("the round trip", actual, show(value, true), () => written.value);
  return !unsure && !unspelt;
}

/** Aliases, absent defaults, loose nulls, unknown keys and another key order. */
export function checkForeignText(subject: Subject) {
  const { value, wire, lossy, unspelt, unsure } = subject.sample(true);
  const { random, size } = subject;
  const text = textOfWire(wire, random.chance(0.5) ? undefined : (keys) => random.shuffled(keys));
  const { result } = read(subject, text);
  const actual = result.ok ? show(result.value, true) : result.text;
  if (!unsure && !unspelt && !lossy)
    mustAgree("another producer's text", actual, show(value, true), () => text);
  const json = JSON.parse(text);
  outcomeOf(() => size.decode(json));
  mustAgree("decode leaves its input alone", show(json), show(JSON.parse(text)), () => text);
}

/** A value that belies its type is refused, or written as JSON of that type. */
export function checkLie(subject: Subject) {
  const sample = subject.sample();
  const value = lieAbout(subject.random, sample.value);
  const written = write(subject, value);
  if (!written.ok) return false;
  if (written.value.includes('"injected":'))
    throw new Finding(`injected JSON: ${written.value}\nfrom ${show(value)}`);
  const { result } = read(subject, written.value);
  // Constraints are checked on reading only, and nothing is known of what overlapping members read.
  if (!result.ok && !sample.unsure && !result.text.startsWith("constraint"))
    throw new Finding(
      `wrote what it cannot read: ${written.value}\nfrom ${show(value)}\n${result.text}`,
    );
  return true;
}

/** Adds to `counts` how each input ended. */
export function checkDamagedTexts(subject: Subject, count: number, counts: Record<string, number>) {
  const { random, size } = subject;
  const texts = random.some(30, 30, (index) => {
    const { value, wire } = subject.sample(index % 5 === 0);
    const written = outcomeOf(() => size.marshal(value, { indent: index % 7 === 0 ? 1 : 0 }));
    return written.ok && index % 5 !== 0 ? written.value : textOfWire(wire);
  });
  const originals = texts.map(tokensOf);
  for (let done = 0; done < count;) {
    const index = random.below(texts.length);
    const text = damage(random, originals[index], random.pick(originals));
    if (text === texts[index]) continue;
    counts[read(subject, text).kind]++;
    done++;
  }
}
