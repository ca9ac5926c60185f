import { OptionError } from "../errors.ts";

/** Long work gives way to the event loop this often, so that a signal is heard. */
const MILLISECONDS_BETWEEN_PAUSES = 50;

/** When to give up. */
export interface Limits {
  /** In seconds. No limit unless given. */
  readonly timeLimit?: number;
  /** Stops the work when aborted. */
  readonly signal?: AbortSignal;
}

/** The names of the {@linkcode Limits}. */
export const LIMIT_OPTIONS: readonly string[] = ["timeLimit", "signal"];

/** Unwinds exact work that met a limit. The public functions catch it and report its message. */
export class Interruption extends Error {}

/** The clock of one piece of long work. */
export class Pace {
  readonly #deadline: number;
  readonly #signal: AbortSignal | undefined;
  #lastPause = performance.now();

  constructor({ timeLimit = Infinity, signal }: Limits = {}) {
    if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
      throw new OptionError(`timeLimit must be a number of seconds, at least 0, not ${timeLimit}`);
    }
    if (signal !== undefined && !(signal instanceof AbortSignal)) {
      throw new OptionError("signal must be an AbortSignal");
    }
    this.#deadline = this.#lastPause + 1000 * timeLimit;
    this.#signal = signal;
  }

  /** What is left of the limits, for a part of the work. */
  get remaining(): Limits {
    const timeLimit = Math.max(0, this.#deadline - performance.now()) / 1000;
    return { timeLimit, signal: this.#signal };
  }

  /** Call between small steps. Throws an {@linkcode Interruption} once a limit is met. */
  async step(): Promise<void> {
    const now = performance.now();
    if (now - this.#lastPause > MILLISECONDS_BETWEEN_PAUSES) {
      await new Promise((resume) => setTimeout(resume));
      this.#lastPause = performance.now();
    }
    if (this.#signal?.aborted) throw new Interruption("aborted");
    if (now >= this.#deadline) throw new Interruption("time limit");
  }
}

/** The reason of an {@linkcode Interruption}. Any other error is thrown on. */
export function reasonOf(error: unknown): string {
  if (error instanceof Interruption) return error.message;
  throw error;
}
