// The batch script under the variables that Slurm sets, without Slurm.
import assert from "node:assert/strict";
import { join } from "node:path";
import { finish, json, MAIN, PERMISSIONS, ROOT, sample, scratch } from "../cli/support.ts";

const TOY = sample("biology/toy.json");

Deno.test("the tasks of an array leave journals that merge into the whole screen", async () => {
  using folder = scratch();
  const QUADLP = folder.file("quadlp"), results = folder.file("results");
  const shim = `#!/bin/sh\nexec '${Deno.execPath()}' run ${PERMISSIONS.join(" ")} '${MAIN}' "$@"\n`;
  await Deno.writeTextFile(QUADLP, shim, { mode: 0o755 });
  const task = (SLURM_ARRAY_TASK_ID: string) =>
    finish(new Deno.Command(join(ROOT, "examples/screen.sbatch"), {
      args: [results, "2", "knockout", TOY, "--genes"],
      env: { QUADLP, SLURM_ARRAY_TASK_ID },
      stdout: "piped",
      stderr: "piped",
    }).spawn());

  const runs = await Promise.all(["1", "2", "3", ""].map(task));
  assert.deepEqual(runs.map(({ code }) => code), [0, 0, 2, 2]);
  assert.match(runs[0].stdout, /^status +complete\n/);
  const journals = Array.from(Deno.readDirSync(results), ({ name }) => join(results, name));
  assert.deepEqual(await json("merge", ...journals), await json("knockout", TOY, "--genes"));
});
