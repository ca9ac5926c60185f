import assert from "node:assert/strict";
import loadHighs from "npm:highs@1.15.3";
import { prove } from "../../lib/analysis/prove.ts";
import { readModel } from "../../lib/formats/read_model.ts";
import { formatModel } from "../../lib/formats/write_model.ts";
import { finish, ROOT, start } from "../cli/support.ts";

const model = await readModel(new URL("../../data/recycler.lp", import.meta.url));
const isWrong = (growth: number) => Math.abs(growth - 10 / 7) > 0.25;

Deno.test("the demo shows float64 with no digit right, and then 10/7 to 30", async () => {
  const { code, stdout } = await finish(start([], { args: ["task", "demo"], cwd: ROOT }));
  const steps = stdout.match(/^\d .*/gm)!.map((line) => line.split(/ +/));
  assert.deepEqual([code, steps.length, steps[0][1], steps[0][4]], [0, 3, "float64", "0"]);
  assert.ok(isWrong(Number(steps[0][3])) && Number(steps[2][4]) >= 30, stdout);
  assert.match(stdout, /^optimal: growth = 1\.42857142857142857142857142857$/m);
});

Deno.test("even exact arithmetic is wrong once the demo's data have been doubles", async () => {
  assert.equal(`${(await prove(model)).objective}`, "10/7");
  // toPrecision spells out the double itself, to far more digits than matter here.
  const rounded = (0.99999999).toPrecision(60);
  const { objective } = await prove(
    model.withEntries({ idle: { turn: rounded, repair: rounded } }),
  );
  assert.ok(isWrong(objective!.toNumber()), `${objective}`);
});

Deno.test("HiGHS is wrong on the demo's model", async () => {
  const highs = await (loadHighs as unknown as typeof loadHighs.default)();
  using peer = highs.createModel({ format: "mps", data: await formatModel(model) });
  peer.options.set("output_flag", false);
  peer.run();
  assert.equal(peer.getModelStatus(), highs.constants.modelStatus.optimal);
  assert.ok(isWrong(peer.getObjectiveValue()));
});
