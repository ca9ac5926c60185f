// The tables of Ma and Saunders's paper.
import tables from "../../data/paper.json" with { type: "json" };
import type { Model } from "../model/model.ts";

/** A row of Table 1. */
export interface PaperOption {
  /** The option's name in MINOS. */
  readonly option: string;
  /** MINOS's own default. */
  readonly default: number;
  /** Its value in Steps 1, 2 and 3. */
  readonly steps: readonly number[];
}

/** A line of Table 3. A figure that is illegible in our copy of the paper is left out. */
export interface PaperStep {
  /** The iterations of the step. */
  readonly iterations: number;
  /** The time on a 2.93 GHz Intel i7. */
  readonly seconds?: number;
  /** The final objective, to 11 digits. */
  readonly objective: string;
  /** log10 of the largest primal infeasibility. -99 stands for an exact zero. */
  readonly logPinf?: number;
  /** log10 of the largest dual infeasibility. */
  readonly logDinf?: number;
}

/** A model's size as Table 2 counts it. */
export interface Dimensions {
  /** m, with the objective row. */
  readonly rows: number;
  /** n. */
  readonly columns: number;
  /** The nonzero entries, with those of the objective row. */
  readonly entries: number;
  /** The largest size of an entry outside the objective row. */
  readonly largestEntry: number;
}

/** What the paper reports of one model. */
export interface PaperModel extends Dimensions {
  /** The name, which `dataset` takes. */
  readonly name: string;
  /** ‖x*‖∞. */
  readonly primalNorm: number;
  /** ‖y*‖∞. */
  readonly dualNorm: number;
  /** The share of degenerate iterations in Steps 1 and 2, where the text gives one. */
  readonly degenerateShare?: number;
  /** The share of the basic variables that end on a bound, where the text gives one. */
  readonly basicOnBound?: number;
  /** Why our line of Table 2 differs, where it does. */
  readonly table2Note?: string;
  /** Why our lines of Table 3 differ, where they do. */
  readonly table3Note?: string;
  /** The three lines of Table 3. */
  readonly steps: readonly PaperStep[];
}

/** The paper's figures. */
export interface Paper {
  /** Where they are from. */
  readonly source: string;
  /** Table 1. */
  readonly options: readonly PaperOption[];
  /** Tables 2 and 3. */
  readonly models: readonly PaperModel[];
}

/** Tables 1, 2 and 3 of Ma and Saunders's paper. */
export const paper: Paper = tables;

/** The log10 by which Table 3 marks an exact zero. */
export const LOG_OF_ZERO = -99;

/** What the paper reports of the model of this name, if it is one of its 14. */
export function paperModel(name: string): PaperModel | undefined {
  return paper.models.find((model) => model.name === name);
}

export function dimensionsOf(model: Model): Dimensions {
  return {
    rows: model.rowCount + 1,
    columns: model.columnCount,
    entries: model.entryCount + model.cost.filter((cost) => !cost.isZero).length,
    largestEntry: model.matrix.value
      .reduce((largest, entry) => Math.max(largest, Math.abs(entry.toNumber())), 0),
  };
}
