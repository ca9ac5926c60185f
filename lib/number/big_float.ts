import { asShadow, fromScalars, type Scalars } from "./from_scalars.ts";
import type { NumberType } from "./number_type.ts";
import { bitLength } from "./powers.ts";
import { binaryRatio, joinDouble, roundRatio, splitDouble } from "./ratio.ts";
import { requireWidth } from "./width.ts";

/** `mantissa × 2^exponent`. The mantissa is 0 or has all its bits: it may be 2^bits after a carry. */
type Float = readonly [mantissa: bigint, exponent: number];

const ZERO: Float = [0n, 0];

function floatScalars(bits: number): Scalars<Float> {
  const round = (mantissa: bigint, exponent: number): Float => {
    if (mantissa === 0n) return ZERO;
    const excess = bitLength(mantissa) - bits;
    if (excess <= 0) return [mantissa << BigInt(-excess), exponent + excess];
    const halves = mantissa >> BigInt(excess - 1), up = (halves + 1n) >> 1n;
    const isTie = (halves & 1n) === 1n && BigInt.asUintN(excess - 1, mantissa) === 0n;
    return [isTie ? up & ~1n : up, exponent + excess];
  };
  const add = (a: Float, b: Float): Float => {
    if (a[0] === 0n) return b;
    if (b[0] === 0n) return a;
    const large = a[1] >= b[1] ? a : b, small = large === a ? b : a, gap = large[1] - small[1];
    // Below a quarter of the last place, an addend cannot change the rounded sum.
    if (gap > bits + 2) return large;
    return round((large[0] << BigInt(gap)) + small[0], small[1]);
  };
  return {
    name: `bigFloat(${bits})`,
    bits,
    fromRatio: (numerator, denominator) => roundRatio([numerator, denominator], bits),
    toRatio: (a) => binaryRatio(a[0], a[1]),
    add,
    subtract: (a, b) => add(a, [-b[0], b[1]]),
    multiply: (a, b) => round(a[0] * b[0], a[1] + b[1]),
    divide(a, b): Float {
      const [mantissa, exponent] = roundRatio(b[0] < 0n ? [-a[0], -b[0]] : [a[0], b[0]], bits);
      return [mantissa, exponent + a[1] - b[1]];
    },
    fromNumber: (value) => round(...splitDouble(value)),
    toNumber: (a) => asShadow(joinDouble(a[0], a[1]), a[0]),
    timesPowerOfTwo: (a, exponent) => [a[0], a[1] + exponent],
  };
}

const made = new Map<number, NumberType>();

/**
 * Floating point with a mantissa of `bits` binary digits, rounded to nearest with ties to even, and
 * no limit on the exponent. 24 is single precision, 53 double, 64 the x87's and 113 binary128.
 *
 * @example
 * ```ts
 * console.log(bigFloat(113).name); // bigFloat(113)
 * ```
 */
export function bigFloat(bits: number): NumberType {
  requireWidth("bigFloat", bits);
  if (!made.has(bits)) made.set(bits, fromScalars(floatScalars(bits)));
  return made.get(bits)!;
}
