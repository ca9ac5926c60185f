// One timed FVA in a process of its own, for biology.ts. Prints the seconds and the ranges as JSON.
// Usage: deno run --allow-all bench/fva_once.ts MODEL FRACTION (highs | WORKERS)
import highsPackage from "npm:highs@1.15.3";
import { fva } from "../lib/biology/fva.ts";
import { readModel } from "../lib/formats/read_model.ts";
import { formatModel } from "../lib/formats/write_model.ts";

// The package's types describe its CommonJS form, in which the loader is one level down.
const loadHighs = highsPackage as unknown as typeof highsPackage.default;

const [path, fraction, solver] = Deno.args;
const model = await readModel(path);

/** The usual float64 loop: one solver object, whose objective changes between warm solves. */
async function prepareHighs(): Promise<() => Promise<string[]>> {
  const highs = await loadHighs(), { minimize, maximize } = highs.constants.objectiveSense;
  const { optimal } = highs.constants.modelStatus;
  const data = await formatModel(model, { format: "free-mps" });
  const peer = highs.createModel({ format: "mps", data });
  peer.options.set({ output_flag: false });
  return () => {
    peer.run();
    const indices = [...model.cost.keys()].filter((j) => !model.cost[j].isZero);
    const values = indices.map((j) => model.cost[j].toNumber());
    peer.addRow(Number(fraction) * peer.getObjectiveValue(), highs.infinity, { indices, values });
    for (const j of indices) peer.changeColCost(j, 0);
    // Primal simplex, since the basis stays feasible when only the objective changes.
    peer.options.set({ simplex_strategy: 4 });
    return Promise.resolve([minimize, maximize].flatMap((sense) => {
      peer.changeObjectiveSense(sense);
      return model.columnNames.map((_, j) => {
        peer.changeColCost(j, 1);
        const end = peer.run().modelStatus === optimal ? peer.getObjectiveValue() : NaN;
        peer.changeColCost(j, 0);
        return String(end);
      });
    }));
  };
}

/** Every minimum and then every maximum. */
async function runQuadlp(): Promise<string[]> {
  const { status, reason, rows } = await fva(model, { fraction, workers: Number(solver) });
  if (status !== "complete") throw new Error(reason);
  return [...rows.map((row) => row.minimum), ...rows.map((row) => row.maximum)].map(String);
}

const run = solver === "highs" ? await prepareHighs() : runQuadlp;
const start = performance.now(), ends = await run();
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, ends }));
