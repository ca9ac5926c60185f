import { deepEqual, equal } from "node:assert/strict";
import { float64 } from "../../lib/number/float64.ts";
import { allValues } from "../../lib/simplex/measure.ts";
import { optimize } from "../../lib/simplex/optimize.ts";
import { tighten } from "../../lib/simplex/tighten.ts";
import { denseModel } from "../support/textbook.ts";
import { assertUntouched, stateOf, Watcher } from "./support.ts";

Deno.test("a violation and a gain below the usual tolerance are pivoted on, and it is then restored", async () => {
  const model = denseModel([1, -1e-10], [[[1, 0], { lower: 1e-10 }], [[0, 1], { upper: 1 }]]);
  const loose = stateOf(model, float64), { settings } = loose;
  equal((await optimize(loose, new Watcher())).status, "optimal");
  deepEqual([...allValues(loose).approx], [0, 0, 0, 0]);
  const tight = await tighten(loose, new Watcher());
  deepEqual([...allValues(tight).approx], [1e-10, 1, 1e-10, 1]);
  deepEqual(tight.settings, settings);
  assertUntouched(tight);
});
