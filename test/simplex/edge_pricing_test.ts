import { equal, notEqual, ok } from "node:assert/strict";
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
  highest,
  movable,
  objectiveOf,
  pivotIn,
  stateOf,
  tableauColumn,
  Watcher,
} from "./support.ts";

/** Yields each choice along a path of pivots, with a state that was computed from nothing. */
function* choices(number: NumberType, rule: Pricing) {
  for (const seed of [1, 2, 3]) {
    const { model } = generateOptimal({ seed, rows: 10, columns: 20, entriesPerColumn: 6 });
    const state = stateOf(model, number, { pricing: rule }), pricing = new EdgePricing(state);
    pricing.restart(false);
    for (let pivot = 0; pivot < 8; pivot++) {
      const fresh = afresh(state), chosen = pricing.choose();
      for (const j of movable(state)) assertNear(state.z.approx[j], fresh.z.approx[j]);
      yield { fresh, chosen };
      pivotIn(state, pricing, chosen);
    }
  }
}

/** The squared length of j's edge in the columns, which are the logical basis's framework. */
function edgeWeight(state: State, j: number) {
  const isColumn = (variable: number) => Number(variable < state.problem.columnCount);
  return tableauColumn(state, j)
    .reduce((sum, entry, p) => sum + isColumn(state.basic[p]) * entry ** 2, isColumn(j));
}

const largestGain = (state: State) => highest(movable(state), (j) => state.gain(j));

testEach(MAIN_TYPES, "steepest edge chooses by the true lengths of the edges", (number) => {
  let unlikeDantzig = 0;
  for (const { fresh, chosen } of choices(number, "steepest-edge")) {
    equal(chosen, highest(movable(fresh), (j) => fresh.gain(j) / Math.sqrt(edgeWeight(fresh, j))));
    if (chosen !== largestGain(fresh)) unlikeDantzig++;
  }
  ok(unlikeDantzig > 0);
});

testEach(MAIN_TYPES, "Dantzig's rule chooses the largest gain, and Devex some gain", (number) => {
  for (const { fresh, chosen } of choices(number, "dantzig")) equal(chosen, largestGain(fresh));
  for (const { fresh, chosen } of choices(number, "devex")) ok(fresh.gain(chosen) > 0);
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

Deno.test("a variable that is set aside is passed over until it is scored again", () => {
  const pricing = new EdgePricing(stateOf(kleeMinty(3), float64));
  pricing.restart(false);
  const first = pricing.choose();
  pricing.setAside(first);
  notEqual(pricing.choose(), first);
  pricing.rescore(first);
  equal(pricing.choose(), first);
});
