// The one place that knows the XML parser. It expands no entity but XML's own, and fetches nothing.
import { SaxesParser } from "npm:saxes@6.0.0";
import type { Cursor } from "./cursor.ts";
import { LIMITS, theLimitOf } from "./limits.ts";

/** An element. Its name and those of its attributes are without their namespace prefixes. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly line: number;
  readonly children: XmlElement[];
  /** The text before the first child. */
  text: string;
  /** The text between this element's end and the next tag. */
  tail: string;
}

/** Says whether to keep an element, given the kept elements round it, outermost first. */
export type XmlFilter = (name: string, ancestors: readonly XmlElement[]) => boolean;

/** Streams a document, and gives its root with the elements that `keep` wants. */
export async function readXml(
  chunks: AsyncIterable<string>,
  cursor: Cursor,
  keep: XmlFilter,
): Promise<XmlElement> {
  const parser = new SaxesParser(), open: XmlElement[] = [];
  let root: XmlElement | undefined, skippedDepth = 0, blankLines = 0;
  const fail = (reason: string): never => cursor.fail(reason, parser.line + blankLines);
  const addText = (text: string): void => {
    if (skippedDepth > 0 || open.length === 0 || text.trim() === "") return;
    const parent = open.at(-1)!, sibling = parent.children.at(-1);
    if (sibling === undefined) parent.text += text;
    else sibling.tail += text;
  };

  parser.on(
    "error",
    ({ message }) => fail(`this is not valid XML: ${message.replace(/^[\d:]+ /, "")}`),
  );
  parser.on("doctype", (doctype) => {
    if (doctype.includes("[")) fail("a DOCTYPE with declarations of its own is not supported");
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    if (open.length + skippedDepth === LIMITS.nesting) {
      fail(`the elements are past ${theLimitOf(LIMITS.nesting, "levels of nesting")}`);
    }
    if (skippedDepth > 0 || !keep(localName(tag.name), open)) return void skippedDepth++;
    const element = toElement(tag.name, tag.attributes, parser.line + blankLines);
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on("closetag", () => skippedDepth > 0 ? skippedDepth-- : open.pop());

  let atStart = true;
  for await (const chunk of chunks) {
    // XML allows nothing before its declaration, but editors leave blank lines there.
    const text: string = atStart ? chunk.trimStart() : chunk;
    blankLines += chunk.slice(0, chunk.length - text.length).split("\n").length - 1;
    atStart &&= text === "";
    parser.write(text);
  }
  if (open.length > 0) fail(`the file is cut short: <${open.at(-1)!.name}> is never closed`);
  parser.close();
  return root!;
}

function toElement(name: string, given: Record<string, string>, line: number): XmlElement {
  const attributes = new Map<string, string>();
  for (const key in given) if (!key.startsWith("xmlns")) attributes.set(localName(key), given[key]);
  return { name: localName(name), attributes, line, children: [], text: "", tail: "" };
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The elements that a path of names leads to from `parent`, in the document's order. */
export function select(parent: XmlElement, ...path: string[]): XmlElement[] {
  let found = [parent];
  for (const name of path) {
    const next: XmlElement[] = [];
    for (const { children } of found) {
      for (const child of children) if (child.name === name) next.push(child);
    }
    found = next;
  }
  return found;
}

/** An attribute that the element must have. It moves the cursor to the element. */
export function required(element: XmlElement, attribute: string, cursor: Cursor): string {
  cursor.line = element.line;
  return element.attributes.get(attribute) ||
    cursor.fail(`<${element.name}> lacks the attribute "${attribute}"`);
}
