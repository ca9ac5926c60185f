import { type Answer, type Job, type Task, TaskSolver } from "./tasks.ts";
import { packJob, RemoteSolver } from "./worker.ts";

/** Warming up a worker costs about this much work, counted in tasks times matrix entries. */
const WORK_TO_REPAY_A_WORKER = 2_000_000;

/** The work of a screen, in batches. The tasks of a batch are alike, and go to one solver. */
export interface Workload<T extends Task> {
  readonly job: Job;
  readonly batches: readonly (readonly T[])[];
  /** False for a task that earlier answers have settled. */
  isNeeded(task: T): boolean;
  accept(task: T, answer: Answer): void;
}

/**
 * Solves the tasks until they are done or `signal` aborts, on `workers` cores or as many as pay.
 * Gives a warning if workers could not start, in which case this thread has done the work.
 */
export async function runTasks<T extends Task>(
  workload: Workload<T>,
  workers: number | undefined,
  signal: AbortSignal,
): Promise<string[]> {
  const { job, batches } = workload;
  const queue = batches.values();
  const drain = async (run: (task: T) => Promise<Answer | undefined>): Promise<void> => {
    for (const batch of queue) {
      for (const task of batch) {
        if (signal.aborted) return;
        if (!workload.isNeeded(task)) continue;
        const answer = await run(task);
        if (answer === undefined || signal.aborted) return;
        workload.accept(task, answer);
      }
    }
  };

  const count = Math.min(workers ?? worthwhileWorkers(workload), batches.length);
  const failure = count > 1 ? await drainOnWorkers(job, count, signal, drain) : undefined;
  const solver = new TaskSolver(job);
  await drain((task) => solver.run(task, signal));
  return failure === undefined ? [] : [`workers could not start, so one core was used: ${failure}`];
}

function worthwhileWorkers({ job, batches }: Workload<Task>): number {
  const work = batches.reduce((sum, batch) => sum + batch.length, 0) * job.model.entryCount;
  return Math.min(navigator.hardwareConcurrency, Math.ceil(work / WORK_TO_REPAY_A_WORKER));
}

/** Gives the reason if the workers cannot start, as when the process may not read the library. */
async function drainOnWorkers(
  job: Job,
  count: number,
  signal: AbortSignal,
  drain: (run: (task: Task) => Promise<Answer | undefined>) => Promise<void>,
): Promise<string | undefined> {
  const solvers: RemoteSolver[] = [], packed = packJob(job);
  const closeAll = (): void => solvers.forEach((solver) => solver.close());
  signal.addEventListener("abort", closeAll);
  try {
    try {
      while (solvers.length < count) solvers.push(new RemoteSolver());
      await Promise.all(solvers.map((solver) => solver.request(packed)));
    } catch (error) {
      return (error as Error).message;
    }
    await Promise.all(solvers.map((solver) => drain((task) => solver.request(task))));
  } finally {
    signal.removeEventListener("abort", closeAll);
    closeAll();
  }
}
