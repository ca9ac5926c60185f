import { equal, ok } from "node:assert/strict";
import { doubleDouble } from "../../lib/number/double_double.ts";
import { float64 } from "../../lib/number/float64.ts";
import type { NumberType } from "../../lib/number/number_type.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { Seeded } from "../support/seeded.ts";
import { dominantColumn, Factored, range } from "./support.ts";

const SPARE_COLUMNS = 3;

/** Column j is heavy in row j modulo the size, so it can stand at that position of any basis. */
function exchanges(number: NumberType, size: number, others: number) {
  const random = new Seeded(size), total = (1 + SPARE_COLUMNS) * size;
  const columns = range(total).map((j) => dominantColumn(random, size, j % size, others));
  const factored = new Factored(number, columns, { size });
  // One more choice than there are columns for a position: its logical column.
  const exchange = (position = random.integer(0, size - 1)) =>
    factored.replace(position, position + size * random.integer(0, SPARE_COLUMNS + 1));
  return { factored, exchange };
}

function assertFollowsUpdates(number: NumberType, size: number, others: number, count: number) {
  const { factored, exchange } = exchanges(number, size, others);
  for (let done = 1; done <= count; done++) {
    exchange();
    equal(factored.lu.updateCount, done);
    if (done <= 3 || done % 10 === 0) factored.assertSolves(18);
  }
}

testEach(MAIN_TYPES, "the solves follow updates, with most positions replaced often", (number) => {
  assertFollowsUpdates(number, 1, 0, 3);
  assertFollowsUpdates(number, 12, 3, 40);
});

testEach([float64, doubleDouble], "the solves follow updates of a large sparse basis", (number) => {
  assertFollowsUpdates(number, 400, 1, 60);
});

testEach([float64, doubleDouble], "the solves follow updates of a dense core", (number) => {
  assertFollowsUpdates(number, 70, 100, 50);
  assertFollowsUpdates(number, 200, 6, 50);
});

Deno.test("the same position can be replaced again and again", () => {
  const { factored, exchange } = exchanges(float64, 30, 4);
  for (let round = 0; round < 10; round++) {
    exchange(7);
    factored.assertSolves();
  }
});

Deno.test("updates wear the factors out, and a factorisation makes them new", () => {
  const { factored, exchange } = exchanges(float64, 300, 2), { lu } = factored;
  for (let round = 0; round < 2; round++) {
    ok(!lu.isWorn && lu.updateCount === 0);
    while (!lu.isWorn && lu.updateCount < 10_000) exchange();
    ok(lu.isWorn && lu.updateCount > 1);
    factored.assertSolves(18);
    lu.factor(factored.basic);
    factored.assertSolves();
  }
});
