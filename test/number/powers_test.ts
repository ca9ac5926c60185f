import { deepEqual, equal } from "node:assert/strict";
import { bitLength, divideToNearest, powerOfTen } from "../../lib/number/powers.ts";

Deno.test("powers of ten are right on both sides of the cache's end", () => {
  for (const exponent of [1025, 7, 0, 1024, 1023]) {
    equal(`${powerOfTen(exponent)}`, "1" + "0".repeat(exponent));
  }
});

Deno.test("the bit length is right around every power of two, past the range of a double", () => {
  equal(bitLength(0n), 0);
  for (let bits = 1; bits < 1200; bits++) {
    const power = 1n << BigInt(bits);
    deepEqual([power - 1n, power, -power - 1n].map(bitLength), [bits, bits + 1, bits + 1]);
  }
});

Deno.test("division rounds to the nearest, and ties to even, for all signs", () => {
  const cases = [[5n, 2n, 2n], [7n, 2n, 4n], [1n, 2n, 0n], [7n, 3n, 2n], [8n, 3n, 3n], [
    0n,
    9n,
    0n,
  ]];
  for (const [top, bottom, nearest] of cases) {
    for (const [a, b] of [[1n, 1n], [1n, -1n], [-1n, 1n], [-1n, -1n]]) {
      equal(divideToNearest(a * top, b * bottom), a * b * nearest);
    }
  }
});
