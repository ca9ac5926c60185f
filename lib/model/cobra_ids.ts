// SBML ids carry a prefix and escape odd characters. COBRApy undoes both, and users know its ids.
import { UnknownNameError } from "../errors.ts";
import { nameIndex, nearestNames } from "./names.ts";

/** What an id names. */
export type IdKind = "reaction" | "metabolite" | "gene";

const PREFIXES: Readonly<Record<IdKind, string>> = { reaction: "R_", metabolite: "M_", gene: "G_" };
const LAST_CODE_POINT = 0x10ffff;

/** Stands for a short id that two of the file's ids share. */
const AMBIGUOUS = -1;

const shortIndexes = new WeakMap<readonly string[], Map<string, number>>();

/** The id as COBRApy shows it: `R_EX_glc__40__e__41__` is `EX_glc(e)`. */
export function cobraId(id: string, kind: IdKind): string {
  const bare = id.startsWith(PREFIXES[kind]) ? id.slice(2) : id;
  return bare.replaceAll("__SBML_DOT__", ".").replace(
    /__(\d+)__/g,
    (escape, code) => code <= LAST_CODE_POINT ? String.fromCodePoint(Number(code)) : escape,
  );
}

/** The position of `id`, spelled the file's way or COBRApy's. The file's own spelling wins. */
export function findId(ids: readonly string[], kind: IdKind, id: string): number {
  const exact = nameIndex(ids, kind).get(id);
  if (exact !== undefined) return exact;
  const index = shortIndex(ids, kind), short = cobraId(String(id), kind);
  const position = index.get(id) ?? index.get(short) ?? AMBIGUOUS;
  if (position !== AMBIGUOUS) return position;
  const nearest = nearestNames(index.keys(), short)
    .flatMap((near) => ids.filter((known) => cobraId(known, kind) === near));
  throw new UnknownNameError(kind, id, nearest);
}

function shortIndex(ids: readonly string[], kind: IdKind): ReadonlyMap<string, number> {
  let index = shortIndexes.get(ids);
  if (index === undefined) {
    index = new Map();
    for (const [position, id] of ids.entries()) {
      const short = cobraId(id, kind);
      index.set(short, index.has(short) ? AMBIGUOUS : position);
    }
    shortIndexes.set(ids, index);
  }
  return index;
}
