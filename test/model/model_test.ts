import { deepEqual, equal, ok, throws } from "node:assert/strict";
import { ModelError, UnknownNameError } from "../../lib/errors.ts";
import { ModelBuilder } from "../../lib/model/builder.ts";
import { Model } from "../../lib/model/model.ts";
import { Values } from "../../lib/model/values.ts";
import { decimals } from "../support/decimals.ts";

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const refuses = (change: () => unknown, message: RegExp) =>
  throws(change, (error) => error instanceof ModelError && message.test(error.message));

const bakery = new ModelBuilder("bakery").column("bread", { upper: 40 }).column("cake")
  .row("flour", { bread: 0.5, cake: "0.2" }, { upper: 25 })
  .row("oven", { cake: 2n, bread: 0 }, { equals: 8 })
  .maximize({ bread: 3, cake: 1 }, 7).build();

Deno.test("the builder's model shows its rows and columns by name", () => {
  const { name, sense, rowCount, columnCount, entryCount, constant } = bakery;
  deepEqual([name, sense, `${constant}`], ["bakery", "maximize", "7"]);
  deepEqual([rowCount, columnCount, entryCount], [2, 2, 3]);
  deepEqual(
    plain(bakery.row("flour")),
    { name: "flour", lower: "-Infinity", upper: "25", terms: { bread: "0.5", cake: "0.2" } },
  );
  deepEqual(
    plain(bakery.column("cake")),
    { name: "cake", lower: "0", upper: "Infinity", cost: "1", terms: { flour: "0.2", oven: "2" } },
  );
});

Deno.test("the builder keeps the order of names, copies its input and can build again", () => {
  const terms = { 2: 1 }, builder = new ModelBuilder().column("2").column("1").column("__proto__");
  const first = builder.row("r", terms, { lower: 0 }).build();
  terms[2] = 9;
  const second = builder.row("s", new Map([["__proto__", 4]]), {}).build();
  deepEqual([first.columnNames, first.rowNames], [["2", "1", "__proto__"], ["r"]]);
  equal(`${second.row("r").terms[2]}`, "1");
  deepEqual(Object.keys(second.row("s").terms), ["__proto__"]);
});

Deno.test("a change makes a new model that shares the rest", () => {
  const before = plain(bakery), bounded = bakery.withBounds({ bread: { lower: 1 } });
  deepEqual(plain([bounded.columnLower, bounded.columnUpper]), [["1", "0"], ["40", "Infinity"]]);
  for (const field of ["matrix", "cost", "rowLower", "rowUpper", "columnNames"] as const) {
    ok(bounded[field] === bakery[field], field);
  }
  deepEqual(plain(bakery.withRowBounds({ oven: { upper: 9 } }).rowUpper), ["25", "9"]);
  deepEqual(plain(bakery.withCosts({ cake: 5 }).cost), ["3", "5"]);
  const aimed = bakery.withObjective({ cake: 5 });
  deepEqual(plain([aimed.cost, aimed.constant, aimed.sense]), [["0", "5"], "0", "maximize"]);
  deepEqual(plain(bakery), before);
});

Deno.test("entries are set, added and removed", () => {
  const changed = bakery.withEntries({ flour: { bread: 0, cake: "1e-300" }, oven: { bread: 4 } });
  deepEqual(plain(changed.column("bread").terms), { oven: "4" });
  deepEqual(plain(changed.column("cake").terms), { flour: "1e-300", oven: "2" });
  const grown = bakery.withRows({ cap: { terms: { cake: 1 }, upper: 5 } })
    .withColumns({ pie: { cost: 2, lower: -1, terms: { cap: 3 } } });
  deepEqual(plain(grown.row("cap").terms), { cake: "1", pie: "3" });
  deepEqual(plain([grown.cost[2], grown.columnLower[2], bakery.entryCount]), ["2", "-1", 3]);
});

Deno.test("a subclass stays itself through a change", () => {
  class Special extends Model {}
  ok(new Special(bakery).withCosts({ cake: 2 }) instanceof Special);
});

