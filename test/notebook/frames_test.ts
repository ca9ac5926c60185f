import assert from "node:assert/strict";
import { fva } from "../../lib/biology/fva.ts";
import { growthRate } from "../../lib/biology/growth.ts";
import * as q from "../../notebook.ts";
import { cellAt, HOSTILE, shown, third } from "./support.ts";

Deno.test("a value is a Float64 column and a string with every digit", async () => {
  const solution = await q.solve(third), frame = q.columnsFrame(solution);
  const [x, y] = frame.toRecords(), [row] = q.rowsFrame(solution).toRecords();
  assert.deepEqual([x.name, x.status, x.value, x.upper], [HOSTILE, "basic", 1 / 3, Infinity]);
  assert.match(String(x.valueExact), /^0\.3{30}/);
  assert.deepEqual([y.status, y.value, y.upperExact], ["lower", 0, "5"]);
  assert.deepEqual([row.status, row.activity, row.dual], ["lower", 1, 1 / 3]);
  assert.ok(frame.getColumn("cost").dtype.equals(q.pl.Float64));
  assert.deepEqual(q.valuesFrame(solution.primal).getColumn("value").toArray(), [1 / 3, 0]);
  assert.deepEqual(q.rowsFrame(new q.ModelBuilder().column("x").build()).shape.height, 0);
});

Deno.test("steps and traces of live and recorded runs make frames", async () => {
  const recorded = (await q.recordedRun("de063157", "paper"))!;
  const steps = q.stepsFrame({ recorded, live: await q.simplex(third) });
  assert.deepEqual(steps.getColumn("step").toArray(), [1, 2, 3, 1]);
  const iterations = q.traceFrame(recorded).getColumn("iteration").toArray() as number[];
  assert.ok(iterations.every((count, k) => k === 0 || count > iterations[k - 1]));
  assert.ok(iterations.at(-1)! > recorded.steps[0].iterations);
  const untraced = await q.solve(third);
  assert.throws(() => q.traceFrame(untraced), /trace: true/);
  assert.throws(() => q.stepsFrame(Promise.resolve(untraced) as never), /await/);
});

Deno.test("screens make frames", async () => {
  const ranges = await fva(third.withObjective({ y: 1 }, "maximize"), {
    fraction: 0.5,
    workers: 1,
  });
  const [x, y] = q.screenFrame(ranges).toRecords();
  assert.deepEqual([x.maximum, y.minimumExact, y.maximum], [Infinity, "2.5", 5]);
  for (const { rate, status } of q.screenFrame(await growthRate(cellAt)).toRecords()) {
    const excess = Number(rate) - 0.75;
    if (Math.abs(excess) > 1e-9) assert.equal(status, excess < 0 ? "feasible" : "infeasible");
  }
});

Deno.test("records with gaps and mixed kinds make a table", () => {
  const rows = [{ a: null, b: 1, d: 1 }, { a: "x", b: 0.5, c: q.Decimal.from("1e-40"), d: "no" }];
  assert.deepEqual(q.table(rows).toRecords(), [
    { a: null, b: 1, d: "1", c: null },
    { a: "x", b: 0.5, d: "no", c: "1e-40" },
  ]);
  assert.match(shown(q.table(q.table(rows).select("b")))["text/plain"], /0\.5/);
});
