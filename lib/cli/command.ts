import type { Flags, Given } from "./flags.ts";

/** The exit statuses. "infeasible" and "unbounded" are answers. 70 is EX_SOFTWARE of sysexits.h. */
export const EXIT = { answer: 0, limit: 1, badInput: 2, bug: 70 } as const;

/** What a file in commands/ exports as `command`. */
export interface Command<F extends Flags = Flags> {
  /** As the help shows them: "FILE" is needed, "[FILE]" is not, and "FILE..." may be repeated. */
  readonly operands: readonly string[];
  readonly flags: F;
  /** A few lines for the help. */
  readonly description: string;
  /** Gives the exit status. */
  run(operands: readonly string[], flags: Given<F>): Promise<number>;
}

/** Lets the types of the flags' values follow from their definitions. */
export function defineCommand<F extends Flags>(command: Command<F>): Command<F> {
  return command;
}

interface Entry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Only the command that is asked for is loaded, which keeps a small solve quick. */
export const COMMANDS: Readonly<Record<string, Entry>> = {
  solve: {
    summary: "Solve a linear program or a flux balance model",
    load: () => import("./commands/solve.ts"),
  },
  info: {
    summary: "Show a model's dimensions and the sizes of its data",
    load: () => import("./commands/info.ts"),
  },
  convert: {
    summary: "Write a model as MPS or LP",
    load: () => import("./commands/convert.ts"),
  },
  verify: {
    summary: "Check a solution from any solver exactly",
    load: () => import("./commands/verify.ts"),
  },
  pfba: {
    summary: "Find the optimal fluxes of least total size",
    load: () => import("./commands/pfba.ts"),
  },
  fva: {
    summary: "Find the least and greatest flux of each reaction",
    load: () => import("./commands/fva.ts"),
  },
  knockout: {
    summary: "Find the growth without each reaction or gene",
    load: () => import("./commands/knockout.ts"),
  },
  merge: {
    summary: "Join the journals of a screen's shards",
    load: () => import("./commands/merge.ts"),
  },
  growth: {
    summary: "Find the greatest growth rate of an ME model",
    load: () => import("./commands/growth.ts"),
  },
  dataset: {
    summary: "List the public models, or fetch some and print their paths",
    load: () => import("./commands/dataset.ts"),
  },
  reproduce: {
    summary: "Print the paper's Tables 1, 2 and 3 beside our own figures",
    load: () => import("./commands/reproduce.ts"),
  },
};
