import { deepEqual, equal, ok } from "node:assert/strict";
import { AT_LOWER } from "../../lib/model/basis.ts";
import { float64 } from "../../lib/number/float64.ts";
import type { NumberType } from "../../lib/number/number_type.ts";
import { DualPricing } from "../../lib/simplex/dual_pricing.ts";
import { exchange, solveEntering, solveLeaving } from "../../lib/simplex/exchange.ts";
import { computePrimal } from "../../lib/simplex/refresh.ts";
import type { Pricing } from "../../lib/simplex/settings.ts";
import type { State } from "../../lib/simplex/state.ts";
import { generateOptimal } from "../support/generate.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { denseModel } from "../support/textbook.ts";
import { assertNear, highest, movable, stateOf, tableauColumn } from "./support.ts";

const ROWS = 10, POSITIONS = Array.from({ length: ROWS }, (_, p) => p);

/** ‖row p of B⁻¹‖² for each p, from the columns of B⁻¹, which are the logicals' in the tableau. */
function trueWeights(state: State) {
  const columns = POSITIONS.map((i) => tableauColumn(state, state.problem.columnCount + i));
  return POSITIONS.map((p) => columns.reduce((sum, column) => sum + column[p] ** 2, 0));
}

/** Yields after each of some pivots, which leave a few rows violated. */
function* pivots(number: NumberType, rule: Pricing) {
  const { model } = generateOptimal({
    rows: ROWS,
    columns: 16,
    entriesPerColumn: 5,
    equalities: 1,
  });
  const state = stateOf(model, number, { pricing: rule }), pricing = new DualPricing(state);
  for (const position of POSITIONS.slice(0, 7)) {
    const entering = highest(movable(state), (j) => Math.abs(tableauColumn(state, j)[position]));
    solveLeaving(state, position);
    solveEntering(state, entering);
    pricing.update(position);
    exchange(state, entering, position, AT_LOWER);
    computePrimal(state);
    pricing.rescoreAll();
    yield { state, pricing };
  }
}

testEach(MAIN_TYPES, "steepest edge keeps the true norms, and chooses by them", (number) => {
  for (const { state, pricing } of pivots(number, "steepest-edge")) {
    const weights = trueWeights(state);
    weights.forEach((weight, p) => assertNear(pricing.weights[p], weight));
    equal(pricing.choose(), highest(POSITIONS, (p) => state.violation(p) ** 2 / weights[p]));
  }
});

testEach(MAIN_TYPES, "Dantzig's rule chooses the largest violation", (number) => {
  for (const { state, pricing } of pivots(number, "dantzig")) {
    equal(pricing.choose(), highest(POSITIONS, (p) => Math.abs(state.violation(p))));
  }
});

Deno.test("Devex keeps the larger of a row's own weight and the share that a pivot adds", () => {
  const model = denseModel([1], [0.5, 2, 0.25].map((entry) => [[entry], { lower: 1 }]));
  const state = stateOf(model, float64, { pricing: "devex" }), pricing = new DualPricing(state);
  solveLeaving(state, 0);
  solveEntering(state, 0);
  pricing.update(0);
  deepEqual([...pricing.weights], [4, 16, 1]);
});

Deno.test("a choice on a weight that proves far too low is made again", () => {
  const { state, pricing } = [...pivots(float64, "steepest-edge")].at(-1)!;
  const best = pricing.choose();
  const other = POSITIONS.find((p) => p !== best && state.violation(p) !== 0)!;
  pricing.weights[other] = 1e-12;
  pricing.rescore(other);
  equal(pricing.choose(), other);
  solveLeaving(state, other);
  ok(!pricing.confirm(other));
  equal(pricing.choose(), best);
});

Deno.test("rows that are set aside or within the tolerance are not chosen", () => {
  const model = denseModel([1], [2, 3, 1e-9].map((lower) => [[1], { lower }]));
  const pricing = new DualPricing(stateOf(model, float64));
  pricing.rescoreAll();
  for (const expected of [1, 0]) {
    equal(pricing.choose(), expected);
    pricing.setAside(expected);
  }
  equal(pricing.choose(), -1);
});
