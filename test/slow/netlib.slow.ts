import { equal } from "node:assert/strict";
import { assertPublished, namesIn, ordinaryNetlib } from "../support/answers.ts";
import { dataTest } from "../support/data.ts";

dataTest("Netlib's models have their published optima to 28 digits", async (t) => {
  equal(ordinaryNetlib().length, 95);
  for (const name of ordinaryNetlib()) await t.step(name, () => assertPublished(name));
});

dataTest("Netlib's infeasible models each get a certificate", async (t) => {
  const names = namesIn("netlib-infeasible");
  equal(names.length, 29);
  for (const name of names) await t.step(name, () => assertPublished(name));
});
