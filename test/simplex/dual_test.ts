import { deepEqual, equal, ok } from "node:assert/strict";
import { AT_LOWER, AT_UPPER } from "../../lib/model/basis.ts";
import { DualSimplex } from "../../lib/simplex/dual.ts";
import { flipToFeasibility, shiftToFeasibility } from "../../lib/simplex/dual_start.ts";
import { dualInfeasibility, primalInfeasibility } from "../../lib/simplex/measure.ts";
import { Random } from "../../lib/simplex/random.ts";
import { computeDual } from "../../lib/simplex/refresh.ts";
import { run } from "../../lib/simplex/run.ts";
import { generateOptimal } from "../support/generate.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { denseModel } from "../support/textbook.ts";
import { afresh, objectiveOf, PRICINGS, stateOf, Watcher } from "./support.ts";

testEach(
  MAIN_TYPES,
  "phase 1 finds prices of the right sign, and phase 2 keeps them and raises the cost",
  async (number) => {
    for (const [seed, pricing] of PRICINGS.entries()) {
      const { model } = generateOptimal({ seed, rows: 15, columns: 25, free: 0.2 });
      const state = stateOf(model, number, { pricing, cold: true, perturb: false });
      let cost = -Infinity;
      const watcher = new Watcher((_state, phase) => {
        if (phase === "dual 1") return;
        equal(dualInfeasibility(afresh(state)).count, 0);
        ok(objectiveOf(state).toNumber() > cost - 1e-9);
        cost = objectiveOf(state).toNumber();
      });
      equal((await run(new DualSimplex(state, watcher, 1), state, watcher)).status, "optimal");
      equal(primalInfeasibility(state).count, 0);
      deepEqual([...new Set(watcher.phases)], ["dual 1", "dual 2"]);
    }
  },
);

testEach(
  MAIN_TYPES,
  "a wrong sign is mended by a flip if the other bound is near, else by a shift",
  (number) => {
    const upper = [4, 4, Infinity];
    const state = stateOf(denseModel([1, -1, -1], [], (j) => ({ upper: upper[j] })), number);
    flipToFeasibility(state);
    deepEqual([...state.status], [AT_LOWER, AT_UPPER, AT_LOWER]);
    shiftToFeasibility(state, new Random());
    computeDual(state);
    equal(dualInfeasibility(state, 0).count, 0);
    deepEqual([...state.cost.approx.subarray(0, 2)], [1, -1]);
  },
);
