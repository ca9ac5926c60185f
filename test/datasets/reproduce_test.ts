import assert from "node:assert/strict";
import { dataset } from "../../lib/datasets/dataset.ts";
import { dimensionsOf, paper } from "../../lib/datasets/paper.ts";
import { recordedRun } from "../../lib/datasets/recorded.ts";
import { reproduce, reproduceModel } from "../../lib/datasets/reproduce.ts";
import { dataPath, dataTest } from "../support/data.ts";

const samples = new URL("../samples/runs", import.meta.url).pathname;
const nothingAtHand = { folder: samples, cache: samples, offline: true };
const atHand = { ...nothingAtHand, folder: dataPath("downloads") };

dataTest("the files have Table 2's dimensions, or a note says why not", async () => {
  for (const published of paper.models.slice(0, 11)) {
    const { name, rows, columns, entries, largestEntry } = published;
    const ours = dimensionsOf(await dataset(name, atHand)), extra = name === "de080285" ? 43 : 0;
    assert.deepEqual(
      [ours.rows, ours.columns, ours.entries],
      [rows, columns, entries + extra],
      name,
    );
    if (extra > 0) assert.match(published.table2Note!, /43 more entries/);
    if (name === "de063155") {
      assert.ok(published.table2Note!.includes(ours.largestEntry.toExponential()));
    } else assert.equal(ours.largestEntry.toExponential(1), largestEntry.toExponential(1), name);
  }
});

Deno.test("recorded optima are the paper's Step 3 objectives, or a note says why not", async () => {
  let compared = 0;
  for (const { name, steps, table3Note } of paper.models) {
    for (const procedure of ["paper", "default"] as const) {
      const run = await recordedRun(name, procedure);
      if (run?.status !== "optimal") continue;
      const agrees = run.objective.round(11).equals(steps[2].objective);
      assert.ok(agrees || table3Note !== undefined, `${name} ${procedure}`);
      compared++;
    }
  }
  assert.ok(compared >= 4);
});

dataTest("live runs give the paper's Step 3 objectives, and de063157 its true one", async () => {
  const expected = {
    pilot4: "-2.5811392589e+3",
    de063155: "9.8830944565e+9",
    de063157: "2.0502502659e+7",
    de080285: "1.3924732864e+1",
  };
  const result = await reproduce({ ...atHand, models: Object.keys(expected), live: true });
  for (const procedure of ["paper", "default"] as const) {
    const runs = result.models.map((model) => model[procedure]!);
    assert.deepEqual(runs.map((run) => run.objective.toExponential(10)), Object.values(expected));
    assert.ok(runs.every((run) => run.recording === undefined && run.status === "optimal"));
  }
  assert.match(String(result), /pilot4 +\| +1571 +0\.1 +-2\.5811392602e\+03 +-05 +-13 \|/);
  assert.match(String(result), /de063157: The paper stops at/);
});

Deno.test("without a file, a model is recorded or marked as not run", async () => {
  const result = await reproduce({ ...nothingAtHand, models: ["pilot4", "TMA_ME"] });
  const [recorded, absent] = result.models, text = String(result);
  assert.ok(recorded.paper?.recording && recorded.default?.recording);
  assert.deepEqual([absent.paper, absent.default], [undefined, undefined]);
  assert.match(text, /optimal, recorded[^]*8\.7036315385e-07[^]*not run[^]*Recorded on .* commit/);
  assert.ok(!text.includes(samples));
  assert.equal((await reproduceModel("pilot4", { ...nothingAtHand, live: true })).paper, undefined);
  await assert.rejects(reproduceModel("pilot5", nothingAtHand), { name: "UnknownNameError" });
});

dataTest("a time limit is reported as such", async () => {
  const result = await reproduceModel("pilot4", { ...atHand, live: true, timeLimit: 0 });
  assert.match(String(result), /limit[^]*stopped: the time limit of 0 s/);
});
