// The objective's way to the optimum, along the iterations and in time.
import * as Plot from "npm:@observablehq/plot@0.6.17";
import { OptionError } from "../../errors.ts";
import { correctDigits, logError, type Reference } from "../correct_digits.ts";
import { courseOf, requireTraces, type Runs, type RunSet, runSet } from "../runs.ts";
import { type AccuracyOptions, referenceOf, runColours, titled } from "./accuracy.ts";
import { type Figure, figure } from "./figure.ts";
import { axisLabel, countAxis, logAxis } from "./log_axis.ts";

const STEP_ENDS = "A numbered dot is the end of that step.";

function courses(set: RunSet, optimum: AccuracyOptions["reference"]) {
  const reference: Reference | undefined = referenceOf(set, optimum);
  if (reference === undefined) {
    throw new OptionError("no run has a checked optimum: give one as the option reference");
  }
  const points = set.runs.flatMap(({ label, run }) =>
    courseOf(run.steps).flatMap(({ objective, ...point }) =>
      objective?.isFinite ? [{ ...point, objective, series: label }] : []
    )
  );
  return { reference, points };
}

function courseMarks<Point extends { isEnd: boolean }>(
  points: readonly Point[],
  place: { x: (point: Point) => number; y: (point: Point) => number },
): Plot.Markish[] {
  const ends = points.filter(({ isEnd }) => isEnd);
  return [
    Plot.line(points, { ...place, z: "series", stroke: "series" }),
    // One after another, so that where two steps end alike the later covers the earlier.
    ends.map((end) => [
      Plot.dot([end], { ...place, fill: "series", r: 7 }),
      Plot.text([end], { ...place, text: "step", fill: "white", fontSize: 10, fontWeight: 600 }),
    ]),
  ];
}

/**
 * The objective's relative error along the iterations. It needs `trace: true`.
 *
 * @example
 * ```ts
 * import { ModelBuilder, solve } from "../../../notebook.ts";
 *
 * const model = new ModelBuilder().column("x").row("r", { x: 3.14159 }, { lower: 1 })
 *   .minimize({ x: 1 }).build();
 * plotConvergence(await solve(model, { trace: true }));
 * ```
 */
export function plotConvergence(runs: Runs, options: Omit<AccuracyOptions, "paper"> = {}): Figure {
  const { reference: optimum, ...given } = options, set = runSet(runs);
  requireTraces(set);
  const { reference, points } = courses(set, optimum);
  // An error below what the reference can tell is drawn at that level, and is never called zero.
  const errors = points.map((point) => {
    const error = logError(point.objective, reference);
    const isExact = optimum !== undefined && error === -Infinity;
    return { ...point, error: isExact ? error : Math.max(error, -reference.digits) };
  });
  const axis = logAxis(errors.map(({ error }) => error), "y");
  const place = {
    x: (p: typeof errors[0]) => p.iteration,
    y: (p: typeof errors[0]) => axis.at(p.error),
  };
  return figure({
    title: titled("the objective's relative error", set),
    subtitle: `${STEP_ENDS} An error below 1e-${reference.digits} is drawn at that level.`,
  }, [{
    x: countAxis(Math.max(...set.runs.map(({ run }) => run.iterations)), "iterations"),
    y: { ...axis.scale, inset: 8 },
    color: runColours(set, false),
    marks: [...axis.marks, ...courseMarks(errors, place)],
  }], given);
}

/** The objective's correct digits against time: along the way with `trace: true`, else by step. */
export function plotDigits(runs: Runs, options: Omit<AccuracyOptions, "paper"> = {}): Figure {
  const { reference: optimum, ...given } = options, set = runSet(runs);
  const { reference, points } = courses(set, optimum);
  return figure({
    title: titled("correct digits of the objective against time", set),
    subtitle: `${STEP_ENDS} Digits are counted up to ${reference.digits}.`,
  }, [{
    x: { zero: true, nice: true, ...axisLabel("seconds") },
    y: { domain: [0, reference.digits], inset: 8, grid: true, label: null },
    color: runColours(set, false),
    marks: courseMarks(points, {
      x: ({ seconds }) => seconds,
      y: ({ objective }) => correctDigits(objective, reference),
    }),
  }], given);
}
