// How a command gets its model: from a file, with the changes that the flags ask for.
import { readModel } from "../formats/read_model.ts";
import type { Bounds } from "../model/bounds.ts";
import { Decimal } from "../model/decimal.ts";
import type { Model } from "../model/model.ts";
import { choice, decimal, type Flag, type Given, names, text, toggle } from "./flags.ts";

/** `NAME=LOW:HIGH`, where either end may be left out, or `NAME=VALUE` for both ends. */
export interface NamedRange extends Pick<Bounds, "lower" | "upper"> {
  readonly name: string;
}

function ranges(placeholder: string, help: string): Flag<NamedRange[]> {
  const parse = (given: string): NamedRange[] | undefined => {
    const [, name, low, high = low] = /^(.+)=([^=:]*)(?::([^=:]*))?$/s.exec(given) ?? [];
    if (name === undefined || low + high === "") return undefined;
    const [lower, upper] = [low, high].map((end) => Decimal.parse(end));
    return (low && !lower) || (high && !upper) ? undefined : [{ name, lower, upper }];
  };
  return { help, placeholder, repeats: true, expected: `of the form ${placeholder}`, parse };
}

export const CHANGE_FLAGS = {
  objective: text("COLUMN", "make one column or reaction the objective"),
  maximize: toggle("maximise, whatever the file says"),
  minimize: toggle("minimise, whatever the file says"),
  bound: ranges("NAME=LO:HI", "change a column's bounds; an end left out stays; may be repeated"),
  couple: ranges("A/B=LO:HI", "hold flux A between LO and HI times flux B; may be repeated"),
  withoutGenes: names("knock out these genes first"),
  rate: decimal(
    "a finite number of at least 0",
    (rate) => rate.isFinite && rate.sign >= 0,
    "the growth rate at which an ME model is evaluated (0.1)",
  ),
};

export const MODEL_FLAGS = {
  from: choice(["mps", "free-mps", "fixed-mps", "lp", "sbml", "json"], "read the model as"),
  ...CHANGE_FLAGS,
};

/** The sentence of the help about a command's FILE. */
export const ABOUT_FILE =
  "FILE is MPS, LP, SBML, JSON or GDX, plain or gzip: a path, a URL, or - for standard input.";

export async function loadModel(file: string, flags: Given<typeof MODEL_FLAGS>): Promise<Model> {
  const model = await readModel(file, { format: flags.from });
  if (!Object.keys(CHANGE_FLAGS).some((key) => key in flags)) return model;
  return (await import("./change_model.ts")).changeModel(model, flags);
}
