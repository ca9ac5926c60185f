// The notebook library in the real Deno kernel, through the task that executes notebooks.
import assert from "node:assert/strict";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = new URL("../../", import.meta.url);

async function runTool(tool: string, args: string[], env: Record<string, string> = {}) {
  const script = fileURLToPath(new URL(`tools/${tool}`, root));
  const { code, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-all", script, ...args],
    env: { QUADLP_OFFLINE: "1", ...env },
  }).output();
  return { code, log: new TextDecoder().decode(stderr) };
}

async function execute(sources: string[]) {
  const folder = Deno.makeTempDirSync(), file = join(folder, "test.ipynb");
  const cells = sources.map((source) => (
    { cell_type: "code", metadata: {}, source, outputs: [], execution_count: null }
  ));
  try {
    Deno.writeTextFileSync(
      file,
      JSON.stringify({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells }),
    );
    const result = await runTool("run_notebooks.ts", ["--write", file]);
    const written: { outputs: { data: Record<string, string[]> }[] }[] =
      JSON.parse(Deno.readTextFileSync(file)).cells;
    return { ...result, outputs: written.map(({ outputs }) => outputs.map(({ data }) => data)) };
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

Deno.test("imported over HTTP, the library displays, plots and updates in place", async () => {
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url),
      kind = pathname.endsWith(".ts") ? "typescript" : "json";
    const headers = { "content-type": `application/${kind}` };
    return new Response(Deno.readFileSync(new URL(`.${pathname}`, root)), { headers });
  });
  const address = `http://127.0.0.1:${server.addr.port}/notebook.ts`;
  const { code, log, outputs } = await execute([
    `import * as q from "${address}";`,
    'await q.watch(new q.ModelBuilder().column("x", { lower: 2 }).minimize({ x: 3 }).build())',
    'q.plotAccuracy(await q.recordedRun("pilot4"))',
    'const tell = q.progress(); for (const total of [1, 2]) tell({ id: "", done: total, total, seconds: 0 });',
    ...Array.from({ length: 30 }, (_, k) => `${k}`),
  ]);
  assert.equal(code, 0, log);
  assert.deepEqual(outputs[1].map(Object.keys), [["text/html", "text/plain"]]);
  assert.match(outputs[1][0]["text/plain"].join(""), /objective +6/);
  assert.match(outputs[2][0]["image/svg+xml"].join(""), /pilot4: accuracy/);
  assert.match(outputs[3].map((data) => data["text/plain"]).join("\n"), /^█+ 2 of 2, 0.0 s$/);
  assert.deepEqual(outputs.slice(4).map(({ length }) => length), Array(30).fill(1));
});

Deno.test("an error, a path or a large output fails a notebook, which stays as it was", async () => {
  const display = '({ [Symbol.for("Jupyter.display")]() { throw new Error("no form"); } })';
  for (
    const [source, message] of [
      ['throw new Error("broken")', /broken/],
      [display, /no form/],
      [JSON.stringify(fileURLToPath(root)), /holds the path/],
      ['console.log("x".repeat(1e6))', /bytes/],
    ] as const
  ) {
    const { code, log, outputs } = await execute([source]);
    assert.deepEqual([code, outputs], [1, [[]]]);
    assert.match(log, message);
  }
});

Deno.test("the Jupyter task says how to install it, or registers the kernel and opens it", async () => {
  const folder = Deno.makeTempDirSync(),
    env = { PATH: folder, HOME: folder, XDG_DATA_HOME: folder };
  try {
    assert.match((await runTool("jupyter.ts", [], env)).log, /pipx install jupyterlab/);
    Deno.writeTextFileSync(join(folder, "jupyter-lab"), '#!/bin/sh\necho "$@" >&2', {
      mode: 0o755,
    });
    const { code, log } = await runTool("jupyter.ts", ["--no-browser"], env);
    assert.equal(code, 0, log);
    assert.match(log, /notebooks --no-browser/);
    assert.match(
      Deno.readTextFileSync(join(folder, "jupyter/kernels/deno/kernel.json")),
      /--kernel/,
    );
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});
