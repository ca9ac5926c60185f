// Which parts of SBML are read, which cannot change a flux, and so which must be refused.
import type { Cursor } from "./cursor.ts";
import { quoted } from "./printable.ts";
import { readXml, select, type XmlElement } from "./xml.ts";

const RULE_PARTS = ["and", "or", "geneProductRef", "gene"];

/** The children that each element may have. Any other is refused by name. */
const CHILDREN: ReadonlyMap<string, readonly string[]> = new Map(Object.entries({
  sbml: ["model"],
  model: [
    "listOfSpecies",
    "listOfParameters",
    "listOfInitialAssignments",
    "listOfRules",
    "listOfReactions",
    "listOfFluxBounds",
    "listOfObjectives",
    "listOfGeneProducts",
    "listOfConstraints",
    "listOfEvents",
  ],
  listOfSpecies: ["species"],
  listOfParameters: ["parameter"],
  listOfLocalParameters: ["localParameter"],
  listOfInitialAssignments: ["initialAssignment"],
  initialAssignment: ["math"],
  listOfRules: ["assignmentRule"],
  assignmentRule: ["math"],
  listOfReactions: ["reaction"],
  reaction: ["listOfReactants", "listOfProducts", "kineticLaw", "geneProductAssociation"],
  listOfReactants: ["speciesReference"],
  listOfProducts: ["speciesReference"],
  speciesReference: ["stoichiometryMath"],
  stoichiometryMath: ["math"],
  kineticLaw: ["math", "listOfParameters", "listOfLocalParameters"],
  listOfFluxBounds: ["fluxBound"],
  listOfObjectives: ["objective"],
  objective: ["listOfFluxObjectives", "listOfFluxes"],
  listOfFluxObjectives: ["fluxObjective"],
  listOfFluxes: ["fluxObjective"],
  listOfGeneProducts: ["geneProduct"],
  listOfGeneAssociations: ["geneAssociation"],
  geneAssociation: RULE_PARTS,
  geneProductAssociation: RULE_PARTS,
  and: RULE_PARTS,
  or: RULE_PARTS,
}));

/** These describe, group or draw the network. A function is refused where a value calls it. */
const DESCRIPTIVE = new Set([
  "notes",
  "annotation",
  "listOfUnitDefinitions",
  "listOfCompartments",
  "listOfCompartmentTypes",
  "listOfSpeciesTypes",
  "listOfFunctionDefinitions",
  "listOfModifiers",
  "listOfGroups",
  "listOfLayouts",
  "listOfPorts",
]);

/** Elements whose content follows rules of its own. */
const FOREIGN = new Set(["math", "notes"]);

/** Reads an SBML document, and gives its `<model>` with the parts that bear on fluxes and genes. */
export async function readSbmlDocument(
  chunks: AsyncIterable<string>,
  cursor: Cursor,
): Promise<XmlElement> {
  const root = await readXml(chunks, cursor, isKept);
  cursor.line = root.line;
  if (root.name !== "sbml") cursor.fail(`this is not SBML: its root is ${quoted(root.name)}`);
  if (root.attributes.get("level") === "1") cursor.fail("SBML level 1 is not supported");
  refuseUnsupported(root, cursor);
  const models = select(root, "model");
  if (models.length !== 1) cursor.fail(`expected one <model>, found ${models.length}`);
  return models[0];
}

/** Before fbc 2, gene rules stood in a reaction's notes or in the model's annotation. */
function isKept(name: string, ancestors: readonly XmlElement[]): boolean {
  const parent = ancestors.at(-1)?.name;
  if (parent === undefined) return true;
  if (parent === "annotation") return name === "listOfGeneAssociations";
  if (name === "annotation") return parent === "model";
  if (name === "notes") return parent === "reaction";
  return !DESCRIPTIVE.has(name);
}

function refuseUnsupported(element: XmlElement, cursor: Cursor): void {
  for (const attribute of ["conversionFactor", "reaction2"]) {
    if (!element.attributes.has(attribute)) continue;
    cursor.fail(`the attribute ${attribute} of <${element.name}> is not supported`, element.line);
  }
  for (const child of element.children) {
    const isKnown = DESCRIPTIVE.has(child.name) || element.name === "annotation" ||
      CHILDREN.get(element.name)?.includes(child.name);
    if (!isKnown) cursor.fail(`<${child.name}> in <${element.name}> is not supported`, child.line);
    if (!FOREIGN.has(child.name)) refuseUnsupported(child, cursor);
  }
}
