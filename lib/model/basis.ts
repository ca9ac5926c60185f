import { ModelError, OptionError } from "../errors.ts";
import type { Model } from "./model.ts";
import { findName, nameIndex } from "./names.ts";

// The variables of a model are its n columns and then its m rows. A row's value is its activity,
// so a row AT_UPPER has Ax equal to the row's upper bound.
export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
/** Nonbasic and held at zero: it has no bound, or an unfinished primal simplex has not moved it. */
export const AT_ZERO = 3;

/** Where a variable stands in a basis. A nonbasic variable with no bound is held at "zero". */
export type BasisStatus = "basic" | "lower" | "upper" | "zero";
const STATUS_NAMES: readonly BasisStatus[] = ["basic", "lower", "upper", "zero"];
const STATUS_LETTERS = "BLUZ";

/** A basis as JSON. */
export interface BasisJson {
  /** Marks the object as a basis. */
  readonly format: "quadlp-basis";
  /** The version of this layout. */
  readonly version: 1;
  /** The columns' names. */
  readonly columns: readonly string[];
  /** The rows' names. */
  readonly rows: readonly string[];
  /** A letter for each column and then each row: Basic, Lower, Upper or Zero. */
  readonly status: string;
}

/**
 * A vertex, told by which variables are basic and at which bound the others rest. It is all that a
 * warm start needs, and it carries over by name to a model that has gained or lost rows or columns.
 *
 * @example
 * ```ts
 * import { parseModel, solve } from "../../mod.ts";
 *
 * const model = await parseModel("Maximize\n 3 x\nSubject To\n cap: 0.1 x <= 4\nEnd");
 * const { basis } = await solve(model);
 * const dearer = await solve(model.withCosts({ x: 5 }), { basis });
 * console.log(basis.column("x"), dearer.iterations); // basic 0
 * ```
 */
export class Basis {
  /** The columns' names. */
  readonly columnNames: readonly string[];
  /** The rows' names. */
  readonly rowNames: readonly string[];
  /** For each column and then each row: 0 basic, 1 at lower, 2 at upper, 3 free at zero. */
  readonly status: Uint8Array;

  /** A basis over the names of `model`. It keeps `status`, which must not change afterwards. */
  constructor(model: Pick<Model, "columnNames" | "rowNames">, status: Uint8Array) {
    const expected = model.columnNames.length + model.rowNames.length;
    if (status.length !== expected || status.some((code) => code > AT_ZERO)) {
      throw new ModelError(`a basis needs a status from 0 to 3 for each of ${expected} variables`);
    }
    this.columnNames = model.columnNames;
    this.rowNames = model.rowNames;
    this.status = status;
  }

  /** Reads what {@linkcode Basis.toJSON} wrote. */
  static fromJSON(json: unknown): Basis {
    if (typeof json === "string") throw new ModelError("a basis's text needs JSON.parse first");
    const { format, version, columns, rows, status } = (json ?? {}) as Partial<BasisJson>;
    if (format !== "quadlp-basis") throw new ModelError("this is not a quadlp basis");
    if (typeof version !== "number") throw new ModelError("the basis's version is not a number");
    if (version !== 1) throw new ModelError(`basis version ${version} needs a newer quadlp`);
    if (!isNames(columns) || !isNames(rows) || typeof status !== "string") {
      throw new ModelError("the basis lacks its columns, rows or status");
    }
    const codes = Uint8Array.from(status, (letter) => STATUS_LETTERS.indexOf(letter));
    if (codes.some((code) => code >= STATUS_LETTERS.length)) {
      throw new ModelError(`the basis's status may hold only the letters ${STATUS_LETTERS}`);
    }
    return new Basis({ columnNames: columns, rowNames: rows }, codes);
  }

  /** Where a column stands. */
  column(name: string): BasisStatus {
    return STATUS_NAMES[this.status[findName(this.columnNames, "column", name)]];
  }

  /** Where a row's activity stands. */
  row(name: string): BasisStatus {
    const position = this.columnNames.length + findName(this.rowNames, "row", name);
    return STATUS_NAMES[this.status[position]];
  }

  /**
   * A new array of statuses in the order of `model`, in which a new row is basic and a new column
   * is not. The solver mends a wrong number of basic variables.
   */
  statusFor(model: Pick<Model, "columnNames" | "rowNames">): Uint8Array {
    const { columnNames, rowNames } = model;
    if (columnNames === this.columnNames && rowNames === this.rowNames) return this.status.slice();
    const columns = nameIndex(this.columnNames, "column"), rows = nameIndex(this.rowNames, "row");
    if (columnNames.length > 0 && columns.size > 0 && !columnNames.some((j) => columns.has(j))) {
      throw new OptionError("the basis is from another model: they have no column name in common");
    }
    const status = new Uint8Array(columnNames.length + rowNames.length);
    columnNames.forEach((name, j) => {
      status[j] = columns.has(name) ? this.status[columns.get(name)!] : AT_LOWER;
    });
    rowNames.forEach((name, i) => {
      const known = rows.has(name) ? this.status[columns.size + rows.get(name)!] : BASIC;
      status[columnNames.length + i] = known;
    });
    return status;
  }

  /** The basis in a form that `JSON.stringify` and `postMessage` can carry. */
  toJSON(): BasisJson {
    return {
      format: "quadlp-basis",
      version: 1,
      columns: this.columnNames,
      rows: this.rowNames,
      status: Array.from(this.status, (code) => STATUS_LETTERS[code]).join(""),
    };
  }
}

function isNames(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((name) => typeof name === "string");
}
