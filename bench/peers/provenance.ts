import { cpus } from "node:os";
import { works } from "./process.ts";
import type { Comparison } from "./result_file.ts";

const git = ["-C", import.meta.dirname!];

/** The commit, marked if the library differs from it. */
function commit(): string {
  if (!works("git", ...git, "rev-parse", "HEAD")) return "an unknown commit";
  const args = [...git, "rev-parse", "--short", "HEAD"];
  const hash = new TextDecoder().decode(new Deno.Command("git", { args }).outputSync().stdout);
  return hash.trim() +
    (works("git", ...git, "diff", "--quiet", "HEAD", "--", ":/lib") ? "" : "+changes");
}

/** When, of what and on what a measurement is made. */
export function provenance(): Pick<Comparison, "date" | "commit" | "hardware"> {
  const processor = cpus()[0]?.model.trim() ?? "unknown processor";
  const system = `${Deno.build.os}, Deno ${Deno.version.deno}`;
  const date = new Date().toISOString().slice(0, 10);
  return { date, commit: commit(), hardware: `${processor}, ${system}` };
}
