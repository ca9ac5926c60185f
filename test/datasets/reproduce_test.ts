import assert from "node:assert/strict";
import { dataset } from "../../lib/datasets/dataset.ts";
import { dimensionsOf, paper } from "../../lib/datasets/paper.ts";
import { recordedRun } from "../../lib/datasets/recorded.ts";
import { ModelReproduction, reproduce, reproduceModel } from "../../lib/datasets/reproduce.ts";
import { Run, verdictOf } from "../../lib/datasets/run.ts";
import { dataPath, dataTest, optima } from "../support/data.ts";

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

/** Where the paper's Step 3 objective is not the optimum to 11 digits, and what its note must say. */
const EXCEPTIONS: Record<string, { optimum?: string; note: RegExp }> = {
  de063157: { optimum: "2.0502502659e7", note: /2\.05025026585e\+07/ },
  l30: { optimum: "0", note: /The optimum is 0/ },
  iprob: { note: /infeasible/ },
};

Deno.test("recorded runs end at the paper's Step 3 objectives, or a note says why not", async (t) => {
  for (const { name, steps, table3Note } of paper.models) {
    const { optimum, note } = EXCEPTIONS[name] ?? { optimum: steps[2].objective };
    if (note) assert.match(table3Note!, note);
    for (const procedure of ["paper", "default"] as const) {
      const run = await recordedRun(name, procedure);
      await t.step({
        name: `${name}, ${procedure}`,
        ignore: run === undefined || verdictOf(run) === "limit",
        fn() {
          const { status, objective } = run!;
          if (optimum === undefined) return assert.equal(status, "infeasible");
          const error = objective.round(11).minus(optimum).abs();
          // The paper's own zero for l30 is -4.3e-24.
          assert.ok(error.compare("1e-20") < 0, `${objective} is not ${optimum}`);
        },
      });
    }
  }
});

dataTest("recorded optima are the published exact ones to 29 digits", async () => {
  let compared = 0;
  for (const [file, { objective, evidence }] of optima()) {
    const name = file.match(/^(?:netlib|meszaros|me)\/(.*)\.mps\.gz$/)?.[1] ?? "";
    // The catalog's coralME models have more digits than these files.
    if (name.endsWith("_ME") || !["checked", "equivalent", "koch"].includes(evidence)) continue;
    for (const procedure of ["paper", "default"] as const) {
      const run = await recordedRun(name, procedure);
      if (run?.status !== "optimal") continue;
      const allowed = run.objective.abs().plus(1).times("1e-29");
      assert.ok(run.objective.minus(objective).abs().compare(allowed) <= 0, `${name} ${procedure}`);
      compared++;
    }
  }
  assert.ok(compared >= 12);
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

dataTest("with live: false nothing is solved, and a misspelt name is still refused", async () => {
  const options = { ...nothingAtHand, folder: dataPath("netlib"), live: false };
  const afiro = await reproduceModel("afiro", options);
  assert.deepEqual([afiro.paper, afiro.default], [undefined, undefined]);
  assert.doesNotMatch(String(afiro), /Ma and Saunders/);
  await assert.rejects(reproduceModel("afira", options), { name: "UnknownNameError" });
});

Deno.test("the paper's stopping rule is told from a limit of time", async () => {
  const run = (await recordedRun("pilot4", "paper"))!;
  const short = (steps: typeof run.steps) =>
    String(new ModelReproduction("pilot4", { paper: new Run({ ...run, status: "limit", steps }) }));
  assert.match(short(run.steps), /optimal to 1e-15[^]*met its own rule/);
  assert.doesNotMatch(short(run.steps.slice(0, 2)), /1e-15/);
});
