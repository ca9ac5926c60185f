import type { Decimal } from "../model/decimal.ts";
import type { Matrix } from "../model/matrix.ts";
import type { Model } from "../model/model.ts";

/**
 * A change of units by powers of two, which rounds nothing. Variable j of the model is 2^units[j]
 * times that of the scaled problem, and the objective is 2^costUnit times its own.
 */
export interface Scaling {
  /** By variable, the columns and then the rows. These alone change the matrix. */
  readonly units: Int32Array;
  /** Added to every one of `units`. */
  readonly commonUnit: number;
  readonly costUnit: number;
}

/** The passes end when no unit moves by this many binary digits, or after the second number. */
const SETTLED = 0.1;
const MOST_PASSES = 30;

/** The median cost and the median bound are brought between 1 and 2 to this power. */
const ORDINARY_BITS = 10;

const balanced = new WeakMap<Matrix, Int32Array>();
const unchanged = new WeakMap<Matrix, Int32Array>();

export function noScaling(model: Model): Scaling {
  const units = cachedUnits(unchanged, model, (total) => new Int32Array(total));
  return { units, commonUnit: 0, costUnit: 0 };
}

/** Geometric-mean scaling of the matrix, and units in which ordinary tolerances make sense. */
export function geometricScaling(model: Model): Scaling {
  const units = cachedUnits(balanced, model, () => balance(model)), n = model.columnCount;
  const bounds: number[] = [], costs: number[] = [];
  const collect = (sizes: number[], data: readonly Decimal[], first: number, sign: number) => {
    for (let k = 0; k < data.length; k++) {
      const size = Math.abs(data[k].toNumber());
      if (size > 0 && size < Infinity) sizes.push(Math.log2(size) + sign * units[first + k]);
    }
  };
  collect(bounds, model.columnLower, 0, -1);
  collect(bounds, model.columnUpper, 0, -1);
  collect(bounds, model.rowLower, n, -1);
  collect(bounds, model.rowUpper, n, -1);
  collect(costs, model.cost, 0, 1);
  const commonUnit = excess(bounds, 0);
  return { units, commonUnit, costUnit: excess(costs, commonUnit) };
}

function cachedUnits(
  cache: WeakMap<Matrix, Int32Array>,
  { matrix, rowCount, columnCount }: Model,
  make: (total: number) => Int32Array,
): Int32Array {
  const total = rowCount + columnCount;
  if (cache.get(matrix)?.length !== total) cache.set(matrix, make(total));
  return cache.get(matrix)!;
}

/** By how many binary digits the median of `sizes`, plus `shift`, is outside the ordinary range. */
function excess(sizes: number[], shift: number): number {
  if (sizes.length === 0) return 0;
  const median = Math.round(Float64Array.from(sizes).sort()[sizes.length >> 1]) + shift;
  return median < 0 ? median : Math.max(0, median - ORDINARY_BITS);
}

/**
 * Gives each row and then each column a geometric mean of 1, in turns. This converges to the same
 * matrix in whatever units the model was written. Last, each column's largest entry becomes about 1.
 */
function balance(
  { matrix: { start, row, value }, rowCount: m, columnCount: n }: Model,
): Int32Array {
  const size = new Float64Array(value.length), entries = new Int32Array(m);
  for (let k = 0; k < size.length; k++) {
    size[k] = Math.log2(Math.abs(value[k].toNumber()));
    entries[row[k]]++;
  }
  const columnUnit = new Float64Array(n), rowUnit = new Float64Array(m);
  for (let pass = 0, moved = Infinity; pass < MOST_PASSES && moved > SETTLED; pass++) {
    rowUnit.fill(0);
    for (let j = 0; j < n; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) rowUnit[row[k]] += size[k] + columnUnit[j];
    }
    for (let i = 0; i < m; i++) rowUnit[i] /= Math.max(1, entries[i]);
    moved = 0;
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = start[j]; k < start[j + 1]; k++) sum += rowUnit[row[k]] - size[k];
      const unit = sum / Math.max(1, start[j + 1] - start[j]);
      moved = Math.max(moved, Math.abs(unit - columnUnit[j]));
      columnUnit[j] = unit;
    }
  }
  const units = new Int32Array(n + m);
  for (let i = 0; i < m; i++) units[n + i] = Math.round(rowUnit[i]);
  for (let j = 0; j < n; j++) {
    let largest = start[j] === start[j + 1] ? 0 : -Infinity;
    for (let k = start[j]; k < start[j + 1]; k++) {
      largest = Math.max(largest, size[k] - units[n + row[k]]);
    }
    units[j] = -Math.round(largest);
  }
  return units;
}
