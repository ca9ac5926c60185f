import { equal, throws } from "node:assert/strict";
import { couple } from "../../lib/biology/coupling.ts";
import { fba } from "../../lib/biology/fba.ts";
import { assertDigits } from "../support/digits.ts";
import { toy } from "../support/networks.ts";

Deno.test("each side of a coupling binds", async () => {
  const model = await toy();
  // FAST = 2 SLOW and FAST + 3 SLOW = 9 leave 27/5 of b.
  const capped = couple(model, [{ flux: "FAST", per: "SLOW", min: 1, max: 2 }]);
  assertDigits((await fba(capped)).objective, "27/35", 30);
  const floored = couple(model, [{ flux: "SLOW", per: "FAST", min: "0.5" }]);
  assertDigits((await fba(floored)).objective, "27/35", 30);
  equal(floored.rowNames.at(-1), "R_SLOW/R_FAST min");
  equal(floored.genes.length, 5);
});

Deno.test("a coupling that means nothing is refused", async () => {
  const model = await toy(), pair = { flux: "FAST", per: "SLOW" };
  throws(() => couple(model, [pair]), /needs a finite min or max/);
  throws(() => couple(model, [{ ...pair, min: 2, max: 1 }]), /min 2 above max 1/);
  throws(() => couple(model, [{ ...pair, per: "R_FAST", max: 1 }]), /two different reactions/);
  throws(() => couple(model, [{ ...pair, per: "LOOP1", max: 1 }]), /can run backward/);
  throws(() => couple(model, [{ ...pair, max: 1 }, { ...pair, max: 2 }]), /given twice/);
  throws(() => couple(model, [{ ...pair, per: "SLO", max: 1 }]), /nearest: "R_SLOW"/);
});
