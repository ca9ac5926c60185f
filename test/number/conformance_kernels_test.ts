// What every number type promises of its sparse loops, against exact fractions.
import type { NumberType } from "../../lib/number/number_type.ts";
import { ALL_TYPES, allExactly, testEach } from "../support/number_types.ts";
import { Seeded } from "../support/seeded.ts";
import { assertReduced, randomVector } from "./support.ts";

const LENGTH = 14, FROM = 2;

/** Each count of entries from none on, with some zeros in x, which a loop may pass over. */
function* cases(number: NumberType) {
  const random = new Seeded(1);
  for (let count = 0; FROM + count < LENGTH - 1; count++) {
    const [x, y] = [0, 1].map(() => randomVector(number, random, LENGTH));
    const index = Int32Array.from(random.permutation(LENGTH));
    for (const i of index.subarray(1, -1)) if (random.chance(0.2)) number.set(x, i, 0);
    yield { count, x, y, index, exactX: allExactly(number, x), exactY: allExactly(number, y) };
  }
}

testEach(
  ALL_TYPES,
  "scatter changes the listed places, by the factor as it first was",
  (number) => {
    for (const { count, x, y, index, exactX, exactY } of cases(number)) {
      const at = index[FROM];
      number.scatter(x, index, y, FROM, FROM + count, x, at);
      index.forEach((i, k) => {
        const products = k >= FROM && k < FROM + count ? [exactY[k].times(exactX[at])] : [];
        assertReduced(number, [x, i], exactX[i], products);
      });
    }
  },
);

testEach(ALL_TYPES, "gather subtracts a sparse dot product from one place", (number) => {
  for (const { count, x, y, index, exactX, exactY } of cases(number)) {
    const at = index[0], entries = [...index.keys()].slice(FROM, FROM + count);
    number.gather(x, index, y, FROM, FROM + count, x, at);
    const products = entries.map((k) => exactY[k].times(exactX[index[k]]));
    for (const i of index) assertReduced(number, [x, i], exactX[i], i === at ? products : []);
  }
});

testEach(ALL_TYPES, "axpy changes the listed places, by the factor as it first was", (number) => {
  for (const { count, x, y, index, exactX, exactY } of cases(number)) {
    number.axpy(x, y, index, count, x, index[0]);
    index.forEach((i, k) => {
      assertReduced(
        number,
        [x, i],
        exactX[i],
        k < count ? [exactY[i].times(exactX[index[0]])] : [],
      );
    });
  }
});
