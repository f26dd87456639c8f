import { STEPS_BY_CODEC } from "../codec/codec.js";
import type { Codec, CodecSteps } from "../codec/codec.js";
import { unmarshalWith } from "../codec/run.js";
import { CodecError, createIssue } from "../core/error.js";
import type { Key } from "../core/error.js";
import { enter, mismatch, report } from "../core/place.js";
import type { Place, Step } from "../core/place.js";
import { countKeys } from "../core/score.js";
import { exactText } from "../text/exact.js";
import { subsetText } from "../text/source.js";

/** Decodes with the codec given for the type parameter at `index`. */
export function argumentFromJson(index: number, json: unknown, parent: Place, key: Key): unknown {
  return runArgument(index, "fromJson", json, parent, key, (codec) => {
    const text = subsetText(json, parent, key);
    return text === undefined ? codec.decode(json) : codec.unmarshal(text);
  });
}

export function argumentToJson(index: number, value: unknown, parent: Place, key: Key): unknown {
  return runArgument(index, "toJson", value, parent, key, (codec) =>
    parent.run.stringify ? exactText(codec.marshal(value), parent) : codec.encode(value),
  );
}

export function argumentTakesNull(index: number, { run }: Place): boolean {
  return (run.codecs?.[index] as Codec<unknown> | undefined)?.safeDecode(null).ok ?? false;
}

/** `foreign` serves a codec that is hand-written, or comes from another copy of the runtime. */
function runArgument(
  index: number,
  direction: "fromJson" | "toJson",
  value: unknown,
  parent: Place,
  key: Key,
  foreign: (codec: Codec<unknown>) => unknown,
): unknown {
  const { run } = parent;
  const { codecs, trial } = run;
  if (value === undefined) return mismatch("a value", value, parent, key);
  // `match*` takes no codecs, so any value fits a type parameter.
  if (!codecs) return value;
  const codec = codecs[index];
  if (!codec)
    throw new CodecError([
      createIssue("type", [], "a generic codec needs one codec per type parameter"),
    ]);

  const steps: CodecSteps | undefined = STEPS_BY_CODEC.get(codec);
  const step: Step =
    steps?.[direction] ?? (() => adoptIssues(() => foreign(codec as Codec<unknown>), parent, key));
  const dropped = trial?.dropped ?? 0;
  const allowed = trial?.allowed ?? 0;
  if (trial) trial.allowed = Infinity;
  run.codecs = steps?.codecs;
  const result = step(value, parent, key);
  run.codecs = codecs;
  if (trial) trial.allowed = allowed;
  // The argument was generated without knowing of this union, so it does not count what it drops.
  if (trial?.scores)
    trial.dropped = dropped + Math.max(0, countKeys(value, run) - countKeys(result, run));
  return result;
}

/** Reads a field's `default=`, which a converter or a constraint can still refuse. */
export function defaultFromJson(text: string, fromJson: Step, parent: Place, key: Key): unknown {
  return adoptIssues(() => unmarshalWith(text, fromJson, parent.run.codecs), parent, key);
}

function adoptIssues(action: () => unknown, parent: Place, key: Key): unknown {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    for (const { code, path, message } of error.issues) {
      let [place, last] = [parent, key];
      for (const next of path) [place, last] = [enter(undefined, place, last), next];
      const prefix = createIssue(code, path, "").message;
      report(
        code,
        message.startsWith(prefix) ? message.slice(prefix.length) : message,
        undefined,
        place,
        last,
      );
    }
    return undefined;
  }
}
