import { asShadow, fromScalars, type Scalars } from "./from_scalars.ts";
import type { NumberType } from "./number_type.ts";
import { divideToNearest } from "./powers.ts";
import { doubleToWhole, joinDouble, shiftToNearest } from "./ratio.ts";
import { requireWidth } from "./width.ts";

/** Fixed-point arithmetic: the bigint v stands for v × 2^-bits. */
function fixedScalars(bits: number): Scalars<bigint> {
  const shift = BigInt(bits), one = 1n << shift, half = one >> 1n;
  return {
    name: bits === QUAD_BITS ? "quad" : `fixed(${bits})`,
    bits,
    smallest: 2 ** -bits,
    fromRatio: (numerator, denominator) => divideToNearest(numerator << shift, denominator),
    toRatio: (a) => [a, one],
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => (a * b + half) >> shift,
    divide: (a, b) => divideToNearest(a << shift, b),
    fromNumber: (value) => doubleToWhole(value, bits),
    toNumber: (a) => asShadow(joinDouble(a, -bits), a),
    timesPowerOfTwo: shiftToNearest,
  };
}

/** The fraction bits of `quad`. */
export const QUAD_BITS = 256;

const made = new Map<number, NumberType>();

/**
 * Fixed point on bigints, with `bits` binary digits after the point and any number before it.
 *
 * @example
 * ```ts
 * console.log(fixed(128).name); // fixed(128)
 * ```
 */
export function fixed(bits: number): NumberType {
  requireWidth("fixed", bits);
  if (!made.has(bits)) made.set(bits, fromScalars(fixedScalars(bits)));
  return made.get(bits)!;
}

/** `fixed(256)`: at least the 34 digits of quadruple precision for every size above 1e-43. */
export const quad: NumberType = fixed(QUAD_BITS);
