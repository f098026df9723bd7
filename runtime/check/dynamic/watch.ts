/** The host's side of lua/host/check/watch.lua: faults that do not stop the world. */
import type { LocatedNotice } from "../../plain-host.ts";
import { toText } from "../../vm/bytes.ts";
import { LuaError } from "../../vm/errors.ts";
import type { Arguments, HostFunction, LuaRef } from "../../vm/vm.ts";
import type { Place, Verdict } from "../findings.ts";
import { MAIN_FILES, quoting } from "../source/mod-source.ts";
import { LibraryIndex } from "../static/library-index.ts";
import { judgeAsset, judgeModule } from "../static/missing-files.ts";
import type { Bench } from "./bench.ts";
import { gapVerdict } from "./doubts.ts";
import { placeOf, placeOfSite } from "./locate.ts";

export function installWatch(bench: Bench, dormant: boolean): void {
  const { world } = bench;
  const { vm } = world;
  const functions: Record<string, HostFunction> = {
    origin: (args) => {
      bench.origin = placeOfSite(args.data(1));
    },
    prefab_file_failed: (args) => reportPrefabFile(bench, args),
    asset_found: (args) => isAssetFound(bench, args),
    missing_state: (args) => reportMissingState(bench, args),
  };
  const table = Object.fromEntries(Object.entries(functions).map(([name, fn]) => [name, vm.newFunction(fn)]));
  vm.setErrorHandler(world.callHost("check/watch", "install", table, dormant)[0] as LuaRef);
}

export function reportNotice(bench: Bench, { kind, message, location }: LocatedNotice): void {
  const place = placeOf(location);
  if (kind === "log") bench.inquiry.log(message);
  if (kind === "library-gap") report(bench, place, gapVerdict(`Not checked: ${message}.`));
  if (kind === "stale-reference") {
    const text = `${message.replace(/ \(\d+\)/, "")}. The game logs a stale reference, and the call does nothing.`;
    report(bench, place, { severity: "warning", kind: "stale-entity", message: text });
  }
}

function report({ inquiry, scene }: Bench, place: Place | undefined, verdict: Verdict): void {
  if (place) inquiry.add({ ...verdict, place, scene });
}

function textAt(args: Arguments, index: number): string {
  return toText(args.string(index) ?? "");
}

function reportPrefabFile(bench: Bench, args: Arguments): void {
  const { inquiry, world } = bench;
  const error = world.diagnosis.explain(new LuaError(args.string(1)), undefined);
  const module = textAt(args, 2);
  const name = module.replace(/^prefabs\//, "");
  const mod = inquiry.mod(textAt(args, 3).split("/")[2] ?? "");
  const listing = mod.find([...MAIN_FILES, ...mod.luaFiles()], quoting(name)) ?? mod.at("modmain.lua");
  const absence = judgeModule(world, mod.name, { kind: "module", path: module });
  if (absence) report(bench, listing, absence);
  else bench.blame(error, { origin: listing });
  inquiry.repairs.lose(mod, `scripts/${module}.lua`);
}

function isAssetFound(bench: Bench, args: Arguments): boolean {
  const place = placeOfSite(args.data(3)) as Place;
  const verdict = judgeAsset(bench.world, place.mod, textAt(args, 1), textAt(args, 2));
  if (typeof verdict !== "object") return true;
  report(bench, place, verdict);
  return false;
}

function reportMissingState(bench: Bench, args: Arguments): void {
  const [graph, state, isOwn, prefab] = [textAt(args, 1), textAt(args, 2), args.boolean(3), textAt(args, 4)];
  const place = placeOfSite(args.data(5));
  const problem = `This sends ${prefab || "an entity"} to the state '${state}', which its stategraph '${graph}' lacks`;
  if (bench.inquiry.repairs.applied.some(({ lost }) => lost.includes(state) || lost.includes(graph))) return;
  if (!isOwn && new LibraryIndex(bench.world).knownOfGame("states", `${graph}/${state}`)) {
    report(
      bench,
      place,
      gapVerdict(`Not checked: ${problem} in the built-in library, though not in the game; run with --game.`),
    );
  } else {
    const message = `${problem}. The game logs that and leaves it in its old state. Ask sg:HasState first.`;
    report(bench, place, { severity: "error", kind: "stategraph", message });
  }
}
