import { OptionError } from "../../errors.ts";
import type { Progress } from "../../procedure/options.ts";
import { simplex } from "../../procedure/simplex.ts";
import { DEFAULT_DIGITS, solve } from "../../procedure/solve.ts";
import { defineCommand } from "../command.ts";
import { refuseTogether, text, toggle, whole } from "../flags.ts";
import { ABOUT_FILE, MODEL_FLAGS } from "../model_flags.ts";
import { deliver, prepareReport, REPORT_FLAGS } from "../report.ts";
import { RUN_FLAGS, saveBasis, startRun } from "../run_flags.ts";
import { solutionReport } from "../solution_report.ts";
import { procedureOf, STEP_FLAGS, stepOf } from "../step_flags.ts";
import { showProgress } from "../terminal.ts";

export const command = defineCommand({
  operands: ["FILE"],
  description: `${ABOUT_FILE}\nCtrl-C ends the solve as a limit, and --basis-out is still written.`,
  flags: {
    ...REPORT_FLAGS,
    values: toggle("list the columns and rows in the table too"),
    ...RUN_FLAGS,
    basisOut: text("FILE", "save the last basis, in JSON if FILE ends in .json and else in MPS"),
    iterationLimit: whole(0, Infinity, "stop as a limit after N iterations"),
    prove: toggle("prove the answer in exact fractions"),
    ranging: toggle("give the exact ranges of the costs and right-hand sides"),
    iis: toggle("explain an infeasible model by an irreducible infeasible subset"),
    ...STEP_FLAGS,
    ...MODEL_FLAGS,
  },

  async run([file], flags) {
    const { basisOut, iterationLimit } = flags;
    refuseTogether(flags, "number", ["digits", "procedure"]);
    await prepareReport(flags, [file, flags.basis]);
    if (basisOut === "-") throw new OptionError("--basis-out needs a file, not standard output");
    if (basisOut) {
      await (await import("../destination.ts")).requireWritable(basisOut, [file, flags.output]);
    }
    const step = await stepOf(flags);
    const [model, { digits = DEFAULT_DIGITS, ...run }] = await startRun(file, flags);

    const options = { ...run, iterationLimit, onProgress };
    const solution = step.number
      ? await simplex(model, { ...options, ...step })
      : await solve(model, { ...options, digits, procedure: procedureOf(flags, step) });
    if (basisOut) await saveBasis(basisOut, solution);

    const supplements = flags.prove || flags.ranging || flags.iis
      ? await (await import("../supplements.ts")).supplementsOf(solution, flags, run)
      : [];
    const checked = step.number ? undefined : digits;
    const presentation = { digits: checked, showValues: flags.values, supplements };
    return deliver(solutionReport(solution, presentation), flags);
  },
});

function onProgress({ step, number, phase, iterations, seconds, objective }: Progress): void {
  const standing = objective ? `, objective ${objective.toExponential(10)}` : "";
  const place = `step ${step} (${number}${phase ? `, ${phase}` : ""})`;
  showProgress(`${place}: ${iterations} iterations, ${seconds.toFixed(1)} s${standing}`);
}
