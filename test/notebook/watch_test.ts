import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as q from "../../notebook.ts";
import { dataPath, dataTest } from "../support/data.ts";
import { third } from "./support.ts";

function scratch() {
  const folder = Deno.makeTempDirSync();
  return {
    checkpoint: join(folder, "basis.json"),
    [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }),
  };
}

dataTest("a solve that met its limit resumes from its checkpoint", async () => {
  using here = scratch();
  const { checkpoint } = here, model = await q.readModel(dataPath("netlib/adlittle.mps.gz"));
  const first = await q.watch(model, { checkpoint, iterationLimit: 40 });
  assert.equal(first.status, "limit");
  assert.deepEqual((await q.readBasis(checkpoint, model)).status, first.basis.status);
  assert.equal((await q.watch(model, { checkpoint })).objective.toExponential(8), "2.25494963e+5");
  assert.equal((await q.watch(model, { checkpoint })).iterations, 0);
});

Deno.test("the basis is saved along the way, so a solve that dies leaves it", async () => {
  using here = scratch();
  const { checkpoint } = here, onProgress = () => assert.fail("stopped");
  await assert.rejects(q.watch(third, { checkpoint, checkpointEvery: 0, onProgress }), /stopped/);
  assert.ok(existsSync(checkpoint));
  assert.equal((await q.watch(third, { checkpoint })).iterations, 0);
});

Deno.test("a file that is no checkpoint is kept, and a bad place fails before the solve", async () => {
  using here = scratch();
  const { checkpoint } = here;
  Deno.writeTextFileSync(checkpoint, '{"my": "notes"}');
  await assert.rejects(q.watch(third, { checkpoint }), q.FileError);
  assert.equal(Deno.readTextFileSync(checkpoint), '{"my": "notes"}');
  await assert.rejects(q.watch(third, { checkpoint: `${checkpoint}.d/x` }), /cannot write/);
  await assert.rejects(q.watch(third, { checkpointEvery: -1 }), q.OptionError);
});
