// Exact products of a model's matrix with vectors of decimals. The work follows the nonzeros.
import { ModelError } from "../errors.ts";
import { Decimal } from "../model/decimal.ts";
import type { Matrix } from "../model/matrix.ts";
import type { Model } from "../model/model.ts";
import { powerOfTen } from "../number/powers.ts";

/** An exact sum of products. Its exponent is that of its finest term, so no digit is wasted. */
export class ExactSum {
  #coefficient = 0n;
  #exponent = 0;

  /** Adds `coefficient × 10^exponent`. */
  add(coefficient: bigint, exponent: number): void {
    const shift = exponent - this.#exponent;
    if (shift === 0) this.#coefficient += coefficient;
    else if (this.#coefficient === 0n) {
      this.#coefficient = coefficient;
      this.#exponent = exponent;
    } else if (shift > 0) this.#coefficient += coefficient * powerOfTen(shift);
    else {
      this.#coefficient = this.#coefficient * powerOfTen(-shift) + coefficient;
      this.#exponent = exponent;
    }
  }

  /** Adds a × b, both finite. */
  addProduct(a: Decimal, b: Decimal): void {
    if (!a.isZero && !b.isZero) this.add(a.coefficient * b.coefficient, a.exponent + b.exponent);
  }

  get value(): Decimal {
    return this.#coefficient === 0n ? Decimal.ZERO : new Decimal(this.#coefficient, this.#exponent);
  }
}

/** Ax. */
export function rowActivities(model: Model, x: readonly Decimal[]): Decimal[] {
  requireVector(x, "column", model.columnNames);
  return addColumns(zeros(model.rowCount), model.matrix, x, false);
}

/** cost - A'y. */
export function reducedCosts(
  model: Model,
  cost: readonly Decimal[],
  y: readonly Decimal[],
): Decimal[] {
  requireVector(y, "row", model.rowNames);
  return addColumns(cost.slice(), byRows(model), y, true);
}

export function zeros(length: number): Decimal[] {
  return new Array<Decimal>(length).fill(Decimal.ZERO);
}

/** Adds to `result`, or subtracts from it, each column of `matrix` times its weight. */
function addColumns(
  result: Decimal[],
  { start, row, value }: Matrix,
  weights: readonly Decimal[],
  subtract: boolean,
): Decimal[] {
  const sums = new Array<ExactSum | undefined>(result.length);
  for (let j = 0; j < weights.length; j++) {
    const { coefficient, exponent } = weights[j];
    if (coefficient === 0n) continue;
    const weight = subtract ? -coefficient : coefficient;
    for (let k = start[j]; k < start[j + 1]; k++) {
      const sum = sums[row[k]] ??= new ExactSum();
      sum.add(value[k].coefficient * weight, value[k].exponent + exponent);
    }
  }
  for (let i = 0; i < result.length; i++) {
    const sum = sums[i];
    if (sum !== undefined) result[i] = sum.value.plus(result[i]);
  }
  return result;
}

const transposes = new WeakMap<Matrix, Matrix>();

/** The transpose of the model's matrix: its "columns" are the model's rows. Made once a matrix. */
export function byRows({ matrix, rowCount, columnCount }: Model): Matrix {
  const known = transposes.get(matrix);
  if (known?.start.length === rowCount + 1) return known;
  const start = new Int32Array(rowCount + 1);
  for (const i of matrix.row) start[i + 1]++;
  for (let i = 0; i < rowCount; i++) start[i + 1] += start[i];
  const next = start.slice(), row = new Int32Array(matrix.row.length), value = matrix.value.slice();
  for (let j = 0; j < columnCount; j++) {
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      const place = next[matrix.row[k]]++;
      row[place] = j;
      value[place] = matrix.value[k];
    }
  }
  const transpose = { start, row, value };
  transposes.set(matrix, transpose);
  return transpose;
}

function requireVector(vector: readonly Decimal[], kind: string, names: readonly string[]): void {
  if (vector.length !== names.length) {
    throw new ModelError(`expected ${names.length} ${kind} values, found ${vector.length}`);
  }
  for (let k = 0; k < vector.length; k++) {
    if (vector[k] instanceof Decimal && vector[k].isFinite) continue;
    throw new ModelError(`the value of ${kind} "${names[k]}" is no finite Decimal: ${vector[k]}`);
  }
}
