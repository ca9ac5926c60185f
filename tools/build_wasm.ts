// Compiles wasm/dense.as into lib/number/simd_binary.ts. With --check, fails if that is out of date.
import asc from "npm:assemblyscript@0.28.20/asc";

const SOURCE = new URL("../wasm/dense.as", import.meta.url);
const TARGET = new URL("../lib/number/simd_binary.ts", import.meta.url);

const { error, stderr, binary } = await asc.compileString(await Deno.readTextFile(SOURCE), {
  optimizeLevel: 3,
  runtime: "stub",
  importMemory: true,
  enable: ["simd", "relaxed-simd"],
});
if (error || !binary) throw new Error(`${error?.message}\n${stderr}`);

const lines = btoa(String.fromCharCode(...binary)).match(/.{1,96}/g)!.join("\n");
const text = `// Written by \`deno task wasm\` from wasm/dense.as. Do not edit.

/** The WebAssembly module, in base 64. */
export const SIMD_BINARY = \`
${lines}
\`;
`;

if (!Deno.args.includes("--check")) await Deno.writeTextFile(TARGET, text);
else if (await Deno.readTextFile(TARGET) !== text) {
  console.error("lib/number/simd_binary.ts is out of date: run `deno task wasm`");
  Deno.exit(1);
}
