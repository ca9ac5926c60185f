/** Powers up to this are kept: they cover the data and results of any ordinary solve. */
const CACHED_POWERS = 1024;
const powersOfTen: bigint[] = [1n];

/** 10^exponent, for a whole exponent of at least 0. */
export function powerOfTen(exponent: number): bigint {
  if (exponent > CACHED_POWERS) return 10n ** BigInt(exponent);
  while (powersOfTen.length <= exponent) powersOfTen.push(powersOfTen.at(-1)! * 10n);
  return powersOfTen[exponent];
}

/** The number of binary digits of |value|; 0 for zero. */
export function bitLength(value: bigint): number {
  const size = Math.abs(Number(value));
  if (size < 2 ** 32) return 32 - Math.clz32(size);
  const magnitude = value < 0n ? -value : value;
  // The estimate only has to leave between 1 and 32 bits above the shift.
  const shift = size < Infinity
    ? Math.floor(Math.log2(size)) - 16
    : magnitude.toString(16).length * 4 - 16;
  return shift + 32 - Math.clz32(Number(magnitude >> BigInt(shift)));
}

/** numerator / denominator rounded to the nearest whole number, ties to even. */
export function divideToNearest(numerator: bigint, denominator: bigint): bigint {
  const negative = (numerator < 0n) !== (denominator < 0n);
  const top = numerator < 0n ? -numerator : numerator;
  const bottom = denominator < 0n ? -denominator : denominator;
  let quotient = top / bottom;
  const twiceRemainder = (top - quotient * bottom) << 1n;
  if (twiceRemainder > bottom || (twiceRemainder === bottom && (quotient & 1n) === 1n)) quotient++;
  return negative ? -quotient : quotient;
}
