import { equal, ok } from "node:assert/strict";
import { AT_LOWER, AT_UPPER, BASIC } from "../../lib/model/basis.ts";
import { optimize } from "../../lib/simplex/optimize.ts";
import { perturbBounds, perturbCosts, shiftCost } from "../../lib/simplex/perturbation.ts";
import { Random } from "../../lib/simplex/random.ts";
import { computeDual } from "../../lib/simplex/refresh.ts";
import type { State } from "../../lib/simplex/state.ts";
import { generateOptimal } from "../support/generate.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { Seeded } from "../support/seeded.ts";
import { denseModel } from "../support/textbook.ts";
import {
  afresh,
  assertNear,
  assertUntouched,
  movable,
  stateOf,
  variablesOf,
  Watcher,
} from "./support.ts";

const degenerate = generateOptimal({
  rows: 12,
  columns: 24,
  primalDegeneracy: 1,
  dualDegeneracy: 1,
});

const change = (state: State, part: "cost" | "lower" | "upper", j: number) =>
  state.number.difference(state[part], j, state.problem[part], j);

testEach(MAIN_TYPES, "perturbed costs part the ties, on the side that stays optimal", (number) => {
  const state = stateOf(degenerate.model, number, {}, degenerate.status), before = afresh(state);
  perturbCosts(state, new Random(), 1);
  const resting = movable(state).filter((j) => [AT_LOWER, AT_UPPER].includes(state.status[j]));
  for (const j of resting) {
    const moved = change(state, "cost", j);
    ok(state.gain(j) < 0 && Math.abs(moved) < 1e4 * state.settings.optimalityTolerance);
    assertNear(number.difference(state.z, j, before.z, j) / moved, 1, 1e-4);
  }
  equal(new Set(resting.map((j) => state.gain(j))).size, resting.length);
});

testEach(MAIN_TYPES, "perturbed bounds leave no basic variable on one, unless fixed", (number) => {
  const state = stateOf(degenerate.model, number, {}, degenerate.status), before = afresh(state);
  perturbBounds(state, new Random(), 1);
  state.basic.forEach((j, p) => {
    if (before.range[j] === 0) return equal(state.range[j], 0);
    ok(number.difference(state.xB, p, state.lowerB, p) > 0);
    ok(number.difference(state.upperB, p, state.xB, p) > 0);
  });
  for (const j of variablesOf(state).filter((j) => state.status[j] !== BASIC)) {
    ok(!change(state, "lower", j) && !change(state, "upper", j));
  }
});

testEach(MAIN_TYPES, "a shifted cost gives the reduced cost that was asked for", (number) => {
  const state = stateOf(degenerate.model, number, {}, degenerate.status), [j] = movable(state);
  shiftCost(state, j, 0.25);
  computeDual(state);
  assertNear(state.z.approx[j], 0.25);
});

/** A cone of many rows through the origin, at which the primal simplex stalls. */
function cone() {
  const random = new Seeded(1), cost = new Array<number>(30).fill(-1);
  const rows = Array.from({ length: 30 }, () => cost.map(() => random.integer(-5, 6)));
  return denseModel(cost, rows.map((terms) => [terms, { upper: 0 }]), () => ({ upper: 1 }));
}

const CASES = [
  ["costs", "cost", degenerate.model, { method: "dual", cold: true }],
  ["bounds", "upper", cone(), { method: "primal", pricing: "dantzig" }],
] as const;

for (const [data, part, model, settings] of CASES) {
  testEach(
    MAIN_TYPES.slice(0, 3),
    `perturbed ${data} are taken back, even at a limit`,
    async (number) => {
      const runUntil = async (limit?: number) => {
        const state = stateOf(model, number, settings), isPerturbed: boolean[] = [];
        const watcher = new Watcher((_state, phase) => {
          const hasChanged = variablesOf(state).some((j) => Math.abs(change(state, part, j)) > 0);
          isPerturbed.push(phase.endsWith("2") && hasChanged);
        }, limit);
        const { status } = await optimize(state, watcher);
        assertUntouched(state);
        return { status, first: isPerturbed.indexOf(true) };
      };
      const { status, first } = await runUntil();
      equal(status, "optimal");
      ok(first >= 0, "nothing was perturbed");
      equal((await runUntil(first + 1)).status, "limit");
    },
  );
}
