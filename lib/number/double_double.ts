// A number is the unevaluated sum high + low, where high is the sum rounded: the shadow.
import { productError, sumError } from "./error_free.ts";
import { type DecimalParts, type DenseStore, type NumberType, Vector } from "./number_type.ts";
import {
  addRatios,
  decimalRatio,
  doubleRatio,
  doubleToWhole,
  joinDouble,
  type Ratio,
  ratioToDouble,
} from "./ratio.ts";
import { simdDoubleDoubleStore } from "./simd.ts";

type Pairs = Vector<Float64Array>;

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Stores high + low, where low is small beside high. */
function store(to: Pairs, i: number, high: number, low: number): void {
  const sum = high + low;
  to.approx[i] = sum;
  to.rest[i] = low - (sum - high);
}

/** Stores a + b, accurate to the size of the result even when the two cancel. */
function storeSum(to: Pairs, i: number, a: number, aLow: number, b: number, bLow: number): void {
  const high = a + b, low = aLow + bLow;
  const carry = sumError(a, b, high) + low, sum = high + carry;
  store(to, i, sum, carry - (sum - high) + sumError(aLow, bLow, low));
}

/** x[i] -= a × b, accurate to the size of the terms, which is all that elimination needs. */
function subtractProduct(
  high: Float64Array,
  low: Float64Array,
  i: number,
  a: number,
  aLow: number,
  b: number,
  bLow: number,
): void {
  const product = a * b, tail = productError(a, b, product) + (a * bLow + aLow * b);
  const old = high[i], head = old - product;
  const rest = sumError(old, -product, head) + (low[i] - tail), sum = head + rest;
  high[i] = sum;
  low[i] = rest - (sum - head);
}

class DoubleDouble implements NumberType {
  readonly name = "doubleDouble";
  readonly bits = 106;
  readonly smallest = Number.MIN_VALUE;

  vector(length: number): Pairs {
    return new Vector(new Float64Array(length), new Float64Array(length));
  }

  denseStore(length: number): DenseStore {
    return simdDoubleDoubleStore(length) ?? new DoubleDoubleStore(length);
  }

  set(to: Pairs, i: number, value: number): void {
    to.approx[i] = value;
    to.rest[i] = 0;
  }

  setDecimal(to: Pairs, i: number, value: DecimalParts): void {
    const high = to.approx[i] = value.toNumber();
    const whole = Number(value.coefficient), power = EXACT_POWERS[Math.abs(value.exponent)];
    if (!Number.isSafeInteger(whole) || power === undefined) {
      const exact = decimalRatio(value.coefficient, value.exponent);
      to.rest[i] = ratioToDouble(addRatios(exact, doubleRatio(-high)));
    } else if (value.exponent >= 0) to.rest[i] = productError(whole, power, high);
    else to.rest[i] = (whole - high * power - productError(high, power, high * power)) / power;
  }

  setWhole(to: Pairs, i: number, whole: bigint, exponent: number): void {
    const high = joinDouble(whole, exponent);
    if (!Number.isFinite(high)) return this.set(to, i, high);
    store(to, i, high, joinDouble(whole - doubleToWhole(high, -exponent), exponent));
  }

  toWhole(from: Pairs, i: number, exponent: number): bigint {
    return doubleToWhole(from.approx[i], exponent) + doubleToWhole(from.rest[i], exponent);
  }

  toRatio(from: Pairs, i: number): Ratio {
    return addRatios(doubleRatio(from.approx[i]), doubleRatio(from.rest[i]));
  }

  copy(to: Pairs, i: number, from: Pairs, j: number): void {
    to.approx[i] = from.approx[j];
    to.rest[i] = from.rest[j];
  }

  copyRange(to: Pairs, i: number, from: Pairs, j: number, count: number): void {
    for (let k = 0; k < count; k++) this.copy(to, i + k, from, j + k);
  }

  clear(vector: Pairs): void {
    vector.approx.fill(0);
    vector.rest.fill(0);
  }

