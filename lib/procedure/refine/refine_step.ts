import type { Decimal } from "../../model/decimal.ts";
import type { Model } from "../../model/model.ts";
import { bigFloat } from "../../number/big_float.ts";
import { doubleDouble } from "../../number/double_double.ts";
import { fixed } from "../../number/fixed.ts";
import type { NumberType } from "../../number/number_type.ts";
import { crashBasis } from "../../simplex/crash.ts";
import { shareOnBound } from "../../simplex/measure.ts";
import { optimize } from "../../simplex/optimize.ts";
import type { Problem } from "../../simplex/problem.ts";
import { refresh } from "../../simplex/refresh.ts";
import { LIMIT, OPTIMAL, type Outcome, STALLED } from "../../simplex/run.ts";
import { defaultSettings } from "../../simplex/settings.ts";
import { State } from "../../simplex/state.ts";
import { checkFarkas, checkRay } from "../../verify/certificates.ts";
import { passes } from "../../verify/check.ts";
import { toMatrix, toProblem } from "../convert.ts";
import { correctionProblem, magnify, UNMAGNIFIED } from "../correction.ts";
import { scaledFrame } from "../frame.ts";
import { capturePoint } from "../point.ts";
import type { Start } from "../simplex_step.ts";
import { checked, type CheckedPoint, lazily, type Stage } from "../stage.ts";
import { Accuracy, firstAccuracy, MARGIN } from "./accuracy.ts";
import { FixedModel } from "./fixed_model.ts";
import { NoConvergence } from "./refiner.ts";
import { Vertex } from "./vertex.ts";

/** After this many correction problems in one type, the next is twice as wide. */
const CORRECTIONS_PER_TYPE = 8;

/** The precision runs out at this width of the factors, or this many places beyond the digits. */
const WIDEST_FACTORS = 4096;
const MOST_EXTRA_PLACES = 4000;

/**
 * The last step. It refines the basis's solution in fixed point, and gives it to the checker if it
 * has no violation above the resolution. If it has, pivots in a correction problem change the basis.
 * Whatever falls short is widened: the fixed-point numbers, or the type of the factors and pivots.
 */
export async function refineStep(
  start: Start,
  last: Stage | undefined,
  digits: number,
): Promise<Stage> {
  const { model, monitor } = start, scaling = start.scaling(true);
  const whole = monitor.frame = scaledFrame(model, scaling.costUnit);
  const stateIn = (number: NumberType, status: Uint8Array | undefined): State => {
    const problem = toProblem(model, number, scaling);
    return freshState(problem, status ?? crashBasis(problem));
  };
  const isReusable = last?.scaling === scaling && last.state.number === doubleDouble;
  let state = isReusable ? last.state : stateIn(doubleDouble, start.status);
  let outcome = start.outcome ?? STALLED, accuracy = firstAccuracy(model, digits);
  let magnification = UNMAGNIFIED, corrections = 0;
  const stage = (
    end: Outcome,
    point: () => CheckedPoint,
    basicOnBound: number,
    certificate?: Decimal[],
  ): Stage => ({
    number: fixed(accuracy.bits).name,
    scaled: false,
    outcome: end,
    state,
    scaling,
    basicOnBound,
    point,
    certificate: () => certificate ?? [],
    places: accuracy.places,
  });

  while (state.number.bits <= WIDEST_FACTORS && accuracy.places <= digits + MOST_EXTRA_PLACES) {
    await monitor.pause(undefined);
    try {
      const vertex = new Vertex(new FixedModel(model, accuracy.bits), accuracy, scaling, state);
      const point = lazily(() => checked(model, vertex.point()));
      const claim = claimAt(vertex, outcome);
      if (claim !== undefined && holds(model, claim, point(), digits, accuracy)) {
        return stage(claim.outcome, point, vertex.basicOnBound, claim.certificate);
      }
      if (!monitor.mayContinue()) return stage(LIMIT, point, vertex.basicOnBound);
      if (claim !== undefined) {
        accuracy = new Accuracy(accuracy.places + Math.max(MARGIN, accuracy.places - digits));
        continue;
      }
      if (corrections++ < CORRECTIONS_PER_TYPE) {
        magnification = magnify(vertex.primalViolation, vertex.dualViolation, magnification);
        const { number } = state, matrix = toMatrix(model, number, scaling.units);
        const problem = correctionProblem(
          matrix,
          model.rowCount,
          vertex.origin(number),
          magnification,
        );
        monitor.frame = {
          ...whole,
          offset: () => point().check.objective,
          costUnit: whole.costUnit - magnification.primal - magnification.dual,
          magnification: magnification.primal,
        };
        const before = state.status;
        state = freshState(problem, before);
        outcome = await optimize(state, monitor);
        const hasMoved = state.status.some((code, j) => code !== before[j]);
        if (outcome.status !== "stalled" && (hasMoved || outcome.status !== "optimal")) continue;
      }
    } catch (error) {
      if (!(error instanceof NoConvergence)) throw error;
      if (!monitor.mayContinue()) break;
      accuracy = new Accuracy(accuracy.places + MARGIN);
    }
    state = stateIn(bigFloat(2 * state.number.bits), state.status);
    monitor.frame = whole;
    [magnification, corrections] = [UNMAGNIFIED, 0];
  }
  monitor.frame = whole;
  state = stateIn(doubleDouble, state.status);
  const point = capturePoint(model, scaling, state);
  return stage(
    monitor.reason ? LIMIT : STALLED,
    lazily(() => checked(model, point())),
    shareOnBound(state),
  );
}

function freshState(problem: Problem, status: Uint8Array): State {
  const state = new State(problem, defaultSettings(problem.number), status.slice());
  refresh(state);
  return state;
}

interface Claim {
  readonly outcome: Outcome;
  readonly certificate?: Decimal[];
}

/** What the vertex shows, to the resolution. `outcome` tells where to look for a certificate. */
function claimAt(vertex: Vertex, outcome: Outcome): Claim | undefined {
  if (Math.max(vertex.primalViolation, vertex.dualViolation) === -Infinity) {
    return { outcome: OPTIMAL };
  }
  const certificate = outcome.status === "infeasible"
    ? vertex.farkas(outcome.stuck)
    : outcome.status === "unbounded"
    ? vertex.ray(outcome.escape)
    : undefined;
  return certificate && { outcome, certificate };
}

/** Whether the checker accepts a claim, and a tiny optimum has enough significant digits too. */
function holds(
  model: Model,
  { outcome, certificate = [] }: Claim,
  { check }: CheckedPoint,
  digits: number,
  { places }: Accuracy,
): boolean {
  if (outcome.status === "infeasible") return checkFarkas(model, certificate, digits).valid;
  if (outcome.status === "unbounded") {
    const { pinf } = check;
    return passes({ pinf, dinf: pinf, gap: pinf }, digits) &&
      checkRay(model, certificate, digits).valid;
  }
  const { objective } = check, significant = objective.digits + objective.exponent + places;
  return passes(check, digits) && (objective.isZero || significant <= 0 || significant > digits);
}
