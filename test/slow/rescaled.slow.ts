// The answer must not depend on the order or the units in which a model is written.
import { assertPublished, namesIn, ordinaryNetlib } from "../support/answers.ts";
import { dataTest } from "../support/data.ts";
import { shuffledAndRescaled } from "../support/generate.ts";

const seed = Number(Deno.env.get("QUADLP_TEST_SEED") ?? 1);

const GROUPS = {
  "Netlib's models": ordinaryNetlib,
  "Netlib's infeasible models": () => namesIn("netlib-infeasible"),
  "the de0 models and iprob": () => ["de063155", "de063157", "de080285", "iprob"],
};

for (const [group, names] of Object.entries(GROUPS)) {
  dataTest(`${group}, shuffled and rescaled by 1e-8 to 1e8 with seed ${seed}`, async (t) => {
    for (const name of names()) {
      await t.step(
        name,
        () => assertPublished(name, (model) => shuffledAndRescaled(model, seed, 8)),
      );
    }
  });
}
