import { ModelError, UnknownNameError } from "../errors.ts";

const SUGGESTIONS = 3;

/** Only this much of a name is compared, which bounds the cost of a failed look-up. */
const COMPARED_LENGTH = 64;

// Models derived from one another share their arrays of names, and so share these indexes.
const indexes = new WeakMap<readonly string[], Map<string, number>>();

/** The position of each name. Throws if one stands twice; `kind` says what they name. */
export function nameIndex(names: readonly string[], kind: string): ReadonlyMap<string, number> {
  let index = indexes.get(names);
  if (index === undefined) {
    index = new Map();
    for (let position = 0; position < names.length; position++) {
      if (typeof names[position] !== "string") {
        throw new ModelError(`a ${kind}'s name must be a string, not ${names[position]}`);
      }
      index.set(names[position], position);
      if (index.size <= position) {
        throw new ModelError(`two ${kind}s are named ${JSON.stringify(names[position])}`);
      }
    }
    indexes.set(names, index);
  }
  return index;
}

/** The position of `name`, or an error that lists the nearest names. */
export function findName(names: readonly string[], kind: string, name: string): number {
  const position = nameIndex(names, kind).get(name);
  if (position !== undefined) return position;
  throw new UnknownNameError(kind, name, nearestNames(names, String(name)));
}

/** The few of `names` that the fewest edits turn into `wanted`, letter case aside. */
export function nearestNames(names: Iterable<string>, wanted: string): string[] {
  const simplified = (name: string): string => name.slice(0, COMPARED_LENGTH).toLowerCase();
  const target = simplified(wanted);
  return Array.from(names, (name) => ({ name, edits: editDistance(simplified(name), target) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, SUGGESTIONS)
    .map(({ name }) => name);
}

/** Levenshtein distance, one row of the table at a time. */
function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, k) => k);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]++;
    for (let k = 1; k <= b.length; k++) {
      const replaced = diagonal + (a[i - 1] === b[k - 1] ? 0 : 1);
      diagonal = row[k];
      row[k] = Math.min(replaced, row[k] + 1, row[k - 1] + 1);
    }
  }
  return row[b.length];
}
