import { AT_LOWER, AT_UPPER, AT_ZERO } from "../model/basis.ts";
import { DualPricing } from "./dual_pricing.ts";
import { DualRatio } from "./dual_ratio.ts";
import { flipToFeasibility, shiftToFeasibility, usePhaseOneBounds } from "./dual_start.ts";
import { exchange, judgePivot, moveAlongColumn, solveEntering, solveLeaving } from "./exchange.ts";
import { dualInfeasibility } from "./measure.ts";
import { perturbCosts, shiftCost } from "./perturbation.ts";
import { PivotRow } from "./pivot_row.ts";
import { Random } from "./random.ts";
import { computeDual, computePrimal, refactor } from "./refresh.ts";
import { type Iteration, LIMIT, type Observer, OPTIMAL, type Outcome, STALLED } from "./run.ts";
import type { State } from "./state.ts";
import { Watchdog } from "./watchdog.ts";

/**
 * The dual simplex method. It keeps every reduced cost on its right side, shifting costs where it
 * has to, and drives the basic variables into their bounds one by one. So "optimal" here means
 * feasible, and optimal for the shifted costs.
 */
export class DualSimplex implements Iteration {
  readonly #state: State;
  readonly #observer: Observer;
  readonly #strength: number;
  readonly #row: PivotRow;
  readonly #pricing: DualPricing;
  readonly #ratio: DualRatio;
  readonly #watchdog: Watchdog;
  readonly #random = new Random();
  #inPhaseOne = false;
  #isPerturbed = false;
  /** Whether the solution was computed from the factors since the last pivot. */
  #isFresh = true;
  /** Whether a violated row has had no usable pivot since the last one. */
  #isBlocked = false;

  /** `state` must be fresh. `strength` scales the perturbation. */
  constructor(state: State, observer: Observer, strength: number) {
    this.#state = state;
    this.#observer = observer;
    this.#strength = strength;
    if (state.settings.cold && strength === 1) {
      flipToFeasibility(state);
      this.#inPhaseOne = dualInfeasibility(state).count > 0;
      if (this.#inPhaseOne) usePhaseOneBounds(state);
    }
    this.#row = new PivotRow(state);
    this.#pricing = new DualPricing(state);
    this.#ratio = new DualRatio(state, this.#row.rates);
    this.#watchdog = new Watchdog(state);
    this.#startPhase();
  }

  #startPhase(): void {
    const state = this.#state;
    flipToFeasibility(state);
    shiftToFeasibility(state, this.#random);
    if (state.settings.cold && state.settings.perturb) this.#perturb();
    computePrimal(state);
    this.#pricing.rescoreAll();
    this.#watchdog.restart();
  }

  #perturb(): void {
    perturbCosts(this.#state, this.#random, this.#strength);
    this.#isPerturbed = true;
    this.#watchdog.restart();
  }

  step(): Outcome | undefined {
    const state = this.#state, pricing = this.#pricing;
    const position = pricing.choose();
    if (position < 0) return this.#isFresh ? this.#finishPhase() : this.#rebuild();
    solveLeaving(state, position);
    if (!pricing.confirm(position)) return undefined;
    if (!this.#isPerturbed && this.#watchdog.wantsPerturbation) this.#perturb();

    this.#row.compute(state.rho);
    const violation = state.violation(position);
    const entering = this.#ratio.choose(position, violation, this.#watchdog.wantsWolfe);
    if (entering < 0) {
      if (!this.#isFresh) return this.#rebuild();
      if (this.#inPhaseOne) return this.#setAside(position);
      const stuck = { variable: state.basic[position], direction: Math.sign(violation) };
      return { status: "infeasible", stuck: [stuck] };
    }
    if (!this.#observer.mayIterate()) return LIMIT;

    solveEntering(state, entering);
    const verdict = judgePivot(state, entering, position);
    if (verdict === "refactor") return this.#rebuild();
    if (verdict === "reject") return this.#setAside(position);
    this.#pivot(entering, position, violation > 0 ? AT_LOWER : AT_UPPER);
    return verdict === "doubtful" || state.lu.isWorn ? this.#rebuild() : undefined;
  }

  #setAside(position: number): undefined {
    this.#pricing.setAside(position);
    this.#isBlocked = true;
  }

  #pivot(entering: number, position: number, side: number): void {
    const state = this.#state, { number, scratch, z } = state, { rates } = this.#row;
    const leaving = state.basic[position], { slack } = this.#ratio;
    this.#pricing.update(position);
    this.#ratio.flipPassed(this.#pricing);

    // The dual step takes the entering reduced cost to zero. It must not go backwards.
    if (slack < 0 || state.status[entering] === AT_ZERO) shiftCost(state, entering, 0);
    number.divide(z, leaving, z, entering, rates.value, entering);
    if (z.approx[leaving] !== 0) number.axpy(z, rates.value, rates.index, rates.count, z, leaving);

    // The primal step takes the leaving variable to the bound that it violated.
    const bound = side === AT_LOWER ? state.lowerB : state.upperB;
    number.subtract(scratch, 0, state.xB, position, bound, position);
    number.divide(scratch, 0, scratch, 0, state.column.value, position);
    moveAlongColumn(state, entering, scratch, 0);

    exchange(state, entering, position, side);
    this.#row.exchange(entering, leaving);
    this.#pricing.rescoreChanged(state.column);
    this.#isFresh = this.#isBlocked = false;
    const isDegenerate = slack <= state.settings.optimalityTolerance;
    this.#watchdog.iterated(isDegenerate);
    this.#observer.iterated(state, this.#inPhaseOne ? "dual 1" : "dual 2", isDegenerate);
  }

  #rebuild(): Outcome | undefined {
    const state = this.#state, repaired = refactor(state);
    if (repaired.length > 0) {
      for (const p of repaired) this.#pricing.weights[p] = 1;
      this.#row.reset();
      this.#watchdog.restart();
    }
    computeDual(state);
    shiftToFeasibility(state, this.#random);
    computePrimal(state);
    this.#pricing.rescoreAll();
    this.#isFresh = true;
    this.#isBlocked = false;
    return this.#watchdog.givesUp(+1) ? STALLED : undefined;
  }

  #finishPhase(): Outcome | undefined {
    if (!this.#inPhaseOne) return this.#isBlocked ? STALLED : OPTIMAL;
    this.#inPhaseOne = this.#isBlocked = false;
    this.#state.restoreBounds();
    this.#row.reset();
    this.#startPhase();
    return undefined;
  }
}
