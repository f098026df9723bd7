/** From saving a file to the first creature acting on it, in a running world under the real watcher. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { median } from "../conformance/measure.ts";
import { Session } from "../runtime/dev/session.ts";
import { Watcher } from "../runtime/dev/watcher.ts";
import { findMods } from "../runtime/mods/find-mods.ts";
import { packagePath } from "../runtime/package-path.ts";
import { type Figure, type Inputs, round } from "./figure.ts";
import { allSetups, CREATURES, type Setup } from "./worlds.ts";

/** In milliseconds. */
interface Sample {
  readonly elapsed: number;
  /** The processor time in that span, the world's ticks included. */
  readonly processor: number;
  /** The reload itself, as `vivarium dev` prints it. */
  readonly reload: number;
}

/** Each edit adds `announce` to code that only a creature's own activity reaches. */
const EDITS = [
  { edit: "component", file: "scripts/components/hoarder.lua", after: "function Hoarder:IsFull()", code: "%s" },
  { edit: "brain", file: "scripts/brains/packratbrain.lua", after: "local function Gather(inst)", code: "%s" },
  {
    edit: "modmain.lua",
    file: "modmain.lua",
    after: 'PrefabFiles = { "packrat" }',
    code: 'AddPrefabPostInit("packrat", function(inst) inst:DoTaskInTime(0, function() %s end) end)',
  },
] as const;

const SPACING = 6;
const SETTLE_MS = 500;
const RUNS = 5;

export async function* reload(inputs: Inputs): AsyncIterable<Figure> {
  for (const setup of allSetups(inputs)) yield* timeEdits(setup);
}

async function* timeEdits({ name, vm, game }: Setup): AsyncIterable<Figure> {
  const folder = mkdtempSync(join(tmpdir(), "vivarium-bench-"));
  const mod = join(folder, "packrat");
  cpSync(packagePath("mods", "packrat"), mod, { recursive: true });
  const session = new Session({ world: () => ({ game, vm, mods: findMods([mod], folder) }) });
  let watcher: Watcher | undefined;
  try {
    session.begin();
    watcher = new Watcher(session);
    const side = Math.ceil(Math.sqrt(CREATURES));
    for (let index = 0; index < CREATURES; index++) {
      const [x, z] = [(index % side) * SPACING, Math.floor(index / side) * SPACING];
      const { error } = session.perform({ kind: "spawn", prefab: "packrat", x, z });
      if (error) throw error;
    }
    session.step(60);
    session.resume();

    for (const { edit, file, after, code } of EDITS) {
      const original = readFileSync(join(mod, file), "utf8");
      const samples: Sample[] = [];
      for (let run = 0; run < RUNS; run++) {
        await sleep(SETTLE_MS);
        const word = `${edit} ${run}`;
        const announce = `if TUNING.SAID ~= "${word}" then TUNING.SAID = "${word}" print("${word}") end`;
        const text = original.replace(after, `${after} ${code.replace("%s", announce)}`);
        samples.push(await timeSave(session, () => writeFileSync(join(mod, file), text), word));
      }
      const typical = (key: keyof Sample): number => median(samples.map((sample) => sample[key]));
      yield {
        work: `from saving a ${edit} to new behaviour, ${name}`,
        value: typical("elapsed"),
        unit: "ms",
        target: { atMost: edit !== "modmain.lua" ? 100 : game ? 5000 : 1000 },
        detail: `the reload itself ${round(typical("reload"))} ms; processor time ${round(typical("processor"))} ms`,
      };
    }
  } finally {
    watcher?.close();
    session.close();
    rmSync(folder, { recursive: true });
  }
}

function timeSave(session: Session, save: () => void, word: string): Promise<Sample> {
  return new Promise<Sample>((resolve, reject) => {
    let reloading = Number.NaN;
    const [began, usage] = [performance.now(), process.cpuUsage()];
    session.on("failure", ({ error }) => reject(error));
    session.on("reload", ({ entities, milliseconds }) => {
      if (entities < CREATURES) reject(new Error(`Only ${entities} of ${CREATURES} creatures were reloaded.`));
      reloading = milliseconds;
    });
    session.on("print", (line) => {
      const { user, system } = process.cpuUsage(usage);
      if (line.trim() === word)
        resolve({ elapsed: performance.now() - began, processor: (user + system) / 1000, reload: reloading });
    });
    save();
  }).finally(() => session.removeAllListeners());
}
