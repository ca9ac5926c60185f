import { deepEqual, equal, throws } from "node:assert/strict";
import type { MeModel } from "../../lib/model/me_model.ts";
import { plain, sample, toyMe } from "../support/networks.ts";

const dependent = (model: MeModel) => {
  const { lower, upper } = model.column("biomass_dilution");
  return plain([model.column("synthesis").terms.enzyme, lower, upper]);
};

Deno.test("coefficients and bounds follow the rate", async () => {
  deepEqual(dependent((await toyMe()).at("0.75")), ["-0.75", "0.75", "0.75"]);
});

Deno.test("what the user sets holds at every rate", async () => {
  const model = (await toyMe()).withBounds({ biomass_dilution: { upper: 9 } })
    .withEntries({ enzyme: { synthesis: -5 } }).withoutGenes(["g1"]).at(2);
  deepEqual(dependent(model), ["-5", "2", "9"]);
  equal(model.column("translation_g1").upper.toString(), "0");
});

Deno.test("a coefficient that is zero at one rate comes back at another", async () => {
  const model = await sample("toy-me.json", ["-mu1**2/mu1", "0.1 - mu1"]) as MeModel;
  deepEqual([dependent(model)[0], dependent(model.at(1))[0]], [null, "-0.9"]);
});

Deno.test("a rate at which a formula has no value is named", async () => {
  const model = await toyMe();
  throws(() => model.at(0), /"enzyme" in reaction "synthesis" has no value at growth rate 0/);
  throws(() => model.at(-1), { name: "OptionError" });
});
