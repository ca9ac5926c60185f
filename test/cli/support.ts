// Runs the command as its own process, as a user would.
import assert from "node:assert/strict";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const MAIN = join(ROOT, "lib/cli/main.ts");
export const PERMISSIONS = ["--allow-read", "--allow-write", "--allow-env", "--allow-net"];

export const testCase = (name: string) => join(ROOT, "test/cases", name);
export const sample = (name: string) => join(ROOT, "test/samples", name);

/** Optimal at -410/3, with bread 40 and cake 50/3. */
export const BAKERY = sample("solutions/bakery.mps");

export function start(args: string[], options: Deno.CommandOptions = {}) {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", ...PERMISSIONS, MAIN, ...args],
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();
}

export async function finish(child: Deno.ChildProcess) {
  const { code, stdout, stderr } = await child.output(), decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

export function quadlp(...args: string[]) {
  return finish(start(args));
}

export async function piped(input: string, ...args: string[]) {
  const child = start(args, { stdin: "piped" });
  await new Blob([input]).stream().pipeTo(child.stdin);
  return finish(child);
}

/** The one JSON object of a run that must end with status 0. */
export async function json(...args: string[]) {
  const { code, stdout, stderr } = await quadlp(...args, "--json");
  assert.equal(code, 0, stderr);
  return JSON.parse(stdout);
}

/** Asserts status 2, no output, and one line on standard error that matches `message`. */
export async function refused(message: RegExp, ...args: string[]) {
  const { code, stdout, stderr } = await quadlp(...args);
  assert.deepEqual([code, stdout], [2, ""], stderr);
  assert.match(stderr, /^quadlp: [^\n]+\n$/);
  assert.match(stderr, message);
}

/** An empty folder that goes at the end of the block. */
export function scratch() {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "quadlp test " }));
  return {
    path,
    file: (name: string) => join(path, name),
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}
