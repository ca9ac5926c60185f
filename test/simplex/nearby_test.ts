import { deepEqual, equal } from "node:assert/strict";
import { optimizeNearby } from "../../lib/simplex/nearby.ts";
import type { NumberType } from "../../lib/number/number_type.ts";
import type { Method } from "../../lib/simplex/settings.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { denseModel } from "../support/textbook.ts";
import { assertNear, objectiveOf, stateOf, Watcher } from "./support.ts";

/** Mending the first row, which is 0.001 short, breaks the second by `0.001 × coupling`. */
async function methodsFor(
  number: NumberType,
  coupling: number,
  patience?: number,
  method?: Method,
) {
  const model = denseModel([1, 1], [[[1, 0], { lower: 0.001 }], [[coupling, -1], { upper: 0 }]]);
  const start = stateOf(model, number, { method: method ?? "auto" }), watcher = new Watcher();
  const { state, outcome } = await optimizeNearby(start, watcher, patience);
  equal(outcome.status, "optimal");
  assertNear(objectiveOf(state).toNumber(), 0.001 * (1 + coupling));
  return [...new Set(watcher.phases.map((phase) => phase.split(" ")[0]))];
}

testEach(MAIN_TYPES, "the primal takes over from a dual that has strayed", async (number) => {
  deepEqual(await methodsFor(number, 1000, 1), ["dual", "primal"]);
});

testEach(MAIN_TYPES, "the dual goes on if it is nearer, early, or asked for", async (number) => {
  deepEqual(await methodsFor(number, 0.5, 1), ["dual"]);
  deepEqual(await methodsFor(number, 1000), ["dual"]);
  deepEqual(await methodsFor(number, 1000, 1, "dual"), ["dual"]);
});
