// The rounding error of one float64 sum or product, which is itself exactly a double.

/** 2^27 + 1: multiplying by it splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** a + b - sum, where sum is the rounded a + b (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return (a - (sum - bPart)) + (b - bPart);
}

/** The leading 26 bits of a, which must be below 2^996 in size. */
function upperHalf(a: number): number {
  const scaled = SPLITTER * a;
  return scaled - (scaled - a);
}

/** a × b - product, where product is the rounded a × b (Dekker). */
export function productError(a: number, b: number, product: number): number {
  const a1 = upperHalf(a), a2 = a - a1, b1 = upperHalf(b), b2 = b - b1;
  return ((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2;
}
