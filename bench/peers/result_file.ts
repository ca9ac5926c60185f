// The benchmark's results, and the JSON file that keeps them.
import { FileError } from "../../lib/errors.ts";
import type { Answer, SolverName } from "./solvers.ts";
import type { SuiteName } from "./suites.ts";

const FORMAT = "quadlp-benchmark";
const VERSION = 1;

/** One solver's run of median time. Besides a solver's own, the status may be "cut off" or "failed". */
export interface Result extends Answer {
  /** Of the whole process. */
  readonly seconds: number;
  readonly megabytes?: number;
  /** How many significant digits of the objective agree with the known optimum. */
  readonly digits?: number;
  readonly runs: number;
}

export type Results = Partial<Record<SolverName, Result>>;

/** The solvers on one model, all measured within the same minutes. */
export interface Comparison {
  readonly suite: SuiteName;
  readonly model: string;
  readonly rows: number;
  readonly entries: number;
  /** The known status, or "unknown". */
  readonly status: string;
  readonly date: string;
  readonly commit: string;
  readonly hardware: string;
  readonly results: Results;
}

/** Whether a run came to a conclusion, and not to one that is known to be false. */
export function concludes({ status }: Comparison, result: Result): boolean {
  return result.status === (status === "unknown" ? "optimal" : status);
}

/** The whole-process time of one solver over another's. Undefined unless the first concludes. */
export function timeRatio(row: Comparison, of: SolverName, to: SolverName): number | undefined {
  const first = row.results[of], second = row.results[to];
  if (!first || !second || !concludes(row, first) || second.status === "failed") return undefined;
  return first.seconds / second.seconds;
}

/** `rows` with `row` in place of an earlier measurement of its suite and model. */
export function withRow(rows: readonly Comparison[], row: Comparison): Comparison[] {
  const place = rows.findIndex(({ suite, model }) => suite === row.suite && model === row.model);
  return place < 0 ? [...rows, row] : rows.with(place, row);
}

export function formatResults(comparisons: readonly Comparison[]): string {
  const rounded = (_key: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
  return JSON.stringify({ format: FORMAT, version: VERSION, comparisons }, rounded, 2) + "\n";
}

export function parseResults(text: string, file: string): Comparison[] {
  const { format, version, comparisons } = JSON.parse(text);
  if (format === FORMAT && version === VERSION) return comparisons;
  throw new FileError(file, undefined, `this is not version ${VERSION} of the format ${FORMAT}`);
}
