import { OptionError } from "../errors.ts";
import type { Basis } from "../model/basis.ts";

/** Options of every analysis that takes several solves. */
export interface AnalysisOptions {
  /** The number of checked digits, 30 unless given. */
  readonly digits?: number;
  /** A start for the first solve. */
  readonly basis?: Basis;
  /** Seconds for the whole analysis, after which its status is "limit". */
  readonly timeLimit?: number;
  /** Ends the analysis early, with the status "limit". */
  readonly signal?: AbortSignal;
}

export const ANALYSIS_OPTIONS = ["digits", "basis", "timeLimit", "signal"] as const;

/** A timer fires at once if it is set for more milliseconds than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The clock of an analysis, with one signal for both its time limit and the user's signal. */
export class Deadline {
  readonly signal: AbortSignal;
  readonly #expiry = new AbortController();
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #start = performance.now();

  constructor({ timeLimit = Infinity, signal }: AnalysisOptions) {
    if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
      throw new OptionError(`timeLimit must be a number of seconds, not ${timeLimit}`);
    }
    if (signal !== undefined && !(signal instanceof AbortSignal)) {
      throw new OptionError("signal must be an AbortSignal");
    }
    this.signal = AbortSignal.any(signal ? [signal, this.#expiry.signal] : [this.#expiry.signal]);
    if (timeLimit === 0) this.#expiry.abort();
    else if (timeLimit * 1000 <= LONGEST_TIMER) {
      this.#timer = setTimeout(() => this.#expiry.abort(), timeLimit * 1000);
    }
  }

  get seconds(): number {
    return (performance.now() - this.#start) / 1000;
  }

  /** Why the analysis must stop, if it must. */
  get reason(): string | undefined {
    if (!this.signal.aborted) return undefined;
    return this.#expiry.signal.aborted ? "the time limit was reached" : "interrupted";
  }

  [Symbol.dispose](): void {
    clearTimeout(this.#timer);
  }
}
