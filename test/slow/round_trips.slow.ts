// Every public model is read, and comes back exactly from each format that can hold it.
import assert from "node:assert/strict";
import { parseModel, readModel } from "../../lib/formats/read_model.ts";
import { formatModel } from "../../lib/formats/write_model.ts";
import { assertSameModel } from "../formats/support.ts";
import { dataPath, dataTest } from "../support/data.ts";

for (const folder of ["netlib", "netlib-infeasible", "meszaros", "me"]) {
  dataTest(`the models in ${folder} survive a round trip`, async (t) => {
    const files = [...Deno.readDirSync(dataPath(folder))].map(({ name }) => name).sort();
    assert(files.length > 0);
    // Netlib's files are in fixed format, so their numbers fit it again.
    const formats = ["mps", "lp", ...folder === "netlib" ? ["fixed-mps"] as const : []] as const;
    for (const file of files) {
      await t.step(file, async () => {
        const model = await readModel(dataPath(`${folder}/${file}`));
        const { rowNames, columnNames } = model;
        for (const format of formats) {
          const back = await parseModel(await formatModel(model, { format, rename: true }));
          assertSameModel(back.with({ rowNames, columnNames }), model);
        }
      });
    }
  });
}
