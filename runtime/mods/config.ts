import { isDeepStrictEqual } from "node:util";
import { InputError } from "../input-error.ts";
import type { EnabledMod } from "../library/script-library.ts";
import type { Bytes, LuaData } from "../vm/vm.ts";
import { allowedValues, matchValue, spell } from "./config-values.ts";
import type { ModInfo, ModOption } from "./mod-info.ts";

export interface ConfigSetting {
  /** The mod's folder name. It may instead lead the key, as `MOD.KEY`, or be left out if only one mod has the key. */
  readonly mod?: string;
  readonly key: string;
  /** An option's data, or text that spells its data or its description. Strings are text, not `Bytes`. */
  readonly value: LuaData;
}

type Configurable = Pick<ModInfo, "name" | "options">;

interface Target {
  readonly mod: Configurable;
  readonly option: ModOption;
}

/** Reads `[MOD.]KEY=VALUE`. Mods and keys may both hold dots, so they are only told apart by `resolveConfig`. */
export function parseConfigSetting(text: string): ConfigSetting {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InputError(`--config takes [MOD.]KEY=VALUE, not "${text}".`);
  return { key: text.slice(0, equals), value: text.slice(equals + 1) };
}

/** Checks settings against the mods' options. Of two settings of one option, the later wins. */
export function resolveConfig(mods: readonly Configurable[], settings: readonly ConfigSetting[]): EnabledMod[] {
  const chosen = new Map<ModOption, LuaData>();
  for (const setting of settings) {
    const target = findTarget(mods, setting);
    const match = matchValue(target.option, setting.value);
    if (!match) {
      const value = JSON.stringify(setting.value);
      throw new InputError(
        `${value} is not a value of ${fullKey(target)}. Choose from: ${allowedValues(target.option)}.`,
      );
    }
    chosen.set(target.option, match.data);
  }
  return mods.map(({ name, options }) => ({ name, config: changedOptions(options, chosen) }));
}

function changedOptions(options: readonly ModOption[], chosen: Map<ModOption, LuaData>): Record<Bytes, LuaData> {
  const changed = options.filter(
    (option) => chosen.has(option) && !isDeepStrictEqual(chosen.get(option), option.default),
  );
  return Object.fromEntries(changed.map((option) => [option.name, chosen.get(option)]));
}

function findTarget(mods: readonly Configurable[], { mod: modName, key }: ConfigSetting): Target {
  const candidates = modName === undefined ? mods : mods.filter(({ name }) => name === modName);
  if (modName !== undefined && candidates.length === 0) throw unknownMod(modName, mods);

  const targets = candidates.flatMap(targetsOf);
  const exact = modName === undefined ? targets.find((target) => fullKey(target) === key) : undefined;
  const matches = exact ? [exact] : targets.filter(({ option }) => spell(option.name) === key);
  if (matches.length > 1) {
    throw new InputError(`Several mods have the option "${key}". Choose from: ${matches.map(fullKey).join(", ")}.`);
  }
  if (matches[0]) return matches[0];

  if (modName !== undefined || !key.includes(".")) throw unknownKey(key, candidates);
  const owner = mods.findLast(({ name }) => key.startsWith(`${name}.`));
  throw owner ? unknownKey(key.slice(owner.name.length + 1), [owner]) : unknownMod(key.replace(/\.[^.]*$/, ""), mods);
}

/** Where a mod repeats a name, the game reads the first. */
function targetsOf(mod: Configurable): Target[] {
  return mod.options
    .filter((option) => mod.options.find(({ name }) => name === option.name) === option)
    .map((option) => ({ mod, option }));
}

function fullKey({ mod, option }: Target): string {
  return `${mod.name}.${spell(option.name)}`;
}

function unknownMod(name: string, mods: readonly Configurable[]): InputError {
  const advice = mods.length > 0 ? `Choose from: ${mods.map((mod) => mod.name).join(", ")}.` : "No mod is loaded.";
  return new InputError(`There is no mod "${name}" to configure. ${advice}`);
}

function unknownKey(key: string, mods: readonly Configurable[]): InputError {
  const only = mods.length === 1 ? mods[0] : undefined;
  const keys = mods.flatMap(targetsOf).map((target) => (only ? spell(target.option.name) : fullKey(target)));
  const problem = only ? `The mod ${only.name} has no option "${key}".` : `No loaded mod has the option "${key}".`;
  return new InputError(`${problem} ${keys.length > 0 ? `Choose from: ${keys.join(", ")}.` : "There are no options."}`);
}
