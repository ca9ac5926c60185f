import { equal } from "node:assert/strict";
import { infeasibleSubset } from "../../lib/analysis/infeasible_subset.ts";
import { prove } from "../../lib/analysis/prove.ts";
import { readModel } from "../../lib/formats/read_model.ts";
import { dataPath, dataTest, optima } from "../support/data.ts";
import { assertDigits } from "../support/digits.ts";
import { assertIrreducible } from "../support/subsets.ts";

const matching = (pattern: RegExp) => [...optima()].filter(([file]) => pattern.test(file));

dataTest("the metabolic models have their published fractions", async (t) => {
  for (const [file, { objective }] of matching(/^cobra\/exact\//)) {
    await t.step(file, async () => {
      equal(`${(await prove(await readModel(dataPath(file)))).objective}`, objective);
    });
  }
});

dataTest("the pilot and de0 models are proved", async (t) => {
  for (const [file, { objective }] of matching(/\/(pilot(4|87)?|de0\d+)\.mps/)) {
    await t.step(file, async () => {
      const proof = await prove(await readModel(dataPath(file)));
      assertDigits(proof.objective!.toDecimal(40), objective, 29);
    });
  }
});

dataTest("each of Netlib's infeasible models has an irreducible subset", async (t) => {
  for (const [file] of matching(/^netlib-infeasible\//)) {
    await t.step(file, async () => {
      const model = await readModel(dataPath(file)), subset = await infeasibleSubset(model);
      await assertIrreducible(model, subset, async (part) => (await prove(part)).status, 4);
    });
  }
});
