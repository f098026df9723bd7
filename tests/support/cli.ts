import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { BUILT_COMMAND } from "../../runtime/package-path.ts";

export interface CommandResult {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Starts the built command, which tests/support/build.ts makes before the tests run. */
export function startVivarium(args: readonly string[], cwd: string): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, [BUILT_COMMAND, ...args], { cwd, env: { ...process.env, NO_COLOR: "1" } });
}

export async function vivarium(args: readonly string[], cwd: string): Promise<CommandResult> {
  const child = startVivarium(args, cwd);
  child.stdin.end();
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const [code] = await once(child, "close");
  return { code, ...output };
}
