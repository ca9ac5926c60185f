import { join } from "node:path";
import { installCommand, newUser, useInNotebook, useInScript } from "./support.ts";

/** Serves a folder on loopback as GitHub serves raw files: all as plain text. */
function serve(folder: string) {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async ({ url }) => {
    const bytes = await Deno.readFile(join(folder, new URL(url).pathname)).catch(() => null);
    const headers = { "content-type": "text/plain; charset=utf-8" };
    return new Response(bytes, { status: bytes ? 200 : 404, headers });
  });
}

Deno.test("imports from an HTTP address", async (t) => {
  using user = await newUser();
  await using server = serve(user.source);
  const host = `127.0.0.1:${server.addr.port}`, permission = `--allow-import=${host}`;

  await t.step(
    "in a script",
    () => useInScript(user, `http://${host}/mod.ts`, permission, "--check"),
  );
  await t.step("in a notebook", () => useInNotebook(user, `http://${host}/notebook.ts`));
  await t.step(
    "as a command",
    () => installCommand(user, `http://${host}/lib/cli/main.ts`, permission),
  );
});
