import { optimize } from "./optimize.ts";
import { freshState } from "./refresh.ts";
import type { Observer } from "./run.ts";
import type { State } from "./state.ts";

/** Rounding errors that force this many repairs show that the type has no more to give. */
const MOST_SETBACKS = 3;

/**
 * Takes an optimal state on to finer tolerances, for as long as its type copes, and returns a fresh
 * state with the original settings. A multiscale model has real values below the usual tolerance,
 * and a pivot made here, on a presolved problem and with warm pricing weights, costs a fraction of
 * one made in a later step.
 */
export async function tighten(state: State, observer: Observer): Promise<State> {
  const { settings, thresholds } = state;
  for (const tolerance of [thresholds.pivot, thresholds.singular]) {
    const before = state.status.slice();
    state.settings = {
      ...settings,
      cold: false,
      feasibilityTolerance: Math.min(settings.feasibilityTolerance, tolerance),
      optimalityTolerance: Math.min(settings.optimalityTolerance, tolerance),
      mostSetbacks: state.setbacks + MOST_SETBACKS,
    };
    const { status } = await optimize(state, observer);
    if (status === "stalled" && state.setbacks > state.settings.mostSetbacks) {
      state = freshState(state.problem, settings, before);
    }
    if (status !== "optimal") break;
  }
  state.settings = { ...settings, cold: false };
  return state;
}
