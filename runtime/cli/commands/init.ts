import { lstatSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { writeFileAtomically } from "../../files/atomic-write.ts";
import { readIfPresent } from "../../files/disk-errors.ts";
import { scaffoldFor } from "../../init/scaffold.ts";
import { InputError } from "../../input-error.ts";
import { terminalSafe } from "../../terminal-safe.ts";

export function initCommand(): Command {
  return new Command("init")
    .description("start a mod, or add specs, editor settings and CI to one; nothing is overwritten")
    .argument("<dir>", "the mod's folder")
    .action(init);
}

function init(given: string): void {
  const folder = resolve(given);
  if (readIfPresent(folder, (path) => statSync(path))?.isDirectory() === false) {
    throw new InputError(`${given} is a file. Name a folder for the mod instead.`);
  }
  const missing = Object.entries(scaffoldFor(folder)).filter(([path]) => !isTaken(join(folder, path)));
  for (const [path, contents] of missing) {
    writeFileAtomically(join(folder, path), contents());
    process.stderr.write(`  added ${path}\n`);
  }
  const shown = terminalSafe(/^[\w./\\:-]+$/.test(given) ? given : `"${given}"`);
  const outcome = missing.length === 0 ? "has everything already" : "is ready";
  const next = ["check", "test", "dev"].map((command) => `  vivarium ${command} ${shown}\n`).join("");
  process.stderr.write(`${shown} ${outcome}. Next:\n${next}`);
}

/** A broken link counts, as writing through it would make a file somewhere else. */
function isTaken(path: string): boolean {
  return readIfPresent(path, (existing) => lstatSync(existing)) !== undefined;
}
