import { Lines } from "../factor/lines.ts";
import { Decimal } from "../model/decimal.ts";
import type { Model } from "../model/model.ts";
import { float64 } from "../number/float64.ts";
import { Vector } from "../number/number_type.ts";
import { timesPowerOfTwo } from "../number/ratio.ts";
import { crashBasis, logicalBasis } from "../simplex/crash.ts";
import { allValues } from "../simplex/measure.ts";
import { optimize } from "../simplex/optimize.ts";
import { addLogicals, type Problem } from "../simplex/problem.ts";
import { refresh } from "../simplex/refresh.ts";
import type { Settings } from "../simplex/settings.ts";
import { State } from "../simplex/state.ts";
import type { Monitor } from "./monitor.ts";
import type { FloatLp } from "./presolve/presolve.ts";

/** A state at the first basis of a cold start, computed. */
export function coldState(problem: Problem, settings: Settings, crash: boolean): State {
  const status = crash ? crashBasis(problem) : logicalBasis(problem);
  const state = new State(problem, { ...settings, cold: true }, status);
  refresh(state);
  return state;
}

/** Solves a presolved copy of a float64 problem, and returns the basis that it gives the whole. */
export async function solvePresolved(
  model: Model,
  problem: Problem,
  settings: Settings,
  crash: boolean,
  monitor: Monitor,
): Promise<Uint8Array> {
  const { presolve } = await import("./presolve/presolve.ts");
  const { lp, postsolve } = presolve(toFloatLp(problem)), whole = monitor.frame;
  const status = (reduced: State): Uint8Array =>
    postsolve({ status: reduced.status, x: allValues(reduced).approx, z: reduced.z.approx });
  const removed = timesPowerOfTwo(lp.constant, whole.costUnit);
  const offset = (): Decimal =>
    model.constant.plus(
      Number.isFinite(removed) ? model.sense === "maximize" ? -removed : removed : 0,
    );

  monitor.frame = { ...whole, offset, status };
  const state = coldState(fromFloatLp(lp), settings, crash);
  await optimize(state, monitor);
  monitor.frame = whole;
  return status(state);
}

function toFloatLp({ rowCount, columnCount, matrix, cost, lower, upper }: Problem): FloatLp {
  const entries = matrix.start[columnCount];
  return {
    rowCount,
    columnCount,
    start: matrix.start.subarray(0, columnCount + 1),
    row: matrix.index.subarray(0, entries),
    value: matrix.value.approx.subarray(0, entries),
    cost: cost.approx.subarray(0, columnCount),
    lower: lower.approx,
    upper: upper.approx,
    constant: 0,
  };
}

function fromFloatLp(lp: FloatLp): Problem {
  const { rowCount, columnCount } = lp, total = rowCount + columnCount;
  const matrix = new Lines(float64, total, lp.row.length + rowCount);
  matrix.index.set(lp.row);
  matrix.value.approx.set(lp.value);
  for (let j = 0; j < columnCount; j++) {
    matrix.size = lp.start[j + 1];
    matrix.finishLine();
  }
  addLogicals(matrix, rowCount);
  const cost = float64.vector(total);
  cost.approx.set(lp.cost);
  const [lower, upper] = [new Vector(lp.lower, undefined), new Vector(lp.upper, undefined)];
  return { number: float64, rowCount, columnCount, matrix, cost, lower, upper };
}
