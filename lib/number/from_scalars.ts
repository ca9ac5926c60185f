import { OptionError } from "../errors.ts";
import { type DecimalParts, type DenseStore, type NumberType, Vector } from "./number_type.ts";
import { binaryRatio, decimalRatio, doubleRatio, type Ratio, ratioToDouble } from "./ratio.ts";

/** An arithmetic on immutable values of type `T`, from which {@linkcode fromScalars} starts. */
export interface Scalars<T> {
  /** What reports call the type. */
  readonly name: string;
  /** The precision in binary digits, from which the default tolerances derive. Finite even if exact. */
  readonly bits: number;
  /** The least positive value, if there is one. Smaller data are then refused, not flushed. */
  readonly smallest?: number;
  /** The value nearest to `numerator / denominator`. The denominator is positive. */
  fromRatio(numerator: bigint, denominator: bigint): T;
  /** The exact value of `a`, with a positive denominator. */
  toRatio(a: T): Ratio;
  /** a + b. */
  add(a: T, b: T): T;
  /** a - b. */
  subtract(a: T, b: T): T;
  /** a × b. */
  multiply(a: T, b: T): T;
  /** a / b, for b other than zero. */
  divide(a: T, b: T): T;
  /** A faster way from a finite double than `fromRatio`. */
  fromNumber?(value: number): T;
  /** A faster way to the nearest double than `toRatio`. It may give 0 only for zero. */
  toNumber?(a: T): number;
  /** A more exact way to `a × 2^exponent` than `multiply`. */
  timesPowerOfTwo?(a: T, exponent: number): T;
}

const REQUIRED = ["fromRatio", "toRatio", "add", "subtract", "multiply", "divide"] as const;

/**
 * Makes a number type, on which the whole solver runs, from six scalar operations.
 *
 * @example Single precision
 * ```ts
 * const float32 = fromScalars<number>({
 *   name: "float32",
 *   bits: 24,
 *   fromRatio: (top, bottom) => Math.fround(Number(top) / Number(bottom)),
 *   toRatio: (a) => [BigInt(a * 2 ** 149), 2n ** 149n],
 *   add: (a, b) => Math.fround(a + b),
 *   subtract: (a, b) => Math.fround(a - b),
 *   multiply: (a, b) => Math.fround(a * b),
 *   divide: (a, b) => Math.fround(a / b),
 * });
 * console.log(float32.name);
 * ```
 */
export function fromScalars<T>(scalars: Scalars<T>): NumberType {
  for (const operation of REQUIRED) {
    if (typeof scalars?.[operation] === "function") continue;
    throw new OptionError(`a number type needs the function "${operation}"`);
  }
  if (typeof scalars.name !== "string") throw new OptionError('a number type needs a "name"');
  if (!Number.isFinite(scalars.bits) || scalars.bits < 2) {
    throw new OptionError('a number type needs "bits", a finite number of at least 2');
  }
  return new ScalarType(scalars);
}

/** A value that has left the range of doubles keeps its sign in the shadow, and stays finite. */
export function asShadow(nearest: number, sign: bigint): number {
  if (nearest === 0) return sign === 0n ? 0 : sign > 0n ? Number.MIN_VALUE : -Number.MIN_VALUE;
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, nearest));
}

class ScalarType<T> implements NumberType {
  readonly name: string;
  readonly bits: number;
  readonly smallest: number;
  readonly #scalars: Scalars<T>;
  readonly #zero: T;

  constructor(scalars: Scalars<T>) {
    this.name = scalars.name;
    this.bits = scalars.bits;
    this.smallest = scalars.smallest ?? 0;
    this.#scalars = scalars;
    this.#zero = scalars.fromRatio(0n, 1n);
  }

