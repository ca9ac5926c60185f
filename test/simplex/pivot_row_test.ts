import { ok } from "node:assert/strict";
import { AT_LOWER } from "../../lib/model/basis.ts";
import { float64 } from "../../lib/number/float64.ts";
import type { NumberType } from "../../lib/number/number_type.ts";
import { exchange, solveEntering, solveLeaving } from "../../lib/simplex/exchange.ts";
import { PivotRow } from "../../lib/simplex/pivot_row.ts";
import { generateOptimal } from "../support/generate.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { Seeded } from "../support/seeded.ts";
import { assertNear, highest, movable, stateOf, tableauColumn } from "./support.ts";

function assertRowsFollowPivots(number: NumberType, rows: number, pivots: number) {
  const state = stateOf(generateOptimal({ rows, columns: 2 * rows }).model, number);
  const row = new PivotRow(state), random = new Seeded(1);
  for (let pivot = 0; pivot < pivots; pivot++) {
    const position = random.integer(0, 5), candidates = movable(state);
    solveLeaving(state, position);
    row.compute(state.rho);
    const rates = row.rates.value.approx, listed = row.rates.index.subarray(0, row.rates.count);
    for (const j of candidates) {
      assertNear(rates[j], -tableauColumn(state, j)[position]);
      ok(rates[j] === 0 || listed.includes(j));
    }
    ok(listed.every((j) => candidates.includes(j)));

    const entering = highest(candidates, (j) => Math.abs(rates[j])),
      leaving = state.basic[position];
    if (rates[entering] === 0) continue;
    solveEntering(state, entering);
    exchange(state, entering, position, AT_LOWER);
    if (pivot % 7 === 6) row.reset();
    else row.exchange(entering, leaving);
  }
  ok(state.lu.updateCount > pivots / 2);
}

testEach(MAIN_TYPES, "the pivot row is the row of the tableau, pivot after pivot", (number) => {
  assertRowsFollowPivots(number, 8, 15);
});

Deno.test("so it is in a large model, where the row is nearly empty", () => {
  assertRowsFollowPivots(float64, 200, 15);
});
