import { RUNS } from "../../data/runs/index.ts";
import type { ProcedureName, Run } from "./run.ts";
import { parseRun } from "./run_file.ts";

/** The name of a run's file in data/runs/. */
export function runFileName(model: string, procedure: ProcedureName): string {
  return `${model.replace(/[^\w.-]/g, "-")}.${procedure}.json`;
}

/**
 * The run that comes with quadlp for this model and procedure, if there is one.
 *
 * @example
 * ```ts
 * const run = await recordedRun("pilot4", "paper");
 * console.log(run?.status, run?.recording?.hardware);
 * ```
 */
export async function recordedRun(
  model: string,
  procedure: ProcedureName = "default",
): Promise<Run | undefined> {
  const file = runFileName(model, procedure), load = RUNS.get(file);
  return load && parseRun((await load()).default, file);
}
