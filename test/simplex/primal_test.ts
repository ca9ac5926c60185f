import { deepEqual, equal, ok } from "node:assert/strict";
import { AT_LOWER, AT_UPPER, BASIC } from "../../lib/model/basis.ts";
import { primalInfeasibility } from "../../lib/simplex/measure.ts";
import { optimize } from "../../lib/simplex/optimize.ts";
import { PrimalSimplex } from "../../lib/simplex/primal.ts";
import { run } from "../../lib/simplex/run.ts";
import type { State } from "../../lib/simplex/state.ts";
import { generateOptimal } from "../support/generate.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { denseModel } from "../support/textbook.ts";
import { objectiveOf, PRICINGS, stateOf, Watcher } from "./support.ts";

const runPrimal = (state: State, watcher: Watcher) =>
  run(new PrimalSimplex(state, watcher, 1), state, watcher);

testEach(MAIN_TYPES, "phase 1 lowers the infeasibility, and phase 2 the cost", async (number) => {
  for (const [seed, pricing] of PRICINGS.entries()) {
    const state = stateOf(generateOptimal({ seed, rows: 15, columns: 25 }).model, number, {
      pricing,
    });
    let infeasibility = primalInfeasibility(state).sum, cost = Infinity;
    const watcher = new Watcher((_state, phase) => {
      const { sum } = primalInfeasibility(state);
      ok(phase === "primal 1" ? sum < infeasibility + 1e-6 : sum === 0);
      infeasibility = sum;
      if (phase === "primal 1") return;
      ok(objectiveOf(state).toNumber() < cost + 1e-9);
      cost = objectiveOf(state).toNumber();
    });
    equal((await runPrimal(state, watcher)).status, "optimal");
    deepEqual([...new Set(watcher.phases)], ["primal 1", "primal 2"]);
  }
});

testEach(MAIN_TYPES, "one step of phase 1 can mend many rows", async (number) => {
  const model = denseModel([1], [1, 2, 3, 4, 5].map((lower) => [[1], { lower }]));
  const state = stateOf(model, number), watcher = new Watcher();
  await runPrimal(state, watcher);
  deepEqual([watcher.phases, objectiveOf(state).toNumber()], [["primal 1"], 5]);
});

testEach(
  MAIN_TYPES,
  "a variable that meets its own bound first flips, with no pivot",
  async (number) => {
    const state = stateOf(
      denseModel([-1, -2], [[[1, 1], { upper: 9 }]], () => ({ upper: 3 })),
      number,
    );
    await runPrimal(state, new Watcher());
    deepEqual([[...state.status], state.xB.approx[0]], [[AT_UPPER, AT_UPPER, BASIC], 6]);
  },
);

testEach(MAIN_TYPES, "wide bounds around zero call for no phase 1", async (number) => {
  const model = denseModel(
    [0, -1],
    [[[1, -3], { equals: 0 }], [[1, 0], { upper: 6 }]],
    () => ({ lower: -1e9, upper: 1e9 }),
  );
  const state = stateOf(model, number, { method: "primal" }), watcher = new Watcher();
  equal((await optimize(state, watcher)).status, "optimal");
  deepEqual([watcher.phases, objectiveOf(state).toNumber()], [["primal 2", "primal 2"], -2]);
});

testEach(MAIN_TYPES, "variables that wait at zero are pushed to a vertex", async (number) => {
  // With no costs, zero is optimal at once. The last column has a bound on one side only.
  const bounds = [{ lower: -9, upper: 2 }, { lower: -7, upper: 8 }, { lower: -4 }];
  const model = denseModel([0, 0, 0], [[[1, 1, 0], { lower: -3, upper: 5 }]], (j) => bounds[j]);
  for (const pricing of PRICINGS) {
    const state = stateOf(model, number, { method: "primal", pricing });
    equal((await optimize(state, new Watcher())).status, "optimal");
    deepEqual([[...state.status], state.xB.approx[0]], [[AT_UPPER, BASIC, AT_LOWER, AT_LOWER], -5]);
  }
});
