/** What lua/testing/sim needs of the host. */
import { dirname, join } from "node:path";
import { TICK_SECONDS } from "../../engine/clock.ts";
import { createEngine } from "../../engine/engine.ts";
import { folderSource } from "../../files/folder-source.ts";
import { InputError } from "../../input-error.ts";
import type { LibrarySave } from "../../library/script-library.ts";
import { toBytes, toText } from "../../vm/bytes.ts";
import { LimitError, LuaSyntaxError, ScriptFault } from "../../vm/errors.ts";
import { Deadline } from "../../vm/limits.ts";
import { type HostFunction, type LuaInput, Results } from "../../vm/vm.ts";
import type { WorldHost } from "../../world.ts";
import { type UserFolder, userFileOf } from "./observe.ts";
import { Session } from "./session.ts";
import { compileLoose } from "./spec-host.ts";
import { readChoice, worldOptionsFor } from "./world-choice.ts";

export function simFunctions(world: WorldHost, folders: readonly UserFolder[]): Record<string, HostFunction> {
  let pieces: LibrarySave;
  const { library } = world;
  const functions: Record<string, HostFunction> = {
    step(args) {
      for (let left = args.number(1) ?? 1; left >= 1; left--) step(world);
    },
    check_world: (args) => void readChoice(args.data(1)),
    is_world(args) {
      const { job, worldKey } = Session.current;
      return JSON.stringify(worldOptionsFor(job, args.data(1))) === worldKey;
    },
    add_player: (args) =>
      library.addPlayer(world, toText(args.string(1) ?? ""), args.number(2) ?? 0, args.number(3) ?? 0),
    remove_player: (args) => library.removePlayer(world, args.number(1) ?? 0),
    tags_of(args) {
      const { entities, tagNames } = world.engine;
      return [...(entities.get(args.number(1) ?? 0)?.tags ?? [])].map((tag) => tagNames.get(tag)).sort();
    },
    save() {
      pieces = library.save(world);
    },
    boot_saved: () => bootSaved(world, pieces),
    find_helper: (args) => findHelper(world, toText(args.string(1) ?? "")),
    is_spec_code: (args) => Session.current.looseFiles.has(toText(args.string(1) ?? "").slice(1)),
    covered_file(args) {
      const file = userFileOf(world, folders, args.string(1) ?? "");
      return file && toBytes(file);
    },
    note_node(args) {
      const node = { file: toText(args.string(1) ?? ""), path: (args.data(2) as string[]).map(toText), ran: false };
      const id = JSON.stringify([node.file, ...node.path]);
      const { nodes } = Session.current.coverage;
      if (!nodes.has(id)) nodes.set(id, node);
      return toBytes(id);
    },
    note_node_ran(args) {
      const node = Session.current.coverage.nodes.get(toText(args.string(1) ?? ""));
      if (node) node.ran = true;
    },
  };
  return Object.fromEntries(Object.entries(functions).map(([name, run]) => [name, blamingTheSpec(run)]));
}

function blamingTheSpec(run: HostFunction): HostFunction {
  return (args) => {
    try {
      return run(args);
    } catch (error) {
      throw error instanceof InputError ? new ScriptFault(toBytes(error.message)) : error;
    }
  };
}

/** The VM's own limit starts afresh at each tick, so a test that ticks for ever needs this one. */
function step(world: WorldHost): void {
  const session = Session.current;
  const { timeout } = session.job.settings;
  session.deadline ??= new Deadline(timeout);
  if (session.deadline.hasPassed()) {
    throw new LimitError(`The test ran for more than ${timeout} s; --timeout allows more.`, world.vm.stack());
  }
  session.showLife();
  session.seconds += TICK_SECONDS;
  world.step();
}

/** Boots the library again, on a new engine. Lua has wiped its own state. */
function bootSaved(world: WorldHost, saved: LibrarySave): void {
  const session = Session.current;
  session.post({ type: "booting" });
  // GUIDs go on rising, so that an entity from before can never be taken for a new one.
  const { nextGuid, storage, written } = world.engine;
  world.engine = { ...createEngine(world.engine), nextGuid, storage, written };
  const { location, settings, enabledMods: mods } = world;
  world.vm.resetDeadline();
  world.library.boot(world, { location, settings, mods, saved });
  world.vm.resetDeadline();
  session.deadline = undefined;
}

/** A module beside the spec, or named from the project's root. */
function findHelper(world: WorldHost, name: string): LuaInput | Results {
  const { job, inputs } = Session.current;
  const file = `${name.replaceAll(".", "/")}.lua`;
  for (const folder of [dirname(job.file.path), job.file.project.root]) {
    inputs.add(join(folder, file));
    if (!folderSource(folder).isFile(file)) continue;
    try {
      return world.giving(compileLoose(world, join(folder, file)));
    } catch (error) {
      if (!(error instanceof LuaSyntaxError)) throw error;
      world.noteSyntaxError(error);
      return new Results([undefined, error.message]);
    }
  }
  return undefined;
}
