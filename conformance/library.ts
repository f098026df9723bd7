import { InputError } from "../runtime/input-error.ts";
import { packagePath } from "../runtime/package-path.ts";
import { type FileReport, fullName } from "../runtime/testing/results.ts";
import { type Inputs, percent, vivarium } from "./measure.ts";

const TARGET = 0.9;

/** The share of the built-in library's specs that pass on the game's scripts too. One that is skipped there does not. */
export function library({ game }: Inputs): boolean {
  const builtIn = passing(["--vm", "lua51"]);
  const onGame = passing(["--game", game]);
  const specs = [...builtIn.keys()];
  const different = specs.filter((name) => !builtIn.get(name) || !onGame.get(name));
  for (const name of different) console.log(`      ${name}`);
  console.log(`  ${percent(specs.length - different.length, specs.length)} pass on both libraries`);
  return 1 - different.length / specs.length >= TARGET;
}

/** Whether each spec passed, by its file and name. */
function passing(flags: readonly string[]): Map<string, boolean> {
  const { stdout, stderr } = vivarium(
    ["test", "tests/library", "--reporter", "json", "--workers", "1", ...flags],
    packagePath(),
  );
  if (!stdout.startsWith("{")) throw new InputError(`The library's specs did not run: ${stderr}`);
  const { files } = JSON.parse(stdout) as { files: FileReport[] };
  return new Map(
    files.flatMap(({ file, tests }) =>
      tests.map((test) => [`${file}: ${fullName(test)}`, test.status === "passed"] as const),
    ),
  );
}
