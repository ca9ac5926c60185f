// Work that is stopped at any point claims only what holds.
import { deepEqual, equal, ok } from "node:assert/strict";
import { infeasibleSubset } from "../../lib/analysis/infeasible_subset.ts";
import { ranging } from "../../lib/analysis/ranging.ts";
import { Basis } from "../../lib/model/basis.ts";
import { generateInfeasible, generateOptimal } from "../support/generate.ts";
import { solveExactly } from "../support/rational_oracle.ts";
import { keepingOnly } from "../support/subsets.ts";

/** A signal that has aborted once it has been looked at that many times. */
const abortingAfter = (looks: number) =>
  Object.defineProperty(new AbortController().signal, "aborted", { get: () => looks-- <= 0 });

Deno.test("a subset that was cut short is infeasible all the same", async () => {
  const { model } = generateInfeasible({ rows: 6, columns: 8 });
  let partial = 0;
  for (let looks = 0;; looks++) {
    const { status, constraints } = await infeasibleSubset(model, { signal: abortingAfter(looks) });
    if (status === "irreducible") break;
    equal(status, "limit");
    if (constraints.length === 0) continue;
    equal(solveExactly(keepingOnly(model, constraints)).status, "infeasible");
    partial++;
  }
  ok(partial > 0);
});

Deno.test("the ranges found before a limit are those of the whole run", async () => {
  const { model, status } = generateOptimal({ rows: 4, columns: 5 });
  const start = { model, basis: new Basis(model, status) }, whole = await ranging(start);
  const counts = new Set<number>();
  for (let looks = 0;; looks += 2) {
    const { status, costs } = await ranging(start, { signal: abortingAfter(looks) });
    if (status === "complete") break;
    for (const [name, range] of Object.entries(costs)) deepEqual(range, whole.costs[name]);
    counts.add(Object.keys(costs).length);
  }
  ok(counts.size > 3);
});
