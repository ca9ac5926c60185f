// The examples of the README and the guide, run as a reader would run them.
import { equal, match, ok } from "node:assert/strict";
import { existsSync } from "node:fs";

const ROOT = new URL("../", import.meta.url);
const read = (page: string) => Deno.readTextFileSync(new URL(page, ROOT));

/** What a page's TypeScript blocks print, as one program. */
async function output(page: string) {
  const blocks = Array.from(read(page).matchAll(/```ts\n(.*?)```/gs), ([, code]) => code);
  const program = blocks.join("").replace(/"\.+\/mod\.ts"/, `"${new URL("mod.ts", ROOT)}"`);
  const path = await Deno.makeTempFile({ suffix: ".ts" });
  await Deno.writeTextFile(path, program);
  const args = ["run", "--quiet", "--check", "--allow-read", path], env = { NO_COLOR: "1" };
  const ran = await new Deno.Command(Deno.execPath(), { args, env, cwd: ROOT }).output();
  await Deno.remove(path);
  ok(ran.success, new TextDecoder().decode(ran.stderr));
  return new TextDecoder().decode(ran.stdout).trim();
}

Deno.test("the README's example prints what its comment says, which is 10/7", async () => {
  const printed = await output("README.md");
  equal(printed, `optimal 1.${"428571".repeat(5).slice(0, 29)}`);
  ok(read("README.md").includes(`// ${printed}\n`));
});

Deno.test("the guide runs from top to bottom", async () => {
  // 40 loaves leave 5 of flour, for 50/3 cakes.
  match(await output("docs/guide.md"), /^optimal 136\.6{26}7\n16\.666.*\noptimal$/s);
});

Deno.test("every link between the pages leads to a file", () => {
  const docs = Array.from(Deno.readDirSync(new URL("docs", ROOT)), ({ name }) => `docs/${name}`);
  for (const page of ["README.md", ...docs.filter((name) => name.endsWith(".md"))]) {
    for (const [, target] of read(page).matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)) {
      ok(existsSync(new URL(target, new URL(page, ROOT))), `${page} links to ${target}`);
    }
  }
});
