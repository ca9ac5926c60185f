import { deepEqual, equal, throws } from "node:assert/strict";
import { cobraId } from "../../lib/model/cobra_ids.ts";
import { plain, sample, toy } from "../support/networks.ts";

Deno.test("look-up takes the file's ids and COBRApy's", async () => {
  const model = await toy();
  deepEqual([model.columnIndex("R_FAST"), model.columnIndex("FAST")], [2, 2]);
  deepEqual([model.row("b_c").name, model.geneId("g1")], ["M_b_c", "G_g1"]);
  equal((await sample("toy.json")).column("R_FAST").name, "FAST");
  equal(cobraId("R_EX_glc__D__40__e__41__", "reaction"), "EX_glc__D(e)");
  equal(cobraId("G_26__SBML_DOT__1", "gene"), "26.1");
});

Deno.test("the file's own id wins, and a short id that two share is not guessed", async () => {
  equal((await sample("toy-fbc2.xml", ["R_SLOW", "FAST"])).columnIndex("FAST"), 3);
  const model = await sample("toy-fbc2.xml", ["R_SLOW", "R_FAS__84__"]);
  throws(() => model.column("FAST"), /nearest: "R_FAST", "R_FAS__84__"/);
});

Deno.test("an unknown id gets the nearest ones", async () => {
  const model = await toy();
  throws(() => model.withoutReactions(["fasd"]), /unknown reaction "fasd" \(nearest: "R_FAST"/);
  throws(() => model.withoutGenes(["tt"]), /unknown gene "tt" \(nearest: "G_t"/);
  throws(() => model.withoutGenes("t" as never), /must be an array/);
});

Deno.test("a gene closes the reactions that cannot do without it, and knockouts add up", async () => {
  const model = await toy();
  deepEqual(model.reactionsNeeding(["g1"]), []);
  deepEqual(model.reactionsNeeding(["g3"]), ["R_SLOW"]);
  const double = model.withoutGenes(["g1"]).withoutGenes(["g3"]);
  deepEqual(plain(double.columnUpper.slice(1, 5)), ["1000", "0", "0", "1000"]);
  deepEqual(double.absentGenes, ["G_g1", "G_g3"]);
  equal(double.matrix, model.matrix);
});

Deno.test("a medium sets uptakes, closes the rest, and leaves secretion alone", async () => {
  const model = await toy();
  deepEqual(plain(model.withMedium({ ...model.medium, EX_a_e: "2.5" }).medium), {
    R_EX_a_e: "2.5",
  });
  const { lower, upper } = model.withMedium({}).column("EX_a_e");
  deepEqual(plain([lower, upper]), ["0", "1000"]);
  throws(() => model.withMedium({ UPKEEP: 1 }), /not an exchange/);
  throws(() => model.withMedium({ EX_a_e: -10 }), /no negatives/);
});

Deno.test("an exchange that is written as a source takes up with a positive flux", async () => {
  const model = await sample("toy.json", ['{"a_e": -1}', '{"a_e": 1}'], ["EX_a_e", "feed"]);
  deepEqual(plain(model.medium), { feed: "1000" });
  equal(model.withMedium({ feed: 3 }).column("feed").upper.toString(), "3");
});
