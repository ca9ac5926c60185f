import { deepEqual, equal, ok } from "node:assert/strict";
import { float64 } from "../../lib/number/float64.ts";
import { PartialPricing } from "../../lib/simplex/partial_pricing.ts";
import { generateOptimal } from "../support/generate.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { denseModel } from "../support/textbook.ts";
import { afresh, assertNear, highest, movable, pivotIn, stateOf } from "./support.ts";

testEach(
  MAIN_TYPES,
  "y follows the pivots, and each choice gains, if not always most",
  (number) => {
    const state = stateOf(generateOptimal({ rows: 20, columns: 60 }).model, number);
    const pricing = new PartialPricing(state);
    pricing.restart();
    let lesserChoices = 0;
    for (let pivot = 0; pivot < 12; pivot++) {
      const chosen = pricing.choose(), fresh = afresh(state);
      fresh.y.approx.forEach((dual, i) => assertNear(state.y.approx[i], dual));
      assertNear(state.z.approx[chosen], fresh.z.approx[chosen]);
      ok(fresh.gain(chosen) > 0);
      if (chosen !== highest(movable(fresh), (j) => fresh.gain(j))) lesserChoices++;
      pivotIn(state, pricing, chosen);
    }
    ok(lesserChoices > 0);
  },
);

Deno.test("it reports no gain only after it has offered every variable with one", () => {
  const cost = Array.from({ length: 37 }, (_, j) => j % 3 === 0 ? -(2 ** -(j / 3)) : 1);
  const pricing = new PartialPricing(stateOf(denseModel(cost, []), float64)), offered = [];
  pricing.restart();
  for (let j = pricing.choose(); j >= 0 && offered.length < cost.length; j = pricing.choose()) {
    offered.push(j);
    pricing.setAside(j);
  }
  deepEqual(offered.sort((a, b) => a - b), [...cost.keys()].filter((j) => cost[j] < 0));
  pricing.restart();
  equal(pricing.choose(), 0);
});
