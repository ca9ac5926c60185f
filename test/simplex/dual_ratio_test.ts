import { deepEqual, equal } from "node:assert/strict";
import { doubleDouble } from "../../lib/number/double_double.ts";
import { quad } from "../../lib/number/fixed.ts";
import { DualSimplex } from "../../lib/simplex/dual.ts";
import { allValues } from "../../lib/simplex/measure.ts";
import { run } from "../../lib/simplex/run.ts";
import type { State } from "../../lib/simplex/state.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { denseModel } from "../support/textbook.ts";
import { stateOf, Watcher } from "./support.ts";

const COST = [5, 1, 4, 2, 6, 3];

async function runDual(state: State) {
  const watcher = new Watcher(),
    { status } = await run(new DualSimplex(state, watcher, 1), state, watcher);
  const x = [...allValues(state).approx.subarray(0, state.problem.columnCount)];
  return { status, iterations: watcher.phases.length, x };
}

/** The cheapest way to cover `demand` with items of weight 1. */
const knapsack = (demand: number, upper = (_item: number) => 1) =>
  denseModel(COST, [[COST.map(() => 1), { lower: demand }]], (j) => ({ upper: upper(j) }));

testEach(
  MAIN_TYPES,
  "one iteration flips the cheap items and pivots on the last",
  async (number) => {
    deepEqual(await runDual(stateOf(knapsack(3.5), number)), {
      status: "optimal",
      iterations: 1,
      x: [0, 1, 0.5, 1, 0, 1],
    });
  },
);

testEach(MAIN_TYPES, "an item without an upper bound cannot be passed", async (number) => {
  const model = knapsack(3.5, (j) => COST[j] === 2 ? Infinity : 1);
  deepEqual((await runDual(stateOf(model, number))).x, [0, 1, 0, 2.5, 0, 0]);
});

testEach(
  MAIN_TYPES,
  "a row that all flips together cannot satisfy is infeasible",
  async (number) => {
    equal((await runDual(stateOf(knapsack(6.5), number))).status, "infeasible");
  },
);

testEach([doubleDouble, quad], "costs that are equal as doubles are told apart", async (number) => {
  const tolerances = { optimalityTolerance: 1e-25, feasibilityTolerance: 1e-25 };
  for (const [sign, bounds] of [[1, { lower: 1 }], [-1, { upper: -1 }]] as const) {
    const model = denseModel(["2.00000000000000000002", 1], [[[2 * sign, sign], bounds]]);
    deepEqual((await runDual(stateOf(model, number, tolerances))).x, [0, 1]);
  }
});