Deno.test("a bound is infinite from 1e30 exactly", () => {
  const nearly = "9".repeat(30),
    model = bakery.withBounds({ cake: { lower: -1e30, upper: nearly } });
  ok(model.columnLower[1].equals(-Infinity) && model.columnUpper[1].equals(nearly));
  refuses(() => bakery.withBounds({ cake: { lower: 1e30 } }), /"cake" is Infinity, which no value/);
});

Deno.test("bounds that passed as upper ones are checked again as lower ones", () => {
  refuses(() => bakery.with({ columnLower: bakery.columnUpper }), /lower bound of column "cake"/);
});

Deno.test("bad data are refused with their place", () => {
  refuses(() => bakery.withCosts({ cake: NaN }), /cost of column "cake" is not a number/);
  refuses(() => bakery.withCosts({ cake: Infinity }), /cost of column "cake" is infinite/);
  refuses(() => bakery.withEntries({ oven: { cake: "1e-301" } }), /"cake" in row "oven" is 1.00e/);
  refuses(() => bakery.withObjective({}, "max" as never), /sense/);
  refuses(() => bakery.withObjective({}, "minimize", Infinity), /constant is infinite/);
  refuses(() => bakery.withBounds({ cake: 4 as never }), /bounds of column "cake" must be/);
  refuses(() => bakery.withBounds({ cake: { uper: 4 } as never }), /"uper"/);
  refuses(() => bakery.withRowBounds({ oven: { equals: 1, lower: 0 } }), /row "oven" has "equals"/);
  refuses(() => bakery.withRows({ oven: { terms: {} } }), /two rows are named "oven"/);
  refuses(() => bakery.withRows({ cap: null as never }), /row "cap" must be given as/);
  refuses(() => bakery.withColumns({ pie: 4 as never }), /column "pie" must be given as .*not 4/);
  refuses(() => new ModelBuilder().column("x").column("x"), /two columns are named "x"/);
  refuses(() => new ModelBuilder().row("r", { x: 1 }, {}).build(), /unknown column "x"/);
  refuses(() => bakery.with({ cost: [] }), /expected 2 costs, found 0/);
  refuses(() => bakery.with({ cost: [1, 2] as never }), /not a Decimal/);
  refuses(() => bakery.withCosts(undefined as never), /by name/);
  refuses(() => new ModelBuilder().column(7 as never).build(), /name must be a string/);
});

Deno.test("a malformed matrix is refused", () => {
  const using = (start: number[], row: number[], value: number[]) => () => {
    const positions = { start: Int32Array.from(start), row: Int32Array.from(row) };
    return bakery.with({ matrix: { ...positions, value: decimals(value) } });
  };
  refuses(using([0, 1], [0], [1]), /expected 3 column starts/);
  refuses(using([0, 1, 1], [2], [1]), /outside the matrix/);
  refuses(using([0, 2, 2], [1, 1], [1, 1]), /given twice/);
  refuses(using([0, 1, 1], [1], [0]), /stored zero/);
  refuses(using([1, 1, 1], [0], [1]), /column starts must rise from 0/);
  refuses(using([0, 2, 1], [0], [1]), /column starts must rise from 0/);
});

Deno.test("an unknown name comes with the nearest ones", () => {
  const builder = new ModelBuilder();
  for (const name of ["ATPM", "PFK", "PFL", "EX_glc", "PGK"]) builder.column(name);
  throws(() => builder.build().column("pfk"), (error) => {
    deepEqual(error instanceof UnknownNameError && error.suggestions, ["PFK", "PFL", "PGK"]);
    return true;
  });
});

Deno.test("values go by name, in the model's order", () => {
  const long = "0.10000000000000000000001", values = new Values(bakery, "row", decimals([long, 2]));
  equal(`${values.get("flour")}`, long);
  deepEqual(plain([...values]), [["flour", long], ["oven", "2"]]);
  deepEqual([values.toNumbers(), plain(values)], [{ flour: 0.1, oven: 2 }, {
    flour: long,
    oven: "2",
  }]);
  throws(() => values.get("bread"), UnknownNameError);
});
