import { equal, ok } from "node:assert/strict";
import { fba } from "../../lib/biology/fba.ts";
import type { Model } from "../../lib/model/model.ts";
import { assertDigits } from "./digits.ts";
import { Seeded } from "./seeded.ts";

/** Widens one binding bound after another. Growth must never fall, and warm must equal cold. */
export async function assertRelaxing(model: Model, rounds: number) {
  let last = await fba(model);
  const random = new Seeded(4);
  for (let round = 0; round < rounds; round++) {
    const binding = [...last.reducedCosts].filter(([, price]) =>
      Math.abs(price.toNumber()) > 1e-20
    );
    const { name, lower, upper } = model.column(binding[random.integer(0, binding.length - 1)][0]);
    const slack = `1e${random.integer(-20, 0)}`;
    model = model.withBounds({ [name]: { lower: lower.minus(slack), upper: upper.plus(slack) } });
    const warm = await last.resolve(model);
    equal(warm.status, "optimal");
    ok(warm.objective.minus(last.objective).compare("-1e-30") >= 0);
    assertDigits(warm.objective, (await fba(model)).objective, 28);
    last = warm;
  }
}
