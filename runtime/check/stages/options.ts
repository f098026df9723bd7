/** The load stage's second half: each other value of each option, one at a time. */
import { isDeepStrictEqual } from "node:util";
import { resolveConfig } from "../../mods/config.ts";
import { spell } from "../../mods/config-values.ts";
import type { ModInfo } from "../../mods/mod-info.ts";
import { toBytes } from "../../vm/bytes.ts";
import { Bench } from "../dynamic/bench.ts";
import { Inquiry } from "../dynamic/inquiry.ts";
import { type Exercise, exercisesOf, scriptOf, spawn } from "../dynamic/play.ts";
import { castOf, type Subject } from "../dynamic/subjects.ts";
import { placeKey } from "../findings.ts";
import type { OptionValue } from "../request.ts";
import { spawnOnClient } from "./client.ts";
import { spawnAll } from "./live.ts";

/** Fewer values than this are booted in full sooner than a world for screening them is. */
const WORTH_SCREENING = 2;
const MOST_SCREENED_PREFABS = 40;

/** Every option's first other value comes before any option's second, so that a cap leaves out the least. */
export function otherValues(mods: readonly ModInfo[], inquiry: Inquiry): OptionValue[] {
  const given = inquiry.request.world.config ?? [];
  const lists = mods.flatMap(({ name: mod, options }) =>
    options
      .filter((option) => options.find(({ name }) => name === option.name) === option && option.choices.length > 1)
      .filter(({ name }) => !given.some((setting) => setting.mod === mod && setting.key === spell(name)))
      .map(({ name, choices, default: preset }) => {
        const values = choices
          .map(({ data }) => data)
          .filter((data) => data !== undefined && !isDeepStrictEqual(data, preset));
        // The ends of a range break more often than its middle.
        const spellings = new Set([...values.slice(0, 1), ...values.slice(-1), ...values].map(spell));
        return [...spellings].map((spelling) => ({ mod, key: spell(name), value: spelling, spelling }));
      }),
  );
  const ranked = lists.flatMap((list) => list.map((value, rank) => ({ value, rank })));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ value }) => value);
}

export function tryOptions(
  inquiry: Inquiry,
  role: "server" | "client",
  all: readonly OptionValue[],
  spawned: readonly Subject[],
): void {
  const { maxOptionValues, world } = inquiry.request;
  const values = all.slice(0, maxOptionValues);
  if (values.length < all.length) {
    inquiry.shortfall(
      "load",
      `Only ${values.length} of ${all.length} other option values were tried; --max-option-values allows more.`,
    );
  }
  const canScreen = world.game !== undefined && values.length >= WORTH_SCREENING;
  const screen = canScreen ? openScreen(inquiry, role, spawned) : undefined;
  let tried = 0;
  for (const option of values) {
    if (!inquiry.hasTimeFor("load", "the option values")) break;
    inquiry.progress("load", `${option.key}=${option.spelling}`);
    if (!screen?.passes(option)) bootWith(inquiry, role, option, spawned);
    tried++;
  }
  screen?.close();
  inquiry.count("load", "other option value", tried);
}

/** What is repaired for one value must not carry over to the next. */
function branchOf(inquiry: Inquiry): Inquiry {
  return new Inquiry(inquiry.request, () => {}, inquiry.repairs.applied);
}

function bootWith(inquiry: Inquiry, role: "server" | "client", option: OptionValue, spawned: readonly Subject[]): void {
  const branch = branchOf(inquiry);
  const bench = new Bench(branch, { role, scene: { stage: role === "client" ? "client" : "load", option } });
  if (bench.isReady && role === "client") spawnOnClient(bench, { stage: "client", option }, spawned);
  else if (bench.isReady) spawnAll(bench, { stage: "spawn", option });
  bench.close();
  for (const fault of branch.outcome.faults) inquiry.add(fault);
}

/** Loads the mods late into a copy of one booted world. A value passes if it fails no differently from the defaults. */
function openScreen(inquiry: Inquiry, role: "server" | "client", spawned: readonly Subject[]) {
  const branch = branchOf(inquiry);
  const bench = new Bench(branch, { role, scene: { stage: "load" }, dormant: true });
  let skipped: ReadonlySet<string> | undefined;

  /** Nothing if the run did not reach its end. */
  function faultsWith(settings: readonly OptionValue[]): Set<string> | undefined {
    const world = bench.clean();
    const given = (inquiry.request.world.config ?? []).filter((setting) =>
      world.mods.some(({ name }) => name === setting.mod),
    );
    const mods = resolveConfig(world.mods, [...given, ...settings]).map(({ name, config }) => ({
      name: toBytes(name),
      config,
    }));
    branch.outcome.faults.length = 0;
    const error = bench.attempt(() => {
      world.askHost("check/late", "load", mods);
      bench.join();
      const { subjects } = castOf(world, inquiry.request.prefabs);
      // What failed with the defaults would fail with every value.
      skipped ??= new Set(
        subjects
          .map(({ name }) => name)
          .filter((name) => role === "client" || !spawned.some((other) => other.name === name)),
      );
      const cast = subjects.filter(({ name }) => !skipped?.has(name)).slice(0, MOST_SCREENED_PREFABS);
      world.askHost("check/scene", "begin");
      for (const [index, subject] of cast.entries()) spawn(world, subject, index + 1);
      scriptOf(bench, exercisesOf(world)[0] as Exercise)(world, () => {}, cast);
    });
    return error ? undefined : new Set(branch.outcome.faults.map(({ place }) => placeKey(place)));
  }

  const usual = bench.isReady ? faultsWith([]) : undefined;
  return {
    close: () => bench.close(),
    passes(option: OptionValue): boolean {
      const faults = usual && faultsWith([option]);
      return faults !== undefined && [...faults].every((key) => usual?.has(key));
    },
  };
}
