import { equal, ok } from "node:assert/strict";
import { optimize } from "../../lib/simplex/optimize.ts";
import { Random } from "../../lib/simplex/random.ts";
import { Watchdog } from "../../lib/simplex/watchdog.ts";
import { type Tie, Wolfe } from "../../lib/simplex/wolfe.ts";
import { dualised, generateOptimal } from "../support/generate.ts";
import { MAIN_TYPES, testEach } from "../support/number_types.ts";
import { CYCLING, type Example, modelOfExample } from "../support/textbook.ts";
import { assertNear, highest, objectiveOf, PRICINGS, stateOf, Watcher } from "./support.ts";

const ZERO = 1e-9;

type TieRule = (ties: Tie[], entering: number) => Tie | undefined;

/** The textbook's tableau with Dantzig's rule: the optimum, or "cycles" when a basis comes back. */
function textbookSimplex({ cost, rows, limits }: Example, breakTie: TieRule) {
  const slacks = (i: number) => rows.map((_, k) => Number(k === i));
  let tableau = [...rows, cost].map((row, i) => [...row, ...slacks(i), limits[i] ?? 0]);
  const basic = rows.map((_, i) => cost.length + i), seen = new Set<string>();
  while (!seen.has(`${basic.toSorted()}`)) {
    seen.add(`${basic.toSorted()}`);
    const prices = tableau.at(-1)!, value = (i: number) => tableau[i].at(-1)!;
    const entering = highest([...prices.keys()].slice(0, -1), (j) => -prices[j]);
    if (prices[entering] > -ZERO) return -prices.at(-1)!;
    const rate = (i: number) => tableau[i][entering], all = [...basic.keys()];
    const ties = all.filter((i) => value(i) < ZERO && Math.abs(rate(i)) > ZERO)
      .map((i) => ({ variable: basic[i], rate: rate(i) }));
    const tied = breakTie(ties, entering), falling = all.filter((i) => rate(i) > ZERO);
    if (falling.length === 0) return -Infinity;
    const r = tied ? basic.indexOf(tied.variable) : highest(falling, (i) => -value(i) / rate(i));
    const pivotRow = tableau[r].map((entry) => entry / rate(r));
    tableau = tableau.map((row, i) =>
      i === r ? pivotRow : row.map((a, j) => a - rate(i) * pivotRow[j])
    );
    basic[r] = entering;
  }
  return "cycles";
}

const firstBlocking: TieRule = (ties) => ties.find(({ rate }) => rate > 0);
const largestBlocking: TieRule = (ties) =>
  firstBlocking(ties.toSorted((a, b) => b.rate - a.rate), 0);

/** The tableau needs Kuhn's second row in its own units to go round his cycle. */
const { Kuhn } = CYCLING;
const EXAMPLES = { ...CYCLING, Kuhn: { ...Kuhn, rows: Kuhn.rows.with(1, [1 / 3, 1, -1 / 3, -2]) } };

for (const [name, example] of Object.entries(EXAMPLES)) {
  Deno.test(`${name}: a plain rule for ties cycles, and Wolfe's does not`, () => {
    ok(
      [firstBlocking, largestBlocking].some((rule) => textbookSimplex(example, rule) === "cycles"),
    );
    // One object throughout, so that each run has other virtual slacks.
    const wolfe = new Wolfe();
    for (let run = 0; run < 20; run++) {
      wolfe.reset();
      const end = textbookSimplex(example, (ties, entering) => wolfe.choose(ties, entering));
      ok(end === example.optimum || Math.abs(Number(end) - example.optimum) < ZERO, `${end}`);
    }
  });
}

Deno.test("a tie among the virtual slacks is broken one level deeper", () => {
  // Rates that equal the first two virtual slacks take both to zero in the same step.
  const random = new Random(), slacks = [random.factor(), random.factor()];
  const wolfe = new Wolfe(), [a, b] = slacks.map((rate, variable) => ({ variable, rate }));
  const first = wolfe.choose([a, b], 2)!, other = first === a ? b : a;
  // The other slack is now zero. It must block before the variable that has just entered.
  equal(wolfe.choose([{ variable: 2, rate: 1000 }, other], 3), other);
  // Nothing blocks at the deeper level, so the level above decides.
  equal(wolfe.choose([{ variable: 3, rate: -1 }, { variable: 2, rate: 1 }], 4)?.variable, 2);
  equal(wolfe.choose([{ variable: 3, rate: -1 }, { variable: 4, rate: -1 }], 5), undefined);
});

/** Runs `action` with the watchdog asking for Wolfe's rule from the first iteration on. */
async function withWolfeAlways(action: () => Promise<void>) {
  const original = Object.getOwnPropertyDescriptor(Watchdog.prototype, "wantsWolfe")!;
  Object.defineProperty(Watchdog.prototype, "wantsWolfe", { get: () => true });
  try {
    await action();
  } finally {
    Object.defineProperty(Watchdog.prototype, "wantsWolfe", original);
  }
}

testEach(
  MAIN_TYPES,
  "without perturbation, no rule cycles on the examples or their duals",
  async (number) => {
    const solveAll = async () => {
      for (const example of Object.values(CYCLING)) {
        const primal = modelOfExample(example), hasOptimum = example.optimum > -Infinity;
        for (const pricing of PRICINGS) {
          for (const [method, model] of [["primal", primal], ["dual", dualised(primal)]] as const) {
            const state = stateOf(model, number, { method, pricing, perturb: false });
            const { status } = await optimize(state, new Watcher());
            equal(
              status,
              hasOptimum ? "optimal" : method === "primal" ? "unbounded" : "infeasible",
            );
            if (hasOptimum) assertNear(Math.abs(objectiveOf(state).toNumber()), -example.optimum);
          }
        }
      }
    };
    await solveAll();
    await withWolfeAlways(solveAll);
  },
);

testEach(
  MAIN_TYPES.slice(0, 3),
  "Wolfe's rule alone solves wholly degenerate models",
  (number) =>
    withWolfeAlways(async () => {
      for (let seed = 1; seed <= 5; seed++) {
        const ties = { digits: 1, primalDegeneracy: 1, dualDegeneracy: 0.7 };
        const { model, objective } = generateOptimal({ seed, rows: 15, columns: 25, ...ties });
        for (const method of ["primal", "dual"] as const) {
          const state = stateOf(model, number, { method, perturb: false });
          equal((await optimize(state, new Watcher())).status, "optimal");
          assertNear(objectiveOf(state).toNumber(), objective.minus(model.constant).toNumber());
        }
      }
    }),
);
