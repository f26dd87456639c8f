// Times one contender on one workload and operation, in turns with the bare function.
import { engineName, flat, median, randomNumbers } from "../support/measure.mjs";
import { serveTask } from "../support/process.mjs";
import { workloads } from "../workloads/index.mjs";

/** Whether `whole` has all that `part` has. A key whose value is `undefined` counts as absent. */
function contains(whole, part) {
  if (typeof part !== "object" || part === null) return whole === part;
  if (typeof whole !== "object" || whole === null) return false;
  if (part instanceof Date) return whole instanceof Date && +whole === +part;
  if (Array.isArray(part) !== Array.isArray(whole)) return false;
  if (Array.isArray(part) && part.length !== whole.length) return false;
  return Object.keys(part).every(
    (key) => part[key] === undefined || contains(whole[key], part[key]),
  );
}

/** Results go here, so that the engine cannot skip making them. */
const sink = { result: undefined };

/** Milliseconds for `passes` over all inputs. */
function time({ run, inputs }, passes) {
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (let i = 0; i < inputs.length; i++) {
      const result = run(inputs[i]);
      // Reading a character joins a string that is still in pieces, as sending it would.
      sink.result = typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
    }
    sink.result = undefined;
  }
  return performance.now() - start;
}

/** Warms a side up, and returns the number of passes that fill a turn. */
function warmUp(side, duration, pace) {
  let fastest = Infinity;
  // By processor time, so that a busy machine does not cut it short.
  const start = process.cpuUsage();
  for (let pass = 0; pass < 3 || process.cpuUsage(start).user / 1000 < duration; pass++) {
    fastest = Math.min(fastest, time(side, 1));
  }
  // A turn inherits the other side's garbage, which matters less over several passes.
  return Math.max(pace.passes, Math.ceil(pace.turn / fastest));
}

async function measure({ workload: name, operation, contender, optimize, pace }) {
  const workload = workloads[name];
  const { texts: received, values, wires = values } = workload.load();
  const texts = operation === "unmarshal" ? received : wires.map((wire) => JSON.stringify(wire));
  const copy = (value) => JSON.parse(JSON.stringify(value));
  const isWriting = operation === "marshal";
  const { create } = await import(`../contenders/${contender}.mjs`);

  const { byHand } = workload;
  const copyAll = (items) => (byHand ? texts.map(byHand.unmarshal) : items.map(copy));
  const baseline = isWriting
    ? { run: byHand?.marshal ?? ((value) => JSON.stringify(value)), inputs: copyAll(wires) }
    : { run: byHand?.unmarshal ?? ((text) => JSON.parse(text)), inputs: texts.map(flat) };
  const inputs = {
    unmarshal: () => baseline.inputs,
    marshal: () => copyAll(values),
    // Without undeclared keys: a peer that deletes them in place would meet them only once.
    decode: () => wires.map(copy),
    is: () => values.map(copy),
  };
  const subject = { run: await create(workload, operation, optimize), inputs: inputs[operation]() };

  // Published documents have undeclared keys, which a reader may keep or drop.
  const mayKeepKeys = workload.documents && operation === "unmarshal";
  const verify = () =>
    subject.inputs.forEach((input, i) => {
      if (operation === "is") {
        if (subject.run(input) && !subject.run([[i]])) return;
        throw new Error(`another verdict on document ${i}`);
      }
      const result = isWriting ? JSON.parse(subject.run(input)) : subject.run(input);
      const least = isWriting ? wires[i] : values[i];
      const most = mayKeepKeys ? JSON.parse(input) : least;
      if (!contains(result, least) || !contains(most, result)) {
        throw new Error(`another result on document ${i}`);
      }
    });

  verify();
  const baselinePasses = warmUp(baseline, pace.warmUp / 5, pace);
  const subjectPasses = warmUp(subject, pace.warmUp, pace);
  const timeBaseline = () => time(baseline, baselinePasses) / baselinePasses;
  const timeSubject = () => time(subject, subjectPasses) / subjectPasses;
  const random = randomNumbers(0x6d2b79f5);
  function round() {
    // A fixed order can fall into step with the garbage collector, and bill it all to one side.
    const baselineFirst = random() < 0.5;
    const [outer, inner] = baselineFirst
      ? [timeBaseline, timeSubject]
      : [timeSubject, timeBaseline];
    const [a, b, c, d] = [outer(), inner(), inner(), outer()];
    const [baselineTime, subjectTime] = baselineFirst ? [a + d, b + c] : [b + c, a + d];
    return { baselineTime: baselineTime / 2, ratio: baselineTime / subjectTime };
  }
  const rounds = [];
  const deadline = performance.now() + pace.duration;
  while (rounds.length < pace.rounds || performance.now() < deadline) rounds.push(round());
  // Again, now that the code is optimized.
  verify();

  const bytes = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  return {
    engine: engineName(),
    ratio: median(rounds.map(({ ratio }) => ratio)),
    baselineSpeed: bytes / 1000 / median(rounds.map(({ baselineTime }) => baselineTime)),
    bytes,
    documents: texts.length,
  };
}

await serveTask(measure);
