// Functions of the core as a notebook wants them: with progress, or with a display.
import type { Problem } from "../analysis/prove.ts";
import * as analysis from "../analysis/ranging.ts";
import * as datasets from "../datasets/dataset.ts";
import type { DatasetOptions } from "../datasets/locate.ts";
import * as tables from "../datasets/reproduce.ts";
import { rangingView } from "./analysis_views.ts";
import { displayAs } from "./html.ts";
import { withProgress } from "./progress.ts";

/**
 * Reads a public model by its name: from the folder that `QUADLP_DATA` names, else from the cache,
 * else by a download, which is shown and checked against its hash.
 *
 * @example
 * ```ts ignore
 * const model = await dataset("pilot87");
 * ```
 */
export function dataset<Name extends string>(
  name: Name,
  options: DatasetOptions = {},
): Promise<datasets.DatasetModel<Name>> {
  return withProgress((onDownload) => datasets.dataset(name, { onDownload, ...options }));
}

/**
 * The paper's three tables beside our runs, with the progress of those that are made now.
 *
 * @example
 * ```ts
 * console.log(String(await reproduce({ models: ["pilot4", "iprob"], live: false })));
 * ```
 */
export function reproduce(
  options: tables.ReproduceOptions & { readonly models?: readonly string[] } = {},
): Promise<tables.Reproduction> {
  return withProgress((show) =>
    tables.reproduce({ onDownload: show, onProgress: show, ...options })
  );
}

/**
 * One model's lines of Table 3, which the plots of accuracy and degeneracy also take.
 *
 * @example
 * ```ts
 * const pilot4 = await reproduceModel("pilot4", { live: false });
 * console.log(pilot4.published?.steps[2].objective, pilot4.default?.objective.round(11));
 * ```
 */
export function reproduceModel(
  name: string,
  options: tables.ReproduceOptions = {},
): Promise<tables.ModelReproduction> {
  return withProgress((show) =>
    tables.reproduceModel(name, { onDownload: show, onProgress: show, ...options })
  );
}

/** The ranges of costs and right-hand sides, as the main entry point gives them, with a display. */
export async function ranging(
  problem: Problem,
  options: analysis.RangingOptions = {},
): Promise<analysis.Ranging> {
  const ranges = await analysis.ranging(problem, options);
  displayAs(ranges, rangingView);
  return ranges;
}
