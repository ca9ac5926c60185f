import { deepEqual, equal } from "node:assert/strict";
import { Singletons } from "../../lib/factor/singletons.ts";
import { Triangles } from "../../lib/factor/triangles.ts";
import { float64 } from "../../lib/number/float64.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { type Column, columnsOf, Factored, linesOf, range, shuffled } from "./support.ts";

/** The columns that are left without a pivot. */
function leftBySingletons(columns: Column[]) {
  const all = range(columns.length), factors = new Triangles(float64, columns.length, 0);
  factors.clear();
  new Singletons(linesOf(float64, columns), factors).eliminate(Int32Array.from(all));
  return all.filter((j) => factors.slotOfPosition[j] < 0);
}

const triangle = columnsOf(30, (i, j) => i === j ? 32 : i < j && (i + j) % 3 > 0 ? 1 : 0);

Deno.test("a shuffled triangle is taken whole", () => {
  deepEqual(leftBySingletons(shuffled(triangle)), []);
});

testEach(MAIN_TYPES, "a shuffled triangle has no fill", (number) => {
  const factored = new Factored(number, shuffled(triangle));
  equal(factored.lu.entryCount, factored.offDiagonalCount);
  factored.assertSolves();
});

Deno.test("columns before a full block and rows after it are taken, and the block is left", () => {
  const block = [5, 6, 7];
  const entry = (i: number, j: number) =>
    i === j ? 16 : i < j || (block.includes(i) && block.includes(j)) ? 1 : 0;
  deepEqual(leftBySingletons(columnsOf(12, entry)), block);
  new Factored(float64, columnsOf(12, entry)).assertSolves();
});

Deno.test("of two singletons in one row, only one is a pivot", () => {
  equal(leftBySingletons([new Map([[0, 1]]), new Map([[0, 2]]), new Map([[2, 1]])]).length, 1);
});
