import type { Lines } from "../factor/lines.ts";
import type { Model } from "../model/model.ts";
import { timesPowerOfTwo } from "../number/ratio.ts";
import { allValues, dualInfeasibility, primalInfeasibility } from "../simplex/measure.ts";
import { optimize } from "../simplex/optimize.ts";
import { refresh } from "../simplex/refresh.ts";
import { defaultSettings } from "../simplex/settings.ts";
import { State } from "../simplex/state.ts";
import { correctionProblem, magnify, type Origin, UNMAGNIFIED } from "./correction.ts";
import { objectiveIn } from "./frame.ts";
import type { Monitor } from "./monitor.ts";
import { lazily } from "./stage.ts";

/** Each round gains the digits of the cheap type's tolerance, so a few reach any other's. */
const MOST_ROUNDS = 6;

/**
 * Brings a fresh state nearer to optimal by correction problems on `cheap`, its matrix in a cheaper
 * type, for as long as that type copes. Returns a fresh state at the last basis.
 */
export async function pivotCheaply(
  model: Model,
  state: State,
  cheap: () => Lines,
  monitor: Monitor,
): Promise<State> {
  const whole = monitor.frame;
  let magnification = UNMAGNIFIED;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const primal = primalInfeasibility(state).largest, dual = dualInfeasibility(state).largest;
    if (primal === 0 && dual === 0) break;
    magnification = magnify(Math.log2(primal), Math.log2(dual), magnification);
    const matrix = cheap(), origin = state;
    const problem = correctionProblem(
      matrix,
      state.basic.length,
      originAt(state, matrix),
      magnification,
    );
    const correction = new State(problem, defaultSettings(matrix.number), state.status.slice());
    refresh(correction);
    if (correction.setbacks > 0) break;

    monitor.frame = {
      ...whole,
      offset: lazily(() => objectiveIn(whole, model, origin)),
      costUnit: whole.costUnit - magnification.primal - magnification.dual,
      magnification: magnification.primal,
    };
    const before = monitor.iterations, outcome = await optimize(correction, monitor);
    monitor.frame = whole;
    if (
      monitor.iterations === before && correction.status.every((s, j) => s === origin.status[j])
    ) break;
    state = new State(state.problem, state.settings, correction.status);
    refresh(state);
    if (outcome.status !== "optimal") break;
  }
  return state;
}

function originAt(state: State, { number: cheap }: Lines): Origin {
  const { number, lower, upper, z } = state, x = allValues(state);
  return {
    writeRoom(to, j, isUpper, exponent): void {
      const room = number.difference(isUpper ? upper : lower, j, x, j);
      cheap.set(to, j, timesPowerOfTwo(room, exponent));
    },
    writePrice: (to, j, exponent) => cheap.set(to, j, timesPowerOfTwo(z.approx[j], exponent)),
  };
}
