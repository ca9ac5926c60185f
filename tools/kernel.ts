// What the two Jupyter tasks share.
import { fileURLToPath } from "node:url";

export const NOTEBOOKS = fileURLToPath(new URL("../notebooks", import.meta.url));

/** Whether a command is installed, which is whether it tells its version. */
export async function isInstalled(command: string): Promise<boolean> {
  try {
    return (await new Deno.Command(command, { args: ["--version"] }).output()).success;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}

export function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}
