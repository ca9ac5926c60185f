import { equal, ok } from "node:assert/strict";
import { float64 } from "../../lib/number/float64.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { columnsOf, Factored, shuffled } from "./support.ts";

const SIZE = 24;

/** A diagonal with a full first row and column, which fill it in if their pivot comes early. */
const arrow = (diagonal: number) =>
  columnsOf(SIZE, (i, j) => i === 0 || j === 0 ? 1 + (i + 2 * j) % 3 : i === j ? diagonal : 0);

testEach(MAIN_TYPES, "an arrow in any order has no fill", (number) => {
  for (const seed of [1, 2, 3]) {
    const factored = new Factored(number, shuffled(arrow(1), seed));
    equal(factored.lu.entryCount, factored.offDiagonalCount);
    factored.assertSolves();
  }
});

Deno.test("a shuffled grid fills in far less than its band would", () => {
  const side = 20, size = side * side;
  const distance = (i: number, j: number) =>
    Math.abs(i % side - j % side) + Math.abs(Math.floor(i / side) - Math.floor(j / side));
  const grid = columnsOf(size, (i, j) => [5, -1][distance(i, j)] ?? 0);
  const factored = new Factored(float64, shuffled(grid));
  ok(factored.lu.entryCount < 0.75 * 2 * side * size, `${factored.lu.entryCount} entries`);
  factored.assertSolves();
});

Deno.test("the factor tolerance trades fill against the size of the multipliers", () => {
  const columns = arrow(1 / 64),
    fill = (factor: number) => {
      const factored = new Factored(float64, columns, { factor });
      factored.assertSolves(26);
      return factored.lu.entryCount - factored.offDiagonalCount;
    };
  equal(fill(1000), 0);
  ok(fill(10) > 0);
});

testEach(MAIN_TYPES, "a tiny pivot is refused, though it would cause the least fill", (number) => {
  // Well conditioned, but a pivot on the corner would multiply the errors by 2^30 / 3.
  const rows = [[3 * 2 ** -30, 1, 0, 0], [7, 2, 1, 3], [0, 1, 5, 1], [0, 3, 1, 7]];
  const factored = new Factored(number, columnsOf(4, (i, j) => rows[i][j]));
  factored.assertSolves();
});
