import { deepEqual, equal } from "node:assert/strict";
import { AT_UPPER, BASIC } from "../../lib/model/basis.ts";
import type { NumberType } from "../../lib/number/number_type.ts";
import {
  exchange,
  judgePivot,
  moveAlongColumn,
  solveEntering,
  solveLeaving,
} from "../../lib/simplex/exchange.ts";
import { allValues } from "../../lib/simplex/measure.ts";
import type { State } from "../../lib/simplex/state.ts";
import { MAIN_TYPES, testEach, vectorOf } from "../support/number_types.ts";
import { denseModel } from "../support/textbook.ts";
import { afresh, stateOf } from "./support.ts";

function prepare(state: State, entering: number, position: number) {
  solveEntering(state, entering);
  solveLeaving(state, position);
  return state;
}

const start = (number: NumberType) =>
  prepare(
    stateOf(denseModel([-1, -1], [[[2, 1], { upper: 6 }], [[1, 4], { upper: 8 }]]), number),
    0,
    0,
  );

testEach(MAIN_TYPES, "a step and an exchange lead to the next vertex", (number) => {
  const state = start(number);
  moveAlongColumn(state, 0, vectorOf(number, [3]), 0);
  exchange(state, 0, 0, AT_UPPER);
  deepEqual([state.status[0], state.status[2]], [BASIC, AT_UPPER]);
  for (const each of [state, afresh(state)]) deepEqual([...allValues(each).approx], [3, 0, 6, 3]);
});

testEach(MAIN_TYPES, "a pivot whose two values differ is not taken on trust", (number) => {
  const verdict = (state: State, entering: number, position: number, error: number) => {
    number.set(state.column.value, position, state.column.value.approx[position] * (1 + error));
    return judgePivot(state, entering, position);
  };
  deepEqual([0, 1e-5, 0.5].map((error) => verdict(start(number), 0, 0, error)), [
    "good",
    "doubtful",
    "reject",
  ]);
  const updated = start(number);
  exchange(updated, 0, 0, AT_UPPER);
  equal(verdict(prepare(updated, 1, 1), 1, 1, 1e-5), "refactor");
});
