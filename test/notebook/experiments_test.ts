import assert from "node:assert/strict";
import * as q from "../../notebook.ts";
import { cellAt, HOSTILE, third } from "./support.ts";

Deno.test("a sweep tries every combination, and digits follow the mantissa", async () => {
  const number = [q.bigFloat(24), q.float64, q.bigFloat(200)];
  const rows = (await q.sweep(third, { number, pricing: ["dantzig", "devex"] })).toRecords();
  assert.deepEqual(rows.map(({ bits }) => bits), [24, 24, 53, 53, 200, 200]);
  assert.equal(rows[1].label, "bigFloat(24), devex");
  for (const { bits, correctDigits } of rows) {
    assert.ok(
      Math.abs(Number(correctDigits) - Number(bits) * Math.log10(2)) < 1,
      `${bits}: ${correctDigits}`,
    );
  }
});

Deno.test("a sweep of tolerances shows a wrong status, and bad lists are refused", async () => {
  const barely = cellAt(q.Decimal.from("0.75001"));
  const rows = (await q.sweep(barely, { tolerance: [1e-2, 1e-9] })).toRecords();
  assert.deepEqual(rows.map(({ status }) => status), ["optimal", "infeasible"]);
  assert.equal(rows[0].correctDigits, null);
  for (const bad of [{}, { number: [] }, { number: q.quad }, { prising: ["devex"] }]) {
    await assert.rejects(q.sweep(third, bad as never), q.OptionError);
  }
});

Deno.test("rounded data move the solution, and the comparison says how far", async () => {
  const model = third.withEntries({ r: { [HOSTILE]: "3.0004" } })
    .withBounds({ y: { lower: "1.23456e-20", upper: Infinity } });
  const rounded = q.roundModel(model, 3), { lower, upper } = rounded.column("y");
  assert.deepEqual([lower, upper].map(String), ["1.23e-20", "Infinity"]);
  assert.throws(() => q.roundModel(model, 0), q.OptionError);

  const [a, b] = [await q.solve(model), await q.solve(rounded)];
  const comparison = q.compareSolutions(a, b), relative = 1 - 3 / 3.0004;
  assert.deepEqual(comparison.frame.getColumn("name").toArray(), [HOSTILE]);
  assert.equal(comparison.differences[0].relative.toExponential(3), relative.toExponential(3));
  assert.equal(comparison.objectiveDigits.toFixed(2), (-Math.log10(relative)).toFixed(2));
  assert.deepEqual([3, 4].map((digits) => comparison.differing(digits).length), [0, 1]);
  assert.equal(q.compareSolutions(a, b, { negligible: 0 }).differences[0].name, "y");
  const other = await q.solve(cellAt(q.Decimal.ZERO));
  assert.throws(() => q.compareSolutions(a, other), /no column name in common/);
});
