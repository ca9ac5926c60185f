import { deepEqual, equal } from "node:assert/strict";
import { AT_LOWER, BASIC } from "../../lib/model/basis.ts";
import { doubleDouble } from "../../lib/number/double_double.ts";
import { quad } from "../../lib/number/fixed.ts";
import { float64 } from "../../lib/number/float64.ts";
import { dualInfeasibility, primalInfeasibility, shareOnBound } from "../../lib/simplex/measure.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { denseModel } from "../support/textbook.ts";
import { assertNear, objectiveOf, stateOf } from "./support.ts";

testEach(MAIN_TYPES, "the figures of a small basis are those worked out on paper", (number) => {
  const bounds = [{ lower: 1 }, { lower: -Infinity }, { equals: 2 }, {}];
  const rows = [{ lower: 4 }, { upper: -1 }, { upper: 1 }, { lower: 0 }];
  const model = denseModel([-3, 2, -7, 5], rows.map((limits) => [[1], limits]), (j) => bounds[j]);
  const state = stateOf(model, number);
  deepEqual(primalInfeasibility(state), { count: 2, largest: 3, sum: 5 });
  deepEqual(dualInfeasibility(state), { count: 2, largest: 3, sum: 5 });
  deepEqual([objectiveOf(state).toNumber(), shareOnBound(state)], [-17, 0.25]);
});

testEach([doubleDouble, quad], "a violation that the shadows cannot see is measured", (number) => {
  const model = denseModel([0], [[[1], { lower: "1.00000000000000000001" }]], () => ({ lower: 1 }));
  assertNear(primalInfeasibility(stateOf(model, number), 0).largest * 1e20, 1);
});

Deno.test("a relative optimality tolerance grows with the duals", () => {
  const model = denseModel([1e6, -1e-3], [[[1, 0], { lower: 1 }]]);
  for (const relativeOptimality of [true, false]) {
    const state = stateOf(
      model,
      float64,
      { relativeOptimality },
      Uint8Array.of(BASIC, AT_LOWER, AT_LOWER),
    );
    equal(dualInfeasibility(state).count, relativeOptimality ? 0 : 1);
  }
});
