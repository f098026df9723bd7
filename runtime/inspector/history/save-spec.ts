/** Writes a session as a spec, and proves it by running it. */
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Session } from "../../dev/session.ts";
import { writeFileAtomically } from "../../files/atomic-write.ts";
import { InputError } from "../../input-error.ts";
import { BUILT_COMMAND } from "../../package-path.ts";
import type { WorldHost } from "../../world.ts";
import type { LogLine } from "../protocol.ts";
import type { Deed } from "./history.ts";
import { expectationLines, specText, stepLines, worldLine } from "./spec-text.ts";

const LONGEST_FILE_STEM = 60;
const LONGEST_REPORT = 2 ** 24;

export async function saveSpec(
  session: Session,
  deeds: readonly Deed[],
  title: string,
): Promise<Pick<LogLine, "kind" | "text">> {
  if (session.options.world().saved)
    throw new InputError("A spec starts from a new world, and this one came from --load.");
  const [home, ...others] = (session.world.options.mods ?? []).map(({ path }) => path);
  const path = freePath(join(home ?? "", "spec"), title);
  const args = ["test", path, ...others.flatMap((mod) => ["--mod", shown(mod)]), ...libraryFlags(session.world)];
  const [steps, world, expectations] = [
    stepLines(session, deeds),
    worldLine(session),
    expectationLines(session, deeds),
  ];
  const saved = `Saved ${path}. To run it: vivarium ${args.map((arg) => (/\s/.test(arg) ? `"${arg}"` : arg)).join(" ")}`;
  const attempt = (lines: readonly string[]): Promise<string | undefined> => {
    writeFileAtomically(path, specText(title, steps, world, lines));
    return failureOf([...args, "--update"]);
  };

  if ((await attempt(expectations)) === undefined) return { kind: "note", text: saved };
  const failure = await attempt([]);
  if (failure !== undefined) return { kind: "error", text: `${saved}\nIt fails:\n${failure}` };
  const caveat =
    "It passes, but ends otherwise than this world did, as a replay on changed code or on the game's scripts can.";
  return { kind: "warning", text: `${saved}\n${caveat}` };
}

function freePath(folder: string, title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["recorded"];
  const stem = words.join("_").slice(0, LONGEST_FILE_STEM);
  for (let copy = 1; ; copy++) {
    const path = join(folder, `${stem}${copy === 1 ? "" : `_${copy}`}_spec.lua`);
    if (!existsSync(path)) return shown(path);
  }
}

function shown(path: string): string {
  return relative(process.cwd(), path) || ".";
}

function libraryFlags({ options: { game, vm } }: WorldHost): string[] {
  return [...(game === undefined ? [] : ["--game", game]), ...(vm === undefined ? [] : ["--vm", vm])];
}

function failureOf(args: readonly string[]): Promise<string | undefined> {
  const options = { env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: "1" }, maxBuffer: LONGEST_REPORT };
  return new Promise((resolve) => {
    execFile(process.execPath, [BUILT_COMMAND, ...args], options, (error, stdout, stderr) =>
      resolve(error ? stdout + stderr : undefined),
    );
  });
}
