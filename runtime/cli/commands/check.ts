import { Command, InvalidArgumentError, Option } from "commander";
import picocolors from "picocolors";
import { check } from "../../check/check.ts";
import { jsonReport, textReport } from "../../check/report.ts";
import { DEFAULT_BUDGET_SECONDS, DEFAULT_MAX_OPTION_VALUES, STAGES, type StageName } from "../../check/request.ts";
import type { Location } from "../../library/script-library.ts";
import { oneLine } from "../../terminal-safe.ts";
import { collect, parseCount, parsePositive } from "../arguments.ts";
import { ExitCode } from "../exit.ts";
import { type WorldFlags, withWorldOptions, worldOptionsFrom } from "../world-options.ts";

interface CheckFlags extends WorldFlags {
  readonly json?: boolean;
  readonly stage?: readonly StageName[];
  readonly location?: Location;
  readonly prefab?: readonly string[];
  readonly maxOptionValues: number;
  readonly budget: number;
}

const LOCATIONS: readonly Location[] = ["forest", "cave"];

export function checkCommand(): Command {
  const command = new Command("check")
    .description("find a mod's crashes, with no specs written")
    .argument("[mod...]", "a mod's folder or a folder of mods (default: . if it is a mod, else ./mods)")
    .option("--json", "print the findings as JSON")
    .option("--stage <name>", `run only this stage; may be repeated (${STAGES.join(", ")})`, collectStage)
    .addOption(new Option("--location <name>", "run the live stage only in this kind of world").choices(LOCATIONS))
    .option("--prefab <name>", "try only this prefab or character; may be repeated", collect)
    .option(
      "--max-option-values <n>",
      "how many other values of options to load",
      parseCount,
      DEFAULT_MAX_OPTION_VALUES,
    )
    .option("--budget <seconds>", "after this long, a stage starts nothing new", parsePositive, DEFAULT_BUDGET_SECONDS)
    .action(run);
  return withWorldOptions(command, "lua51");
}

async function run(modPaths: string[], flags: CheckFlags): Promise<void> {
  const { mods = [], ...world } = worldOptionsFrom(flags, modPaths);
  const request = {
    mods,
    world,
    stages: flags.stage ?? STAGES,
    locations: flags.location ? [flags.location] : LOCATIONS,
    prefabs: flags.prefab,
    maxOptionValues: flags.maxOptionValues,
    budgetSeconds: flags.budget,
    verbose: flags.verbose,
  };
  const report = await check(request, (stage, detail) => showProgress(`${stage}: ${detail}`)).finally(() =>
    showProgress(""),
  );
  const cwd = process.cwd();
  process.stdout.write(flags.json ? jsonReport(report, cwd) : textReport(report, cwd, picocolors.isColorSupported));
  if (report.findings.some(({ severity }) => severity === "error")) process.exitCode = ExitCode.Failed;
}

function collectStage(text: string, earlier?: readonly string[]): string[] {
  if (!STAGES.includes(text as StageName)) throw new InvalidArgumentError(`Choose from: ${STAGES.join(", ")}.`);
  return collect(text, earlier);
}

/** One line that rewrites itself, and only on a terminal. */
function showProgress(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.clearLine(0);
  stderr.write(oneLine(text).slice(0, (stderr.columns || 80) - 1));
}