  #fromNumber(value: number): T {
    if (value === 0 || !Number.isFinite(value)) return this.#zero;
    return this.#scalars.fromNumber?.(value) ?? this.#scalars.fromRatio(...doubleRatio(value));
  }

  #shadow(value: T): number {
    if (this.#scalars.toNumber) return this.#scalars.toNumber(value);
    const ratio = this.#scalars.toRatio(value);
    return asShadow(ratioToDouble(ratio), ratio[0]);
  }

  #store(to: Vector<T[]>, i: number, value: T): void {
    to.rest[i] = value;
    to.approx[i] = this.#shadow(value);
  }

  #subtractProduct(x: Vector<T[]>, i: number, a: T, b: T): void {
    this.#store(x, i, this.#scalars.subtract(x.rest[i], this.#scalars.multiply(a, b)));
  }

  vector(length: number): Vector<T[]> {
    return new Vector(new Float64Array(length), new Array<T>(length).fill(this.#zero));
  }

  denseStore(length: number): DenseStore {
    const values = this.vector(length), { approx, rest } = values;
    const subtractProduct = (target: number, a: number, b: number): void => {
      if (approx[a] !== 0 && approx[b] !== 0) {
        this.#subtractProduct(values, target, rest[a], rest[b]);
      }
    };
    return {
      values,
      axpy(target, source, count, factor): void {
        for (let k = 0; k < count; k++) subtractProduct(target + k, source + k, factor);
      },
      dot(target, a, b, count): void {
        for (let k = 0; k < count; k++) subtractProduct(target, a + k, b + k);
      },
    };
  }

  set(to: Vector<T[]>, i: number, value: number): void {
    if (value !== 0 && Number.isFinite(value)) return this.#store(to, i, this.#fromNumber(value));
    to.rest[i] = this.#zero;
    to.approx[i] = value;
  }

  setDecimal(to: Vector<T[]>, i: number, { coefficient, exponent }: DecimalParts): void {
    this.#store(to, i, this.#scalars.fromRatio(...decimalRatio(coefficient, exponent)));
  }

  setWhole(to: Vector<T[]>, i: number, whole: bigint, exponent: number): void {
    this.#store(to, i, this.#scalars.fromRatio(...binaryRatio(whole, exponent)));
  }

  toWhole(from: Vector<T[]>, i: number, exponent: number): bigint {
    const [numerator, denominator] = this.toRatio(from, i);
    const [top, bottom] = binaryRatio(numerator, exponent);
    return top / (bottom * denominator);
  }

  toRatio(from: Vector<T[]>, i: number): Ratio {
    return this.#scalars.toRatio(from.rest[i]);
  }

  copy(to: Vector<T[]>, i: number, from: Vector<T[]>, j: number): void {
    to.approx[i] = from.approx[j];
    to.rest[i] = from.rest[j];
  }

  copyRange(to: Vector<T[]>, i: number, from: Vector<T[]>, j: number, count: number): void {
    for (let k = 0; k < count; k++) this.copy(to, i + k, from, j + k);
  }

  clear(vector: Vector<T[]>): void {
    vector.approx.fill(0);
    vector.rest.fill(this.#zero);
  }

  negate(x: Vector<T[]>, i: number): void {
    x.rest[i] = this.#scalars.subtract(this.#zero, x.rest[i]);
    x.approx[i] = -x.approx[i];
  }

  scale(x: Vector<T[]>, i: number, factor: number): void {
    if (factor === 1 || x.approx[i] === 0 || !Number.isFinite(x.approx[i])) return;
    const scaled = this.#scalars.timesPowerOfTwo?.(x.rest[i], Math.round(Math.log2(factor))) ??
      this.#scalars.multiply(x.rest[i], this.#fromNumber(factor));
    this.#store(x, i, scaled);
  }

  add(to: Vector<T[]>, i: number, a: Vector<T[]>, j: number, b: Vector<T[]>, k: number): void {
    this.#store(to, i, this.#scalars.add(a.rest[j], b.rest[k]));
  }

  subtract(to: Vector<T[]>, i: number, a: Vector<T[]>, j: number, b: Vector<T[]>, k: number): void {
    this.#store(to, i, this.#scalars.subtract(a.rest[j], b.rest[k]));
  }

  multiply(to: Vector<T[]>, i: number, a: Vector<T[]>, j: number, b: Vector<T[]>, k: number): void {
    this.#store(to, i, this.#scalars.multiply(a.rest[j], b.rest[k]));
  }

  divide(to: Vector<T[]>, i: number, a: Vector<T[]>, j: number, b: Vector<T[]>, k: number): void {
    // As with doubles, the simplex sees the fault in the shadow and refactorises or gives up.
    if (b.approx[k] === 0) this.set(to, i, NaN);
    else this.#store(to, i, this.#scalars.divide(a.rest[j], b.rest[k]));
  }

  difference(a: Vector<T[]>, i: number, b: Vector<T[]>, j: number): number {
    const rough = a.approx[i] - b.approx[j];
    if (a.approx[i] === 0 || b.approx[j] === 0 || !Number.isFinite(rough)) return rough;
    return this.#shadow(this.#scalars.subtract(a.rest[i], b.rest[j]));
  }

  scatter(
    x: Vector<T[]>,
    index: Int32Array,
    value: Vector<T[]>,
    from: number,
    to: number,
    t: Vector<T[]>,
    at: number,
  ): void {
    const factor = t.rest[at];
    for (let k = from; k < to; k++) this.#subtractProduct(x, index[k], value.rest[k], factor);
  }

  gather(
    x: Vector<T[]>,
    index: Int32Array,
    value: Vector<T[]>,
    from: number,
    to: number,
    t: Vector<T[]>,
    at: number,
  ): void {
    const scalars = this.#scalars;
    let sum = t.rest[at];
    for (let k = from; k < to; k++) {
      if (x.approx[index[k]] === 0) continue;
      sum = scalars.subtract(sum, scalars.multiply(value.rest[k], x.rest[index[k]]));
    }
    if (sum !== t.rest[at]) this.#store(t, at, sum);
  }

  axpy(
    x: Vector<T[]>,
    y: Vector<T[]>,
    index: Int32Array,
    count: number,
    t: Vector<T[]>,
    at: number,
  ): void {
    const factor = t.rest[at];
    for (let k = 0; k < count; k++) this.#subtractProduct(x, index[k], y.rest[index[k]], factor);
  }
}
