import { ok } from "node:assert/strict";
import { productError, sumError } from "../../lib/number/error_free.ts";
import { ofDouble } from "../support/number_types.ts";
import { Seeded } from "../support/seeded.ts";

Deno.test("a rounded sum or product and its error add up to the exact one", () => {
  const random = new Seeded(1);
  const draw = () => random.sign() * random.fraction() * 2 ** random.integer(-60, 60);
  for (let trial = 0; trial < 300; trial++) {
    const a = draw(), b = draw(), [x, y] = [a, b].map(ofDouble);
    ok(ofDouble(a + b).plus(ofDouble(sumError(a, b, a + b))).equals(x.plus(y)), `${a} + ${b}`);
    ok(ofDouble(a * b).plus(ofDouble(productError(a, b, a * b))).equals(x.times(y)), `${a} × ${b}`);
  }
});
