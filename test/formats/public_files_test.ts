// Files that other people wrote, with the results that their own solvers give.
import assert from "node:assert/strict";
import { parseModel, readModel } from "../../lib/formats/read_model.ts";
import { formatModel } from "../../lib/formats/write_model.ts";
import { dataPath, dataTest } from "../support/data.ts";
import { assertFileError, assertSameModel, contents } from "./support.ts";

const read = (file: string) => readModel(dataPath(`formats/${file}`));

const REFUSED: [file: string, line: number, cause: RegExp][] = [
  ["highs/warnings.mps", 12, /"R11" is not declared/],
  ["highs/1448.lp", 1, /not a model/],
  ["highs/1449a.lp", 1, /without End/],
  ["highs/1449b.lp", 1, /without End/],
  ["highs/semi-continuous.mps", 22, /semi-continuous/],
  ["highs/qjh.mps", 13, /quadratic/],
  ["coin/spec_sections.mps", 39, /special ordered sets/],
];
for (const [file, line, cause] of REFUSED) {
  dataTest(`${file} is refused`, () => assertFileError(read(file), line, cause));
}

dataTest("the first objective and the first of each set win, with a warning", async () => {
  const models = await Promise.all(
    ["obj", "rhs", "rng", "bnd"].map((name) => read(`qpsreader/rim_${name}.qps`)),
  );
  for (const { warnings } of models) assert.match(warnings[0], /is ignored/);
  const [obj, rhs, rng, bnd] = models.map(contents);
  assert.deepEqual(models[0].cost.map(String), ["1.5", "-2.1"]);
  for (const { objective, rows } of [obj, rhs]) {
    assert.deepEqual([objective, ...rows], ["minimize 4.1", "2 r1 Infinity", "-Infinity r2 6"]);
  }
  assert.deepEqual(rng.rows, ["2 r1 3.1", "3.9 r2 6"]);
  assert.deepEqual(bnd.columns.map((line) => line.split(":")[0]), ["0 c1 20", "1 c2 Infinity"]);
});

// Netlib's readme counts the objective as a row, and its costs as entries.
const PUBLISHED_SIZES = {
  afiro: [28, 32, 88],
  forplan: [162, 421, 4916],
  pilot4: [411, 1000, 5145],
};
for (const [name, size] of Object.entries(PUBLISHED_SIZES)) {
  dataTest(`${name} has its published size and survives fixed MPS`, async () => {
    const model = await readModel(dataPath(`netlib/${name}.mps.gz`));
    const costs = model.cost.filter((cost) => !cost.isZero).length;
    assert.deepEqual([model.rowCount + 1, model.columnCount, model.entryCount + costs], size);
    assertSameModel(await parseModel(await formatModel(model, { format: "fixed-mps" })), model);
  });
}
