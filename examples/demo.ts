// A model of five rows on which float64 is wrong, and the three steps that put it right.
import { Decimal, readModel, solve } from "../mod.ts";

const model = await readModel(new URL("../data/recycler.lp", import.meta.url));
const solution = await solve(model);

/** From the model's story, and not from any solver. */
const truth = Decimal.from(10).dividedBy(7, 1000);

function rightDigits(value: Decimal): number {
  const error = value.minus(truth).abs().dividedBy(truth, 3);
  return Math.max(0, -(error.exponent + error.digits));
}

function line(...cells: (string | number)[]): string {
  const widths = [6, 14, 9, 38, 8, 9];
  return cells.map((cell, k) => String(cell).padEnd(widths[k] ?? 0)).join("");
}

console.log(`A cell recycles a scarce carrier (data/recycler.lp). Each turn loses 1e-16 of it, so a
supply of 1e-6 sustains 1e10 turns. Growth takes 7e9 turns a unit, so its optimum is 10/7.
In float64, a loss of 1e-16 beside a flow of 1 is no more than a rounding error.
`);
console.log(line("step", "number", "says", "growth", "right", "Pinf", "gap"));
for (const [k, { number, status, objective, pinf, gap }] of solution.steps.entries()) {
  const errors = [pinf, gap].map((error) => error.isZero ? "0" : error.toExponential(0));
  const growth = objective.round(34).toString();
  console.log(line(k + 1, number, status, growth, rightDigits(objective), ...errors));
}
console.log(`
"right" counts the digits that agree with 10/7. Pinf and the gap are the errors that the exact
checker finds without knowing the optimum: solve says "optimal" only if they are at most 1e-30.

${solution.status}: growth = ${solution.objective.round(30)}

Next: deno task quadlp solve data/recycler.lp --prove --values`);
