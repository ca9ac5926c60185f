// The paper's method, with the paper's options, against its Table 3.
import { deepEqual, equal, ok } from "node:assert/strict";
import { paperModel } from "../../lib/datasets/paper.ts";
import { solve } from "../../lib/procedure/solve.ts";
import { published, readPublished, TIME_LIMIT } from "../support/answers.ts";
import { dataTest } from "../support/data.ts";

async function lastStep(name: string) {
  const model = await readPublished(name);
  const { steps, status } = await solve(model, { procedure: "paper", timeLimit: TIME_LIMIT });
  deepEqual(steps.map((step) => step.number), ["float64", "doubleDouble", "quad"]);
  equal(steps[2].status, "optimal");
  return { step: steps[2], status };
}

for (const name of ["pilot4", "pilot", "pilot87", "de080285"]) {
  dataTest(`Step 3 of ${name} has the paper's 11 digits`, async () => {
    const { step } = await lastStep(name), { objective } = paperModel(name)!.steps[2];
    ok(step.objective.round(11).equals(objective), `${step.objective} is not ${objective}`);
  });
}

for (const name of ["de063155", "de063157"]) {
  dataTest(`if Step 3 of ${name} stops short of the optimum, the gap shows it`, async () => {
    const { step, status } = await lastStep(name), { objective } = published().get(name)!;
    const error = step.objective.minus(objective).dividedBy(objective, 5).abs().toNumber();
    if (error <= 1e-28) return;
    equal(status, "limit");
    ok(step.gap.toNumber() > 1e-30, `an error of ${error} with a gap of ${step.gap}`);
  });
}
