import { deepEqual, equal, ok } from "node:assert/strict";
import { float64 } from "../../lib/number/float64.ts";
import { ALL_TYPES, MAIN_TYPES, testEach } from "../support/number_types.ts";
import { Seeded } from "../support/seeded.ts";
import { type Column, columnsOf, Factored, randomColumns, range } from "./support.ts";

testEach(ALL_TYPES, "both solves are as accurate as the type", (number) => {
  for (const [size, others] of [[0, 0], [1, 0], [2, 3], [9, 2], [40, 3]]) {
    const factored = new Factored(number, randomColumns(size, others));
    deepEqual(factored.repaired, []);
    factored.assertSolves();
  }
});

Deno.test("one LU serves basis after basis, with logical columns among them", () => {
  const size = 120, random = new Seeded(1), columns = randomColumns(size, 6);
  const factored = new Factored(float64, columns);
  const heavyRow = (column: Column) => [...column].sort((a, b) => b[1] ** 2 - a[1] ** 2)[0][0];
  for (const share of [0.5, 1, 0, 0.1, 0.9]) {
    factored.basic.set(
      range(size).map((j) => random.chance(share) ? size + heavyRow(columns[j]) : j),
    );
    deepEqual(factored.lu.factor(factored.basic), []);
    factored.assertSolves();
  }
});

/** a + 2b. */
function combined(a: Column, b: Column): Column {
  const rows = new Set([...a.keys(), ...b.keys()]);
  const entries = [...rows].map((i) => [i, (a.get(i) ?? 0) + 2 * (b.get(i) ?? 0)] as const);
  return new Map(entries.filter(([, entry]) => entry !== 0));
}

testEach(
  MAIN_TYPES,
  "as many columns give way to logical ones as the rank falls short",
  (number) => {
    for (const [size, others] of [[8, 0], [12, 2], [30, 4], [45, 90]]) {
      const columns = randomColumns(size, others);
      columns[0] = combined(columns[3], columns[4]);
      columns[1] = columns[5];
      columns[2] = new Map();
      const factored = new Factored(number, columns), { repaired, basic } = factored;
      equal(repaired.length, 3);
      ok(repaired.includes(2) && repaired.every((position) => position <= 5));
      basic.forEach((j, p) => ok(repaired.includes(p) ? j >= size : j === p));
      factored.assertSolves(26);
    }
  },
);

testEach(MAIN_TYPES, "missing columns are filled in", (number) => {
  const factored = new Factored(number, randomColumns(10, 3));
  factored.basic[4] = factored.basic[7] = -1;
  deepEqual(factored.lu.factor(factored.basic).sort(), [4, 7]);
  factored.assertSolves(26);
  equal(factored.lu.factor(factored.basic.fill(-1)).length, 10);
  factored.assertSolves();
});

testEach(
  MAIN_TYPES,
  "columns that differ in their 41st bit are dependent only in float64",
  (number) => {
    const columns = columnsOf(2, (i, j) => i + j === 2 ? 1 + 2 ** -40 : 1);
    equal(new Factored(number, columns).repaired.length, number === float64 ? 1 : 0);
  },
);

Deno.test("a column is not taken for dependent because it is small", () => {
  const columns = randomColumns(12, 4);
  columns[3] = new Map([...columns[3]].map(([i, entry]) => [i, entry * 2 ** -200]));
  deepEqual(new Factored(float64, columns).repaired, []);
});
