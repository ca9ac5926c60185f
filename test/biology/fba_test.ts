import { deepEqual, equal, rejects } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { fba } from "../../lib/biology/fba.ts";
import { dataPath, dataTest } from "../support/data.ts";
import { assertDigits } from "../support/digits.ts";
import { exactNetworks, plain, publicNetwork, sample, toy } from "../support/networks.ts";
import { assertRelaxing } from "../support/relaxing.ts";

Deno.test("fluxes and prices of the toy network", async () => {
  const result = await fba(await toy());
  assertDigits(result.objective, "9/7", 30);
  assertDigits(result.fluxes.get("FAST"), 9, 30);
  assertDigits(result.shadowPrices.get("b_c"), "-1/7", 30);
  assertDigits(result.reducedCosts.get("UPKEEP"), "-1/7", 30);
  equal(plain(result).fluxes.R_EX_a_e, "-10");
});

Deno.test("a change of medium, bound or objective re-solves from the last basis", async () => {
  const model = await toy(), wild = await fba(model);
  const hungry = await wild.resolve(model.withMedium({ EX_a_e: 3 }));
  assertDigits(hungry.objective, "2/7", 30);
  equal(hungry.solution.iterations, 0);
  assertDigits((await wild.resolve(model.withBounds({ FAST: { upper: 6 } }))).objective, 1, 30);
  assertDigits((await wild.resolve(model.withObjective({ UPKEEP: 1 }))).objective, 10, 30);
  equal(plain(await wild.resolve(model.withMedium({}))).status, "infeasible");
});

Deno.test("a model with no objective, or one that was not awaited, says so", async () => {
  await rejects(fba(toy() as never), /expected a Model/);
  await rejects(
    fba(await sample("toy.json", [', "objective_coefficient": 1', ""])),
    /no objective/,
  );
});

dataTest("the nine exact models match their rational optima to 28 digits", async () => {
  equal(exactNetworks().length, 9);
  for (const { file, optimum } of exactNetworks()) {
    assertDigits((await fba(await publicNetwork(file))).objective, optimum, 28, file);
  }
});

dataTest("the 34 cases of the SBML test suite give their results", async () => {
  const folder = "cobra/sbml-test-suite";
  const files = readdirSync(dataPath(folder)).filter((file) => file.endsWith(".xml"));
  equal(files.length, 34);
  for (const file of files) {
    const model = await publicNetwork(`${folder}/${file}`), result = await fba(model);
    const [names, values] = readFileSync(
      dataPath(`${folder}/${file.slice(0, 5)}-results.csv`),
      "utf8",
    )
      .trim().split(/\s+/).map((line) => line.split(","));
    equal(result.status, values[0] === "NaN" ? "infeasible" : "optimal", file);
    if (result.status !== "optimal") continue;
    const found = names.map((name) =>
      name === model.objectiveName ? result.objective : result.fluxes.get(name)
    );
    deepEqual(found.map((value) => value.toNumber()), values.map(Number), file);
  }
});

dataTest("iML1515 grows alike from SBML and from JSON", async () => {
  const sbml = await fba(await publicNetwork("cobra/bigg/iML1515.xml.gz"));
  const json = await fba(await publicNetwork("cobra/bigg/iML1515.json"));
  assertDigits(sbml.objective, "0.876997214427", 11);
  assertDigits(json.objective, sbml.objective, 29);
});

dataTest("relaxing a bound never loses feasibility or growth, and warm equals cold", async () => {
  await assertRelaxing(await publicNetwork("cobra/exact/iAF692.xml.gz"), 12);
});
