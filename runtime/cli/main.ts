#!/usr/bin/env node
import { Command } from "commander";
import { manifest } from "../package-path.ts";
import { endQuietlyOnClosedPipe, exitCodeFor } from "./exit.ts";

const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  init: async () => (await import("./commands/init.ts")).initCommand(),
  run: async () => (await import("./commands/run.ts")).runCommand(),
  dev: async () => (await import("./commands/dev.ts")).devCommand(),
  test: async () => (await import("./commands/test.ts")).testCommand(),
  check: async () => (await import("./commands/check.ts")).checkCommand(),
};

async function createProgram(requested: string): Promise<Command> {
  const { version, description } = manifest();
  const program = new Command("vivarium").description(description).version(version).exitOverride();
  // Loading only the command that was asked for keeps the start quick.
  const names = Object.hasOwn(COMMANDS, requested) ? [requested] : Object.keys(COMMANDS);
  for (const command of await Promise.all(names.map((name) => COMMANDS[name]?.()))) {
    if (command) program.addCommand(command.exitOverride());
  }
  return program;
}

endQuietlyOnClosedPipe();
try {
  const program = await createProgram(process.argv[2] ?? "");
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
