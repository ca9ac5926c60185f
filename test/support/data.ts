// Access to the public test models, which live beside the checkout and not in it.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = Deno.env.get("QUADLP_TEST_DATA") ??
  fileURLToPath(new URL("../../../shared/data", import.meta.url));

export const hasData = existsSync(join(folder, "optima.tsv"));

export const dataPath = (file: string) => join(folder, file);

/** A test that reads the public models: skipped without them, but a failure under CI=true. */
export function dataTest(name: string, fn: (t: Deno.TestContext) => void | Promise<void>) {
  Deno.test({
    name,
    ignore: !hasData && Deno.env.get("CI") !== "true",
    fn(t) {
      if (!hasData) throw new Error(`the test models are missing: expected them in ${folder}`);
      return fn(t);
    },
  });
}

/** The published status and optimum of each model, by its path in the data folder. */
export function optima() {
  const lines = readFileSync(dataPath("optima.tsv"), "utf8").trim().split("\n").slice(1);
  return new Map(lines.map((line) => {
    const [file, status, objective, evidence] = line.split("\t");
    return [file, { status, objective, evidence }];
  }));
}
