// Every dense store against exact fractions, and the WebAssembly ones against their fallbacks.
import { deepEqual, equal, ok } from "node:assert/strict";
import { doubleDouble, DoubleDoubleStore } from "../../lib/number/double_double.ts";
import { float64, Float64Store } from "../../lib/number/float64.ts";
import type { DenseStore, NumberType } from "../../lib/number/number_type.ts";
import { simdDoubleDoubleStore, simdFloat64Store } from "../../lib/number/simd.ts";
import { ALL_TYPES, exactly, testEach } from "../support/number_types.ts";
import { Seeded } from "../support/seeded.ts";
import { assertReduced, fill } from "./support.ts";

/** Long enough for WebAssembly, odd, and more than one page of its memory. */
const LONG = 20_001;

/** Both sides of the widths by which SIMD loops advance. */
const COUNTS = [0, 1, 2, 3, 7, 8, 9, 16, 19];

/** Runs both loops at the very end of a store, on places of both parities. */
function assertConforms(number: NumberType, store: DenseStore) {
  const { values } = store, { length } = values.approx, random = new Seeded(length);
  ok(values.approx.every((value) => value === 0));
  for (const count of COUNTS) {
    const target = length - count - count % 2, source = target - count - 1, single = source - 2;
    const places = Array.from({ length: length - single }, (_, k) => single + k);
    const refill = () => {
      fill(number, values, random, single, length);
      if (count > 2) number.set(values, source + 1, 0);
      const before = places.map((i) => exactly(number, values, i));
      return (i: number) => before[i - single];
    };

    let old = refill();
    store.axpy(target, source, count, single);
    for (const i of places) {
      const isTarget = i >= target && i < target + count;
      const products = isTarget ? [old(source + i - target).times(old(single))] : [];
      assertReduced(number, [values, i], old(i), products);
    }

    old = refill();
    store.dot(single, source, target, count);
    const products = Array.from(
      { length: count },
      (_, k) => old(source + k).times(old(target + k)),
    );
    for (const i of places) {
      assertReduced(number, [values, i], old(i), i === single ? products : []);
    }
  }
}

testEach(ALL_TYPES, "a short dense store conforms", (number) => {
  assertConforms(number, number.denseStore(50));
});

const ACCELERATED = [
  { number: float64, simd: simdFloat64Store, Fallback: Float64Store },
  { number: doubleDouble, simd: simdDoubleDoubleStore, Fallback: DoubleDoubleStore },
];

Deno.test("the WebAssembly kernels load", () => {
  ok(simdFloat64Store(LONG));
});

for (const { number, simd, Fallback } of ACCELERATED) {
  // The double-double kernels are refused on a processor without a fused multiply-add.
  const ignore = simd(LONG) === undefined;

  Deno.test(
    `${number.name}: the WebAssembly store conforms, beside another one`,
    { ignore },
    () => {
      const store = simd(LONG)!, other = simd(2 * LONG)!;
      assertConforms(number, store);
      assertConforms(number, other);
    },
  );

  Deno.test(
    `${number.name}: WebAssembly and JavaScript agree over long vectors`,
    { ignore },
    () => {
      // Whole numbers whose sums just fit the type: neither store may round, in whatever order.
      const count = 9999, largest = 2 ** (number === float64 ? 11 : 27);
      const [fast, plain] = [simd(LONG)!, new Fallback(LONG)].map((store) => {
        const random = new Seeded(1), { values } = store;
        for (let i = 0; i < LONG; i++) number.set(values, i, random.integer(-largest, largest));
        store.axpy(2, 2 + count, count, 1);
        store.dot(0, 2, 2 + count, count);
        return Array.from(values.approx, (_, i) => number.toWhole(values, i, 0));
      });
      deepEqual(fast, plain);
    },
  );

  Deno.test(`${number.name}: without WebAssembly memory, a long store falls back`, () => {
    const { Memory } = WebAssembly;
    const refuse = function () {
      throw new RangeError("no address space");
    };
    Object.assign(WebAssembly, { Memory: refuse });
    try {
      equal(simd(LONG), undefined);
      assertConforms(number, number.denseStore(LONG));
    } finally {
      Object.assign(WebAssembly, { Memory });
    }
  });
}
