import { SaxesParser } from "npm:saxes@6.0.0";
import { type Decimal, ModelBuilder } from "../../notebook.ts";

export const HOSTILE = '<img src=x onerror="a&b">$x$\x1b';

/** The optimum is 1/3, with the first column at 1/3 and y at 0. */
export const third = new ModelBuilder().column(HOSTILE).column("y", { upper: 5 })
  .row("r", { [HOSTILE]: 3, y: "1e-9" }, { lower: 1 }).minimize({ [HOSTILE]: 1, y: 1 }).build()
  .with({ name: HOSTILE });

/** It can grow at any rate up to 3/4. */
export const cellAt = (rate: Decimal) =>
  new ModelBuilder().column("enzyme", { upper: 3 }).column("work", { lower: 4 })
    .row("dilution", { enzyme: 1, work: rate.negated() }, { lower: 0 }).build();

export function shown(value: unknown): Record<string, string> {
  return (value as Record<symbol, () => Record<string, string>>)[Symbol.for("Jupyter.display")]();
}

/** The elements of an SVG with their text. Throws unless it is well-formed XML. */
export function elementsOf(svg: string) {
  const parser = new SaxesParser();
  const elements: { name: string; attributes: Record<string, string>; text: string }[] = [];
  parser.on("opentag", ({ name, attributes }) => {
    elements.push({ name, attributes: attributes as Record<string, string>, text: "" });
  });
  parser.on("text", (text) => void (elements.at(-1)!.text += text));
  parser.write(svg).close();
  return elements;
}
