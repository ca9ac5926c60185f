// The biology analyses beside their peers, as ratios of times from the same run.
//
//   deno run --allow-all bench/biology.ts [fva] [growth] [load] [--small]
//
// --small takes small inputs, to try the benchmark itself. Run it on an idle machine.
import { SaxesParser } from "npm:saxes@6.0.0";
import loadHighs from "npm:highs@1.15.3";
import { fva } from "../lib/biology/fva.ts";
import { growthRate } from "../lib/biology/growth.ts";
import { openText } from "../lib/formats/open_text.ts";
import { readModel } from "../lib/formats/read_model.ts";
import { formatModel } from "../lib/formats/write_model.ts";
import type { MeModel } from "../lib/model/me_model.ts";
import type { Model } from "../lib/model/model.ts";
import { solve } from "../lib/procedure/solve.ts";
import { dataPath } from "../test/support/data.ts";

const isSmall = Deno.args.includes("--small");

async function timed<T>(action: () => Promise<T>): Promise<[number, T]> {
  const start = performance.now(), result = await action();
  return [(performance.now() - start) / 1000, result];
}

function report(what: string, ours: number, peer: string, theirs: number): void {
  const times = `${ours.toFixed(2)} s, ${peer} ${theirs.toFixed(2)} s`;
  console.log(`${what}: ${times}, ratio ${(ours / theirs).toFixed(2)}`);
}

/** The usual float64 loop: one solver object, whose objective changes between warm solves. */
async function highsRanges(model: Model, fraction: number): Promise<[number, number[][]]> {
  // The package's types describe its CommonJS export as a namespace.
  const highs = await (loadHighs as unknown as typeof loadHighs.default)();
  const data = await formatModel(model, { format: "free-mps" });
  return timed(() => {
    using peer = highs.createModel({ format: "mps", data });
    const { minimize, maximize } = highs.constants.objectiveSense;
    peer.options.set({ output_flag: false });
    peer.run();
    const indices = [...model.cost.keys()].filter((j) => !model.cost[j].isZero);
    const values = indices.map((j) => model.cost[j].toNumber());
    peer.addRow(fraction * peer.getObjectiveValue(), highs.infinity, { indices, values });
    for (const j of indices) peer.changeColCost(j, 0);
    // Primal simplex, since the basis stays feasible when only the objective changes.
    peer.options.set({ simplex_strategy: 4 });
    return Promise.resolve([minimize, maximize].map((sense) => {
      peer.changeObjectiveSense(sense);
      return model.columnNames.map((_, j) => {
        peer.changeColCost(j, 1);
        peer.run();
        const end = peer.getObjectiveValue();
        peer.changeColCost(j, 0);
        return end;
      });
    }));
  });
}

async function benchFva(): Promise<void> {
  const model = await readModel(dataPath(`cobra/exact/${isSmall ? "iAF692" : "iJO1366"}.xml.gz`));
  for (const fraction of [0.9, 1]) {
    const [peer, [least, most]] = await highsRanges(model, fraction);
    const [one, ranges] = await timed(() => fva(model, { fraction, workers: 1 }));
    const [two, again] = await timed(() => fva(model, { fraction, workers: 2 }));
    if (ranges.status !== "complete") throw new Error(ranges.reason);
    if (JSON.stringify(ranges) !== JSON.stringify(again)) throw new Error("the runs differ");
    const differs = (ours: number, theirs: number): boolean =>
      Math.abs(ours - theirs) > 1e-4 * (1 + Math.abs(ours));
    const disputed = ranges.rows.filter(({ minimum, maximum }, j) =>
      differs(minimum.toNumber(), least[j]) || differs(maximum.toNumber(), most[j])
    );
    report(`FVA of ${model.name} at fraction ${fraction}, one core`, one, "highs", peer);
    console.log(`  two cores: ${two.toFixed(2)} s, ${(one / two).toFixed(2)} times faster`);
    console.log(`  ranges on which highs differs in the first 4 digits: ${disputed.length}`);
  }
}

/** The cold side is a plain bisection: a checked solve from scratch at each rate of the search. */
async function benchGrowth(): Promise<void> {
  const model = await readModel(dataPath("downloads/VERSION-1.0.0-EXAMPLE.json")) as MeModel;
  const [warm, result] = await timed(() => growthRate(model, isSmall ? { tolerance: 0.01 } : {}));
  if (result.status !== "optimal") throw new Error(result.reason);
  const rates = new Set(result.history.map(({ rate }) => rate));
  const [cold] = await timed(async () => {
    for (const rate of rates) await solve(model.at(rate));
  });
  report(`growth of syn3A in ${rates.size} cold solves`, cold, "warm", warm);
}

/** Both sides open and decompress the file. Each time is the best of three. */
async function benchLoad(): Promise<void> {
  const name = isSmall ? "iML1515" : "Recon3D", path = dataPath(`cobra/bigg/${name}.xml.gz`);
  const barePass = async (): Promise<void> => {
    const parser = new SaxesParser();
    for await (const chunk of (await openText(path)).chunks) parser.write(chunk);
    parser.close();
  };
  let bare = Infinity, ours = Infinity;
  for (let round = 0; round < 3; round++) {
    bare = Math.min(bare, (await timed(barePass))[0]);
    ours = Math.min(ours, (await timed(() => readModel(path)))[0]);
  }
  report(`loading ${name}`, ours, "the XML parser's bare pass", bare);
}

const benchmarks = Object.entries({ load: benchLoad, growth: benchGrowth, fva: benchFva });
const chosen = benchmarks.filter(([name]) => Deno.args.includes(name));
for (const [, run] of chosen.length > 0 ? chosen : benchmarks) await run();
