import { equal, ok } from "node:assert/strict";
import { estimateCondition } from "../../lib/factor/condition.ts";
import { doubleDouble } from "../../lib/number/double_double.ts";
import { quad } from "../../lib/number/fixed.ts";
import { float64 } from "../../lib/number/float64.ts";
import type { NumberType } from "../../lib/number/number_type.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { type Column, columnsOf, Factored, shuffled } from "./support.ts";

function estimate(number: NumberType, columns: Column[]) {
  const { lu, matrix, basic } = new Factored(number, columns);
  return estimateCondition(lu, matrix, basic);
}

function assertEstimates(number: NumberType, columns: Column[], condition: number) {
  const found = estimate(number, shuffled(columns));
  ok(found <= condition * (1 + 1e-6) && found >= condition / 3, `${found} for ${condition}`);
}

testEach(
  MAIN_TYPES,
  "the estimate is at most the condition, and at least a third of it",
  (number) => {
    assertEstimates(number, columnsOf(8, (i, j) => i === j ? (-10) ** i : 0), 1e7);
    // Every pivot is 1, but the inverse has the entries 2^(j - i - 1).
    assertEstimates(number, columnsOf(30, (i, j) => i === j ? 1 : i < j ? -1 : 0), 30 * 2 ** 29);
    // The second differences of odd order n have an inverse of norm (n + 1)² / 8.
    assertEstimates(
      number,
      columnsOf(41, (i, j) => [2, -1][Math.abs(i - j)] ?? 0),
      4 * 42 ** 2 / 8,
    );
  },
);

testEach([doubleDouble, quad], "a wide type measures a condition beyond float64", (number) => {
  // Neighbouring Fibonacci numbers: the determinant is 1, so the inverse has the same entries.
  const [a, b, c] = [12586269025, 7778742049, 4807526976];
  assertEstimates(number, columnsOf(2, (i, j) => [a, b, c][i + j]), (a + b) ** 2);
});

Deno.test("an empty basis is perfectly conditioned", () => {
  equal(estimate(float64, []), 1);
});
