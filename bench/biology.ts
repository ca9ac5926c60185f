// The biology analyses beside their peers, as ratios of times from the same run.
//
//   deno run --allow-all bench/biology.ts [fva] [growth] [load] [--small]
//
// --small takes small inputs, to try the benchmark itself. Run it on an idle machine.
import { SaxesParser } from "npm:saxes@6.0.0";
import { growthRate } from "../lib/biology/growth.ts";
import { openText } from "../lib/formats/open_text.ts";
import { readModel } from "../lib/formats/read_model.ts";
import type { MeModel } from "../lib/model/me_model.ts";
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

/** A fresh process on Linux, held to `cores` so that V8's helper threads borrow no other. */
async function fvaOn(
  cores: string,
  ...args: string[]
): Promise<{ seconds: number; ends: string[] }> {
  const script = import.meta.resolve("./fva_once.ts");
  const { success, stdout } = await new Deno.Command("taskset", {
    args: ["--cpu-list", cores, Deno.execPath(), "run", "--allow-all", script, ...args],
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`FVA failed: ${args.join(" ")}`);
  return JSON.parse(new TextDecoder().decode(stdout));
}

async function benchFva(): Promise<void> {
  const name = isSmall ? "iAF692" : "iJO1366", path = dataPath(`cobra/exact/${name}.xml.gz`);
  for (const fraction of ["0.9", "1"]) {
    const peer = await fvaOn("0", path, fraction, "highs");
    const one = await fvaOn("0", path, fraction, "1"),
      two = await fvaOn("0,1", path, fraction, "2");
    if (one.ends.join() !== two.ends.join()) throw new Error("one core and two differ");
    const disputed = one.ends.map(Number)
      .filter((end, k) => Math.abs(end - Number(peer.ends[k])) > 1e-4 * (1 + Math.abs(end)));
    report(`FVA of ${name} at fraction ${fraction}, one core`, one.seconds, "highs", peer.seconds);
    report("  one core", one.seconds, "two", two.seconds);
    console.log(`  ends on which highs differs in the first 4 digits: ${disputed.length}`);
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
