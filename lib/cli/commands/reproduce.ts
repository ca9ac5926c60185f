import { reproduce } from "../../datasets/reproduce.ts";
import type { Table } from "../../datasets/table.ts";
import { defineCommand } from "../command.ts";
import { DATASET_FLAGS, datasetOptions } from "../dataset_flags.ts";
import { refuseTogether, seconds, toggle } from "../flags.ts";
import { deliver, prepareReport, REPORT_FLAGS } from "../report.ts";
import { showSolveProgress } from "../solution_report.ts";

export const command = defineCommand({
  operands: ["[NAME...]"],
  description:
    "With no NAME, all 14 models are shown. Quick runs are made now, and long ones are\n" +
    "the recorded runs. A model that is neither at hand nor recorded is marked as not run.",
  flags: {
    live: toggle("solve everything now"),
    recorded: toggle("show only recorded runs, and solve nothing"),
    timeLimit: seconds("the most seconds for each solve (60, or 1800 with --live)"),
    ...DATASET_FLAGS,
    ...REPORT_FLAGS,
  },

  async run(names, flags) {
    refuseTogether(flags, "live", ["recorded"]);
    await prepareReport(flags, []);
    const result = await reproduce({
      ...datasetOptions(flags),
      ...names.length > 0 && { models: names },
      live: flags.recorded ? false : flags.live,
      timeLimit: flags.timeLimit,
      onProgress: (now) => showSolveProgress(now, `${now.name}, ${now.procedure} procedure, `),
    });
    // A run that ends as a limit is one of the findings, and no failure of the command.
    return deliver({
      isLimit: false,
      warnings: [],
      summary: () => result.toString().split("\n"),
      json: () => ({ models: result.models }),
      csv: () => result.tables.flatMap(csvRows),
    }, flags);
  },
});

/** Each table stands under its title, and the label of a group goes into its columns' headings. */
function csvRows({ title = "", groups = [], header = [], rows }: Table): (readonly string[])[] {
  const labels = groups.flatMap(([label, span]) => Array<string>(span).fill(label));
  return [[title], header.map((name, k) => labels[k] ? `${labels[k]}: ${name}` : name), ...rows];
}
