import { pathToFileURL } from "node:url";
import { installCommand, newUser, useCommand, useInNotebook, useInScript } from "./support.ts";

Deno.test("a clone from a git URL", async (t) => {
  using user = await newUser();
  await user.run("git", "clone", pathToFileURL(user.source).href, "quadlp");

  await t.step("in a script", () => useInScript(user, "./quadlp/mod.ts", "--check"));
  await t.step("in a notebook", () => useInNotebook(user, "./quadlp/notebook.ts"));
  await t.step("as a command", () => installCommand(user, "quadlp/lib/cli/main.ts"));
  await t.step(
    "as a task",
    () => useCommand(user, "deno", "task", "--config", "quadlp/deno.json", "quadlp"),
  );
});
