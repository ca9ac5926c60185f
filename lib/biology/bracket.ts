import { ModelError } from "../errors.ts";
import type { Basis } from "../model/basis.ts";
import { Decimal } from "../model/decimal.ts";
import { Model } from "../model/model.ts";
import { doubleDouble } from "../number/double_double.ts";
import { float64 } from "../number/float64.ts";
import { simplex } from "../procedure/simplex.ts";
import type { Solution } from "../procedure/solution.ts";
import { solve } from "../procedure/solve.ts";
import type { Deadline } from "./deadline.ts";
import type { GrowthOptions, ModelAtRate } from "./growth_options.ts";
import { type BracketEnd, GrowthRate, type GrowthTrial } from "./growth_result.ts";
import { magnitude } from "./precision.ts";

/** Double-double is not asked to tell apart rates that are closer than this share. */
const FINEST_SCOUTED = Decimal.from("1e-20");

/** A scout that needs more pivots than this has gone astray, and gives up. */
const SCOUT_PIVOTS = 1000;

/**
 * Where a scout was wrong, checked solves move away from its answer in steps that grow this fast.
 */
const RETREAT_FACTOR = 100;

/** What the solves so far have shown of the growth rate. Only a checked solve moves an end. */
export class Bracket {
  lower: BracketEnd | undefined;
  upper: BracketEnd | undefined;
  /** Why the search cannot go on. */
  stop: string | undefined;
  readonly #history: GrowthTrial[] = [];
  readonly #modelAt: ModelAtRate;
  readonly #options: GrowthOptions;
  readonly #deadline: Deadline;
  #basis: Basis | undefined;

  constructor(modelAt: ModelAtRate, options: GrowthOptions, deadline: Deadline) {
    this.#modelAt = modelAt;
    this.#options = options;
    this.#deadline = deadline;
    this.#basis = options.basis;
  }

  /** Moves an end to `rate` by a checked solve. */
  async tryRate(rate: Decimal): Promise<void> {
    if ((this.stop ??= this.#deadline.reason)) return;
    const options = {
      digits: this.#options.digits,
      basis: this.#basis,
      signal: this.#deadline.signal,
    };
    const solution = await solve(await this.#model(rate), options);
    const status = this.#note(rate, solution, true);
    if (status === "feasible") {
      this.lower = { rate, solution };
      if (this.upper && this.upper.rate.compare(rate) < 0) this.upper = undefined;
    } else if (status === "infeasible") this.upper = { rate, solution };
    else this.stop = this.#deadline.reason ?? `rate ${rate} was not settled: ${solution.reason}`;
  }

  /**
   * Bisects between the two ends. Once a step needs no pivot, the check is most of its cost, so a
   * scout runs ahead in double-double and only the ends that it finds are checked.
   */
  async narrowTo(tolerance: Decimal): Promise<void> {
    let hasScouted = false;
    while (!this.stop && !isNarrow(this.lower!.rate, this.upper!.rate, tolerance)) {
      if (!hasScouted && this.#history.at(-1)!.iterations === 0) {
        hasScouted = true;
        const [low, high] = await this.#scout(tolerance);
        await this.#confirm(low, low.minus(high));
        await this.#confirm(high, high.minus(low));
      } else await this.tryRate(shortMiddle(this.lower!.rate, this.upper!.rate));
    }
  }

  result(status: GrowthRate["status"], reason?: string): GrowthRate {
    const { lower, upper, stop } = this, history = this.#history;
    const outcome = stop ? { status: "limit" as const, reason: stop } : { status, reason };
    return new GrowthRate({ ...outcome, lower, upper: lower && upper, history });
  }

  /** A guess at a narrow bracket. */
  async #scout(tolerance: Decimal): Promise<[Decimal, Decimal]> {
    const { signal } = this.#deadline;
    const options = {
      number: doubleDouble,
      correctIn: float64,
      iterationLimit: SCOUT_PIVOTS,
      signal,
    };
    let low = this.lower!.rate, high = this.upper!.rate;
    while (
      !signal.aborted && !isNarrow(low, high, tolerance) && !isNarrow(low, high, FINEST_SCOUTED)
    ) {
      const rate = shortMiddle(low, high);
      const guess = await simplex(await this.#model(rate), { ...options, basis: this.#basis });
      const status = this.#note(rate, guess, false);
      if (status === "limit") break;
      if (status === "feasible") low = rate;
      else high = rate;
    }
    return [low, high];
  }

  /** Checks a scouted end. `step` points outward from it, where to go on if it was wrong. */
  async #confirm(guess: Decimal, step: Decimal): Promise<void> {
    const isInside = (rate: Decimal): boolean =>
      rate.compare(this.lower!.rate) > 0 && rate.compare(this.upper!.rate) < 0;
    // A solve that bears the guess out makes it an end, and so puts every further rate outside.
    for (let rate = guess; !this.stop && isInside(rate); rate = guess.plus(step)) {
      await this.tryRate(rate);
      step = step.times(RETREAT_FACTOR);
    }
  }

  async #model(rate: Decimal): Promise<Model> {
    const model = await this.#modelAt(rate);
    if (model instanceof Model) return model;
    throw new ModelError(`the function gave no Model at rate ${rate}`);
  }

  #note(rate: Decimal, solution: Solution, checked: boolean): GrowthTrial["status"] {
    const { status: ending, iterations, seconds } = solution;
    const status = ending === "optimal" || ending === "unbounded" ? "feasible" : ending;
    const trial = { rate, status, checked, iterations, seconds } as const;
    if (status !== "limit") this.#basis = solution.basis;
    this.#history.push(trial);
    this.#options.onProgress?.(trial);
    return status;
  }
}

function isNarrow(low: Decimal, high: Decimal, tolerance: Decimal): boolean {
  return high.minus(low).compare(high.times(tolerance)) <= 0;
}

/** A number near the middle, with no more digits than the width of the bracket calls for. */
function shortMiddle(low: Decimal, high: Decimal): Decimal {
  const middle = low.plus(high).times("0.5");
  return middle.round(magnitude(middle) - magnitude(high.minus(low)) + 2);
}
