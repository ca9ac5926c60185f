// The time and the correct digits of each solver on the paper's models and the ME models.
import * as Plot from "npm:@observablehq/plot@0.6.17";
import { BLUE, colours, figure, GREEN, INK, ORANGE } from "../../lib/notebook/plots/figure.ts";
import { axisLabel, logAxis } from "../../lib/notebook/plots/log_axis.ts";
import { type Comparison, concludes } from "./result_file.ts";

const SHOWN = ["quadlp", "highs", "esolver"] as const;

/** The published optima have about this many digits, so no more can be told apart. */
const MOST_DIGITS = 34;
const ROW_HEIGHT = 26;

/** An SVG without a background, or undefined if none of those models was measured. */
export function plotPerformance(all: readonly Comparison[]): string | undefined {
  const rows = all.filter(({ suite }) => suite === "paper" || suite === "me");
  if (rows.length === 0) return undefined;
  const points = rows.flatMap((row) =>
    SHOWN.flatMap((solver) => {
      const result = row.results[solver];
      if (result === undefined) return [];
      const { seconds, digits } = result, isSolved = concludes(row, result);
      return [{ model: row.model, solver, log: Math.log10(seconds), digits, isSolved }];
    })
  );
  type Point = typeof points[number];
  // Each solver has a height of its own in a model's row, so that equal figures hide nothing.
  const dots = (chosen: Point[], x: (point: Point) => number): Plot.Markish[] =>
    SHOWN.flatMap((solver, k) =>
      [true, false].map((isSolved) =>
        Plot.dot(
          chosen.filter((point) => point.solver === solver && point.isSolved === isSolved),
          { x, y: "model", [isSolved ? "fill" : "stroke"]: "solver", r: 4, dy: 5 * (k - 1) },
        )
      )
    );
  const models = rows.map(({ model }) => model);
  const common = {
    height: 52 + ROW_HEIGHT * rows.length,
    color: colours(SHOWN, [BLUE, ORANGE, GREEN]),
  };
  const y: Plot.ScaleOptions = { type: "point", domain: models, label: null, tickSize: 0 };
  const rules = (): Plot.Markish => Plot.ruleY(models, { stroke: INK, strokeOpacity: 0.2 });
  const seconds = logAxis(points.map(({ log }) => log), "x", "seconds of the whole process");
  const graded = points.filter(({ digits }) => digits !== undefined);
  const heading = {
    title: "Time and accuracy beside HiGHS (float64) and QSopt_ex (exact)",
    subtitle: "A hollow dot was cut off or ended with another status than the known one.",
  };
  return figure(heading, [{
    ...common,
    title: "Time",
    marginLeft: 120,
    x: seconds.scale,
    y,
    marks: [rules(), ...dots(points, ({ log }) => log)],
  }, {
    ...common,
    title: "Correct digits of the optimum",
    marginLeft: 24,
    x: { domain: [0, MOST_DIGITS], ticks: [0, 10, 20, 30], grid: true, ...axisLabel("digits") },
    y: { ...y, axis: null },
    marks: [rules(), ...dots(graded, ({ digits }) => Math.min(digits!, MOST_DIGITS))],
  }], {}).svg + "\n";
}
