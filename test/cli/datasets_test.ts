import assert from "node:assert/strict";
import { dataPath, dataTest } from "../support/data.ts";
import { BAKERY, json, quadlp, refused, sample, scratch } from "./support.ts";

Deno.test("dataset lists the catalog, prints a path, and says what to fetch", async () => {
  using cache = scratch();
  const where = ["--folder", sample("solutions"), "--cache", cache.path, "--offline"];
  assert.match((await quadlp("dataset")).stdout, /^pilot87 +\S/m);
  assert.equal((await quadlp("dataset", "bakery", ...where)).stdout, `${BAKERY}\n`);
  await refused(/pilot4 is not on this computer.*Fetch https:/, "dataset", "pilot4", ...where);
});

dataTest("reproduce puts our objective beside the paper's", async () => {
  const args = ["reproduce", "de080285", "--folder", dataPath("meszaros"), "--offline"];
  const { code, stdout } = await quadlp(...args, "--live");
  assert.equal(code, 0);
  assert.match(stdout, /Table 1.*Table 2.*Table 3/s);
  assert.match(stdout, /(?:1\.3924732864e\+0?1.*){3}/);
  assert.equal((await json(...args, "--recorded")).models[0].name, "de080285");
});
