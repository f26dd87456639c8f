import { openSource } from "./source.js";
import type { OpenSource } from "./source.js";

/** A synchronous step of a stream. Each result is read to its end before the next call. */
export interface Transform<In, Out> {
  push(input: In): IterableIterator<Out>;
  end(): IterableIterator<Out>;
}

/** Pulls from `source` only when a result is asked for and the last input has yielded all it had. */
export function pipe<In, Out>(
  source: unknown,
  transform: Transform<In, Out>,
): AsyncIterableIterator<Out> {
  return new Pipe(source, transform);
}

type Result<T> = IteratorResult<T, unknown>;

const NOTHING: Iterator<never> = { next: () => ({ done: true, value: undefined }) };

/** An async generator would cost several promises a record, and could not stop a waiting read. */
class Pipe<In, Out> implements AsyncIterableIterator<Out> {
  private readonly source: unknown;
  private readonly transform: Transform<In, Out>;
  private opened: OpenSource | undefined;
  private betweenReads = false;
  private sourceDone = false;
  private stopped = false;
  private output: Iterator<Out> = NOTHING;
  /** The last `next()` that has not settled: later calls queue behind it. */
  private waiting: Promise<unknown> | undefined;

  constructor(source: unknown, transform: Transform<In, Out>) {
    this.source = source;
    this.transform = transform;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Result<Out>> {
    if (this.waiting) return this.enqueue(this.waiting.then(() => this.pull()));
    try {
      const result = this.output.next();
      return result.done ? this.enqueue(this.pull()) : Promise.resolve(result);
    } catch (error) {
      return this.enqueue(this.fail(error));
    }
  }

  async return(): Promise<Result<Out>> {
    this.stopped = true;
    this.output = NOTHING;
    if (!this.sourceDone) {
      this.sourceDone = true;
      await (this.opened ?? openSource(this.source)).cancel(this.betweenReads);
    }
    return NOTHING.next();
  }

  private enqueue(result: Promise<Result<Out>>): Promise<Result<Out>> {
    const settle = (): void => {
      if (this.waiting === waiting) this.waiting = undefined;
    };
    const waiting = result.then(settle, settle);
    this.waiting = waiting;
    return result;
  }

  private async pull(): Promise<Result<Out>> {
    try {
      for (;;) {
        const result = this.output.next();
        if (!result.done || this.sourceDone) return result;
        this.betweenReads = false;
        const { done, value } = await (this.opened ??= openSource(this.source)).read();
        if (this.stopped) return NOTHING.next();
        this.betweenReads = true;
        this.sourceDone = done === true;
        this.output = done ? this.transform.end() : this.transform.push(value as In);
      }
    } catch (error) {
      // Stopping makes a waiting read fail.
      return this.stopped ? NOTHING.next() : this.fail(error);
    }
  }

  private async fail(error: unknown): Promise<never> {
    // As in `for await`, the first error outranks one from the clean-up.
    await this.return().catch(() => undefined);
    throw error;
  }
}
