import { deepEqual, equal, ok } from "node:assert/strict";
import { float64 } from "../../lib/number/float64.ts";
import type { NumberType } from "../../lib/number/number_type.ts";
import { EdgePricing } from "../../lib/simplex/edge_pricing.ts";
import { optimize } from "../../lib/simplex/optimize.ts";
import type { Pricing } from "../../lib/simplex/settings.ts";
import type { State } from "../../lib/simplex/state.ts";
import { generateOptimal } from "../support/generate.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { kleeMinty } from "../support/textbook.ts";
import {
  afresh,
  assertNear,
  movable,
  objectiveOf,
  pivotIn,
  stateOf,
  tableauColumn,
  Watcher,
} from "./support.ts";

/** Every variable that the pricing would choose, best first. */
function rankingOf(pricing: EdgePricing) {
  const ranking = [];
  for (let j = pricing.choose(); j >= 0; j = pricing.choose()) {
    ranking.push(j);
    pricing.setAside(j);
  }
  for (const j of ranking) pricing.rescore(j);
  return ranking;
}

/** Yields the ranking along a path of pivots, with a state that was computed from nothing. */
function* rankings(number: NumberType, rule: Pricing) {
  for (const seed of [1, 2]) {
    const { model } = generateOptimal({ seed, rows: 10, columns: 30, entriesPerColumn: 6 });
    const state = stateOf(model, number, { pricing: rule }), pricing = new EdgePricing(state);
    pricing.restart(false);
    for (let pivot = 0; pivot < 8; pivot++) {
      const fresh = afresh(state), ranking = rankingOf(pricing);
      for (const j of movable(state)) assertNear(state.z.approx[j], fresh.z.approx[j]);
      yield { fresh, ranking };
      pivotIn(state, pricing, ranking[0]);
    }
  }
}

/** The squared length of j's edge in the columns, which are the logical basis's framework. */
function edgeWeight(state: State, j: number) {
  const isColumn = (variable: number) => Number(variable < state.problem.columnCount);
  return tableauColumn(state, j)
    .reduce((sum, entry, p) => sum + isColumn(state.basic[p]) * entry ** 2, isColumn(j));
}

/** The variables that gain, by their gain² / weight. */
function ranked(state: State, weight = (_j: number) => 1) {
  const scores = movable(state).filter((j) => state.gain(j) > 0)
    .map((j) => ({ j, score: state.gain(j) ** 2 / weight(j) }));
  return scores.sort((a, b) => b.score - a.score).map(({ j }) => j);
}

testEach(MAIN_TYPES, "steepest edge ranks by the true lengths of the edges", (number) => {
  for (const { fresh, ranking } of rankings(number, "steepest-edge")) {
    deepEqual(ranking, ranked(fresh, (j) => edgeWeight(fresh, j)));
  }
});

testEach(MAIN_TYPES, "Dantzig's rule ranks by gain, and Devex reorders the same", (number) => {
  for (const { fresh, ranking } of rankings(number, "dantzig")) deepEqual(ranking, ranked(fresh));
  let isReordered = false;
  for (const { fresh, ranking } of rankings(number, "devex")) {
    deepEqual(ranking.toSorted(), ranked(fresh).toSorted());
    isReordered ||= `${ranking}` !== `${ranked(fresh)}`;
  }
  ok(isReordered);
});

Deno.test("Dantzig's rule walks all of Klee and Minty's cube, and the weights cut it short", async () => {
  for (const pricing of ["dantzig", "devex", "steepest-edge"] as const) {
    const state = stateOf(kleeMinty(8), float64, { method: "primal", pricing });
    const watcher = new Watcher();
    equal((await optimize(state, watcher)).status, "optimal");
    assertNear(objectiveOf(state).toNumber(), -(5 ** 8));
    if (pricing === "dantzig") equal(watcher.phases.length, 2 ** 8 - 1);
    else ok(watcher.phases.length < 2 ** 7, `${pricing}: ${watcher.phases.length} iterations`);
  }
});
