import assert from "node:assert/strict";
import { asksForHelp, parseArguments } from "../../lib/cli/arguments.ts";
import { choice, names, text, toggle, whole } from "../../lib/cli/flags.ts";
import { MODEL_FLAGS } from "../../lib/cli/model_flags.ts";
import { STEP_FLAGS, stepOf } from "../../lib/cli/step_flags.ts";

const flags = {
  json: toggle(""),
  output: { ...text("FILE", ""), short: "-o" },
  iterationLimit: whole(0, Infinity, ""),
  pricing: choice(["devex", "partial"], ""),
  genes: names(""),
  bound: MODEL_FLAGS.bound,
  number: STEP_FLAGS.number,
};
const parse = (...args: string[]) => parseArguments("try", { operands: ["FILE"], flags }, args);

Deno.test("flags and operands come in any order and either spelling", () => {
  assert.deepEqual(parse("--json", "-o", "a=b", "-", "--iteration-limit=1e3", "--pricing=Devex"), {
    operands: ["-"],
    flags: { json: true, output: "a=b", iterationLimit: 1000, pricing: "devex" },
  });
  assert.deepEqual(parse("/dev/stdin", "-o", "/dev/stdout"), parse("-", "-o", "-"));
  assert.deepEqual(parse("--", "--json"), { operands: ["--json"], flags: {} });
  assert.deepEqual([["f", "-h"], ["--", "-h"], ["f"]].map(asksForHelp), [true, false, false]);
});

Deno.test("lists add up, and a comma in brackets belongs to the name", () => {
  const { genes } = parse("f", "--genes", "a, x[1,2],b(c,d)", "--genes=e").flags;
  assert.deepEqual(genes, ["a", "x[1,2]", "b(c,d)", "e"]);
});

Deno.test("a bound has two ends, one, or one value for both", () => {
  const spellings = ["x=-inf:0.1", "a=b=:2", "y=1:", "z=3"].flatMap((text) => ["--bound", text]);
  const bounds = parse("f", ...spellings).flags.bound!;
  assert.deepEqual(bounds.map(({ name, lower, upper }) => `${name} ${lower} ${upper}`), [
    "x -Infinity 0.1",
    "a=b undefined 2",
    "y 1 undefined",
    "z 3 3",
  ]);
});

Deno.test("every number type has a spelling that needs no quotes", async () => {
  const spellings = {
    "float64": "float64",
    "double-double": "doubleDouble",
    "quad": "quad",
    "fixed(128)": "fixed(128)",
    "fixed:90": "fixed(90)",
    "bigFloat(113)": "bigFloat(113)",
    "bigfloat24": "bigFloat(24)",
  };
  for (const [given, name] of Object.entries(spellings)) {
    assert.equal((await stepOf(parse("f", "--number", given).flags)).number?.name, name);
  }
});

Deno.test("a slip names the flag and the cause", () => {
  const slips: [string[], RegExp][] = [
    [["f", "--jsno"], /try has no flag "--jsno" \(nearest: --json\)/],
    [["f", "--iter", "3"], /nearest: --iteration-limit/],
    [["f", "--constructor"], /has no flag/],
    [["f", "--json=no"], /--json takes no value/],
    [["f", "--output"], /--output needs a value/],
    [["f", "--output", "--json"], /--output needs a value/],
    [["f", "-o", "a", "--output", "b"], /--output is given twice/],
    [["f", "--pricing", "best"], /--pricing must be one of devex, partial, not "best"/],
    [["f", "--genes", "a,,b"], /--genes must be names/],
    [["f", "--number", "bigFloat"], /--number must be float64, .* not "bigFloat"/],
    [[], /FILE is missing/],
    [["f", "g"], /"g" is one operand too many/],
    [[""], /an operand is empty/],
  ];
  for (const text of ["", "-1", "1.5", "0x10", "1,000", "NaN", "inf"]) {
    slips.push([["f", "--iteration-limit", text], /must be a whole number of at least 0, not "/]);
  }
  for (const text of ["x", "x=", "x=:", "=1", "x=1,5", "x=1:2:3"]) {
    slips.push([["f", "--bound", text], /--bound must be of the form NAME=LO:HI/]);
  }
  for (const [args, message] of slips) {
    assert.throws(() => parse(...args), { name: "OptionError", message }, args.join(" "));
  }
});
