import { formatModel, writeModel } from "../../formats/write_model.ts";
import { defineCommand, EXIT } from "../command.ts";
import { choice, toggle } from "../flags.ts";
import { ABOUT_FILE, loadModel, MODEL_FLAGS } from "../model_flags.ts";
import { printWarnings } from "../report.ts";
import { print } from "../terminal.ts";

export const command = defineCommand({
  operands: ["FILE", "OUTPUT"],
  description: `${ABOUT_FILE}\nOUTPUT is LP if it ends in .lp, and else free MPS; ` +
    ".gz adds gzip; - is standard output.",
  flags: {
    to: choice(["mps", "free-mps", "fixed-mps", "lp"], "write the model as"),
    round: toggle("round the numbers that do not fit fixed MPS"),
    rename: toggle("replace the names that the format cannot hold"),
    lift: toggle("replace each large coefficient by a chain of small ones"),
    ...MODEL_FLAGS,
  },

  async run([file, output], flags) {
    if (output !== "-") await (await import("../destination.ts")).requireWritable(output, [file]);
    const read = await loadModel(file, flags);
    const model = flags.lift ? (await import("../../biology/lifting.ts")).lift(read).model : read;
    const options = { format: flags.to, round: flags.round, rename: flags.rename };
    if (output === "-") await print(await formatModel(model, options));
    else await writeModel(output, model, options);
    printWarnings(read.warnings);
    return EXIT.answer;
  },
});
