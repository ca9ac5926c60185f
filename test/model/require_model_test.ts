import { rejects } from "node:assert/strict";
import * as quadlp from "../../mod.ts";

Deno.test("a model that was not awaited gets one of our errors from every function", async (t) => {
  const pending = quadlp.parseModel("max\n x\nst\n r: 0.3 x + y <= 1\nend");
  const { basis } = await quadlp.solve(await pending);
  const secondArguments = {
    solve: {},
    simplex: {},
    prove: {},
    proveBasis: basis,
    verifySolution: { primal: { x: 1 } },
    ranging: {},
    infeasibleSubset: {},
    formatModel: {},
    fba: {},
    pfba: {},
    fva: { fraction: 0 },
    knockoutReactions: {},
    knockoutGenes: {},
    growthRate: {},
    lift: {},
    couple: [{ flux: "x", per: "y", max: 2 }],
  };
  for (const [name, second] of Object.entries(secondArguments)) {
    const call = async () => await Reflect.get(quadlp, name)(pending, second);
    await t.step(name, () => rejects(call, quadlp.QuadlpError));
  }
});