  negate(x: Pairs, i: number): void {
    this.scale(x, i, -1);
  }

  scale(x: Pairs, i: number, factor: number): void {
    x.approx[i] *= factor;
    x.rest[i] *= factor;
  }

  add(to: Pairs, i: number, a: Pairs, j: number, b: Pairs, k: number): void {
    storeSum(to, i, a.approx[j], a.rest[j], b.approx[k], b.rest[k]);
  }

  subtract(to: Pairs, i: number, a: Pairs, j: number, b: Pairs, k: number): void {
    storeSum(to, i, a.approx[j], a.rest[j], -b.approx[k], -b.rest[k]);
  }

  multiply(to: Pairs, i: number, a: Pairs, j: number, b: Pairs, k: number): void {
    const x = a.approx[j], y = b.approx[k], product = x * y;
    store(to, i, product, productError(x, y, product) + (x * b.rest[k] + a.rest[j] * y));
  }

  divide(to: Pairs, i: number, a: Pairs, j: number, b: Pairs, k: number): void {
    const x = a.approx[j], y = b.approx[k], quotient = x / y, product = quotient * y;
    const remainder = x - product - productError(quotient, y, product) +
      (a.rest[j] - quotient * b.rest[k]);
    store(to, i, quotient, remainder / y);
  }

  difference(a: Pairs, i: number, b: Pairs, j: number): number {
    // Where the high parts cancel their difference is exact, and elsewhere the low ones are noise.
    return (a.approx[i] - b.approx[j]) + (a.rest[i] - b.rest[j]);
  }

  scatter(
    x: Pairs,
    index: Int32Array,
    value: Pairs,
    from: number,
    to: number,
    t: Pairs,
    at: number,
  ): void {
    const { approx, rest } = x, factor = t.approx[at], factorLow = t.rest[at];
    for (let k = from; k < to; k++) {
      subtractProduct(approx, rest, index[k], value.approx[k], value.rest[k], factor, factorLow);
    }
  }

  gather(
    x: Pairs,
    index: Int32Array,
    value: Pairs,
    from: number,
    to: number,
    t: Pairs,
    at: number,
  ): void {
    let high = t.approx[at], low = t.rest[at];
    for (let k = from; k < to; k++) {
      const i = index[k], b = x.approx[i];
      if (b === 0) continue;
      const a = value.approx[k], product = a * b, head = high - product;
      const tail = productError(a, b, product) + (a * x.rest[i] + value.rest[k] * b);
      low += sumError(high, -product, head) - tail;
      high = head;
    }
    t.rest[at] = sumError(high, low, t.approx[at] = high + low);
  }

  axpy(x: Pairs, y: Pairs, index: Int32Array, count: number, t: Pairs, at: number): void {
    const { approx, rest } = x, factor = t.approx[at], factorLow = t.rest[at];
    for (let k = 0; k < count; k++) {
      const i = index[k];
      subtractProduct(approx, rest, i, y.approx[i], y.rest[i], factor, factorLow);
    }
  }
}

/** The dense loops in JavaScript, for where WebAssembly has no fused multiply-add. */
export class DoubleDoubleStore implements DenseStore {
  readonly values: Pairs;

  constructor(length: number) {
    this.values = doubleDouble.vector(length) as Pairs;
  }

  axpy(target: number, source: number, count: number, factor: number): void {
    const { approx: high, rest: low } = this.values, t = high[factor], tLow = low[factor];
    for (let k = 0; k < count; k++) {
      subtractProduct(high, low, target + k, high[source + k], low[source + k], t, tLow);
    }
  }

  dot(target: number, a: number, b: number, count: number): void {
    const { approx: high, rest: low } = this.values;
    for (let k = 0; k < count; k++) {
      subtractProduct(high, low, target, high[a + k], low[a + k], high[b + k], low[b + k]);
    }
  }
}

/** The sum of two doubles: 106 bits, about 32 digits, at a few times the cost of `float64`. */
export const doubleDouble: NumberType = new DoubleDouble();
