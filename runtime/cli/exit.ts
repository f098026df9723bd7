import { CommanderError } from "commander";
import { ScriptError } from "../errors/script-error.ts";
import { InputError } from "../input-error.ts";
import { terminalSafe } from "../terminal-safe.ts";

export const ExitCode = { Fine: 0, Failed: 1, BadInput: 2, Interrupted: 130 } as const;

/** Tells the user why a command ended early, and gives its exit code. */
export function exitCodeFor(error: unknown): number {
  // Commander has already printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.Fine : ExitCode.BadInput;
  if (error instanceof InputError || error instanceof ScriptError) {
    process.stderr.write(`error: ${terminalSafe(error.message)}\n`);
    return error instanceof InputError ? ExitCode.BadInput : ExitCode.Failed;
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  process.stderr.write(`error: Vivarium itself failed; please report this.\n${terminalSafe(detail)}\n`);
  return ExitCode.Failed;
}

/** Whoever read the output has seen enough, as with `vivarium run | head`. */
export function endQuietlyOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE" && error.code !== "EOF") throw error;
      process.exit();
    });
  }
}
