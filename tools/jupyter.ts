// Registers the Deno kernel and opens Jupyter on notebooks/. Arguments are passed on to Jupyter.
import { fail, isInstalled, NOTEBOOKS } from "./kernel.ts";

const MISSING = `Jupyter is not installed. Install it in one of these ways, and run this task again:

  pipx install jupyterlab
  uv tool install jupyterlab
  brew install jupyterlab                 (macOS)
  sudo apt install jupyter-notebook       (Debian, Ubuntu)

Or run "deno jupyter --install" and open notebooks/ in an editor that runs notebooks.`;

async function frontEnd(): Promise<string> {
  for (const command of ["jupyter-lab", "jupyter-notebook"]) {
    if (await isInstalled(command)) return command;
  }
  return fail(MISSING);
}

const command = await frontEnd();
// Forced, so that the kernel is this Deno and not one that has since been moved.
const install = new Deno.Command(Deno.execPath(), { args: ["jupyter", "--install", "--force"] });
if (!(await install.spawn().status).success) fail("The Deno kernel could not be registered.");

// Ctrl-C reaches Jupyter too, which asks before it quits.
Deno.addSignalListener("SIGINT", () => {});
const jupyter = new Deno.Command(command, { args: [NOTEBOOKS, ...Deno.args] }).spawn();
Deno.exit((await jupyter.status).code);
