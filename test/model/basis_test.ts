import { deepEqual, equal, throws } from "node:assert/strict";
import { ModelError, OptionError, UnknownNameError } from "../../lib/errors.ts";
import { Basis } from "../../lib/model/basis.ts";

const names = { columnNames: ["x", "y", "z"], rowNames: ["x", "s"] };
const basis = new Basis(names, Uint8Array.of(0, 2, 3, 1, 0));

Deno.test("a basis tells a row from a column of the same name", () => {
  deepEqual(names.columnNames.map((name) => basis.column(name)), ["basic", "upper", "zero"]);
  deepEqual(names.rowNames.map((name) => basis.row(name)), ["lower", "basic"]);
  throws(() => basis.row("y"), UnknownNameError);
});

Deno.test("it carries over by name, with new rows basic and new columns not", () => {
  const changed = { columnNames: ["y", "new", "x"], rowNames: ["new", "x"] };
  deepEqual([...basis.statusFor(changed)], [2, 1, 0, 0, 1]);
  basis.statusFor(names).fill(1);
  equal(basis.column("x"), "basic");
  throws(() => basis.statusFor({ columnNames: ["other"], rowNames: ["s"] }), OptionError);
});

const stored = {
  format: "quadlp-basis",
  version: 1,
  columns: ["x", "y", "z"],
  rows: ["x", "s"],
  status: "BUZLB",
};

Deno.test("version 1 of its JSON is written and read", () => {
  deepEqual(JSON.parse(JSON.stringify(basis)), stored);
  deepEqual(Basis.fromJSON(stored), basis);
});

Deno.test("damaged JSON is refused", () => {
  const damage = [{ format: "x" }, { rows: [1] }, { status: "BUZL" }, { status: "BUZL?" }];
  for (const change of damage) throws(() => Basis.fromJSON({ ...stored, ...change }), ModelError);
  throws(() => Basis.fromJSON({ ...stored, version: 2 }), /newer quadlp/);
  throws(() => Basis.fromJSON({ ...stored, version: "1" }), /version is not a number/);
  throws(() => Basis.fromJSON({ ...stored, status: "buzlb" }), /only the letters BLUZ/);
  throws(() => Basis.fromJSON(null), ModelError);
});
