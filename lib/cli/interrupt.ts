import { EXIT } from "./command.ts";
import { printError } from "./terminal.ts";

/** Ctrl-C, and what a batch system sends at the end of a job's time. */
const SIGNALS: readonly Deno.Signal[] = Deno.build.os === "windows"
  ? ["SIGINT"]
  : ["SIGINT", "SIGTERM"];

/** `deno task` and `npx` pass on a signal that we get anyway, so one Ctrl-C may arrive thrice. */
const ECHO_MILLISECONDS = 1000;

let controller: AbortController | undefined, firstHeard = 0;

/** From now on a first Ctrl-C aborts the signal, so that the work can be saved. A second quits. */
export function listenForInterrupt(): AbortSignal {
  if (controller === undefined) SIGNALS.forEach((name) => Deno.addSignalListener(name, interrupt));
  return (controller ??= new AbortController()).signal;
}

export function stopListening(): void {
  if (controller) SIGNALS.forEach((name) => Deno.removeSignalListener(name, interrupt));
  controller = undefined;
}

function interrupt(): void {
  if (controller?.signal.aborted === false) {
    firstHeard = performance.now();
    if (Deno.stderr.isTerminal()) printError("\nquadlp: stopping; Ctrl-C again quits at once");
    controller.abort();
  } else if (performance.now() - firstHeard > ECHO_MILLISECONDS) Deno.exit(EXIT.limit);
}
