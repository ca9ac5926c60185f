import { deepEqual, equal, ok } from "node:assert/strict";
import { AT_LOWER, AT_UPPER } from "../../lib/model/basis.ts";
import { doubleDouble } from "../../lib/number/double_double.ts";
import { quad } from "../../lib/number/fixed.ts";
import { solveEntering } from "../../lib/simplex/exchange.ts";
import { primalInfeasibility } from "../../lib/simplex/measure.ts";
import { optimize } from "../../lib/simplex/optimize.ts";
import { PrimalRatio } from "../../lib/simplex/primal_ratio.ts";
import type { State } from "../../lib/simplex/state.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { CYCLING, denseModel, modelOfExample } from "../support/textbook.ts";
import { assertNear, assertUntouched, objectiveOf, stateOf, Watcher } from "./support.ts";

/** What stops x0 from moving in `direction`. */
function blocking(state: State, direction: number) {
  const ratio = new PrimalRatio(state, 1);
  solveEntering(state, 0);
  ratio.choose(0, direction, false, false);
  return ratio;
}

testEach(MAIN_TYPES, "the first bound in the way stops the step, in each direction", (number) => {
  const model = denseModel([-1], [
    [[1], { lower: -9, upper: 5 }],
    [[-2], { lower: -6 }],
    [[-4], { upper: 8 }],
  ]);
  const [up, down] = [1, -1].map((direction) => blocking(stateOf(model, number), direction));
  deepEqual([up.position, up.side, up.slack], [1, AT_LOWER, 6]);
  deepEqual([down.position, down.side, down.slack], [2, AT_UPPER, 8]);
  equal(blocking(stateOf(denseModel([-1], [[[1], { lower: -1 }]]), number), 1).position, -1);
});

testEach([doubleDouble, quad], "limits that are equal as doubles are told apart", (number) => {
  const model = denseModel([-1], [[[2], { upper: "2.00000000000000000002" }], [[1], { upper: 1 }]]);
  equal(blocking(stateOf(model, number, { feasibilityTolerance: 1e-25 }), 1).position, 1);
});

const EXPAND_ALONE = { method: "primal", pricing: "dantzig", perturb: false } as const;

testEach(
  MAIN_TYPES,
  "with EXPAND a degenerate step gains, within the tolerance",
  async (number) => {
    const state = stateOf(modelOfExample(CYCLING.Beale), number, EXPAND_ALONE);
    let last = objectiveOf(state), degenerateSteps = 0;
    const watcher = new Watcher((_state, _phase, isDegenerate) => {
      if (isDegenerate) degenerateSteps++;
      ok(objectiveOf(state).compare(last) < 0);
      equal(primalInfeasibility(state).count, 0);
      last = objectiveOf(state);
    });
    equal((await optimize(state, watcher)).status, "optimal");
    ok(degenerateSteps > 0);
    assertUntouched(state);
  },
);

testEach(MAIN_TYPES, "however often EXPAND is reset, the optimum is reached", async (number) => {
  for (const expandFrequency of [1, 2, 5]) {
    for (const example of [CYCLING.Beale, CYCLING.Kuhn]) {
      const state = stateOf(modelOfExample(example), number, { ...EXPAND_ALONE, expandFrequency });
      equal((await optimize(state, new Watcher())).status, "optimal");
      assertNear(objectiveOf(state).toNumber(), example.optimum, 1e-13);
    }
  }
});
