import type { FileSystem } from "../files/file-system.ts";
import { decodeText } from "../files/source-encoding.ts";
import { modRoot } from "../files/virtual-path.ts";
import { InputError } from "../input-error.ts";
import { bytesToBuffer, toBytes } from "../vm/bytes.ts";
import { ScriptFault } from "../vm/errors.ts";
import type { Bytes, LuaData, LuaRef, LuaValue, LuaVm } from "../vm/vm.ts";

const LOCALE = "en";

export interface ModInfo {
  /** The folder's name. */
  readonly name: string;
  /** What modinfo.lua calls `name`. */
  readonly title?: string;
  readonly description?: string;
  readonly author?: string;
  readonly version?: string;
  readonly apiVersion?: number;
  readonly priority: number;
  readonly clientOnly: boolean;
  readonly allClientsRequire: boolean;
  readonly dependencies: readonly ModDependency[];
  readonly options: readonly ModOption[];
}

/** Any one of these mods meets the dependency. */
export interface ModDependency {
  /** Folder names, the workshop's among them. */
  readonly names: readonly string[];
  readonly titles: readonly string[];
}

export interface ModOption {
  readonly name: Bytes;
  readonly default: LuaData;
  readonly choices: readonly { readonly description: string; readonly data: LuaData }[];
}

/** Runs a mod's modinfo.lua, which as in the game sees no standard library. Throws `LuaError` if that fails. */
export function readModInfo(vm: LuaVm, files: FileSystem, name: string): ModInfo {
  const path = `${modRoot(name)}/modinfo.lua`;
  const source = files.readSource(path);
  if (!source) throw new InputError(`The mod ${name} has no readable modinfo.lua.`);

  const held: LuaValue[] = [];
  function hold<T extends LuaValue>(value: T): T {
    held.push(value);
    return value;
  }

  try {
    const chunk = hold(vm.load(source, toBytes(path)));
    const environment = hold(vm.newTable());
    const chooseTranslation = vm.newFunction((args) => {
      if (args.type(1) !== "table") throw new ScriptFault("ChooseTranslationTable needs a table");
      const translations = hold(args.value(1) as LuaRef);
      return hold(vm.get(translations, LOCALE) ?? vm.get(translations, 1));
    });
    vm.set(environment, "ChooseTranslationTable", hold(chooseTranslation));
    vm.set(environment, "folder_name", toBytes(name));
    vm.set(environment, "locale", LOCALE);
    vm.callGlobal("setfenv", chunk, environment);
    vm.call(chunk).forEach(hold);
    return describeMod(name, (key) => vm.toData(hold(vm.get(environment, key))));
  } finally {
    for (const value of held) vm.release(value);
  }
}

function describeMod(name: string, field: (key: Bytes) => LuaData): ModInfo {
  return {
    name,
    title: textOf(field("name")),
    description: textOf(field("description")),
    author: textOf(field("author")),
    version: textOf(field("version")),
    apiVersion: numberOf(field("api_version_dst") ?? field("api_version")),
    priority: numberOf(field("priority")) ?? 0,
    clientOnly: isTrue(field("client_only_mod")),
    allClientsRequire: isTrue(field("all_clients_require_mod")),
    dependencies: tablesIn(field("mod_dependencies")).map(describeDependency),
    options: tablesIn(field("configuration_options")).flatMap(describeOption),
  };
}

/** Beside `workshop`, each key is a title if its value is true and a folder name if it is false. */
function describeDependency({ workshop, ...others }: Record<Bytes, LuaData>): ModDependency {
  const keysOf = (value: boolean): Bytes[] => Object.keys(others).filter((key) => others[key] === value);
  return {
    names: [workshop, ...keysOf(false)].flatMap((name) => textOf(name) ?? []),
    titles: keysOf(true).flatMap((title) => textOf(title) ?? []),
  };
}

/** An entry with no name is a heading on the options screen. */
function describeOption(entry: Record<Bytes, LuaData>): ModOption[] {
  if (typeof entry.name !== "string" || entry.name === "") return [];
  const choices = tablesIn(entry.options).map(({ description, data }) => ({
    description: textOf(description) ?? "",
    data,
  }));
  return [{ name: entry.name, default: entry.default, choices }];
}

function tablesIn(list: LuaData): Record<Bytes, LuaData>[] {
  if (typeof list !== "object") return [];
  return Object.values(list).flatMap((item) => (typeof item === "object" && !Array.isArray(item) ? [item] : []));
}

function textOf(value: LuaData): string | undefined {
  if (typeof value === "number") return String(value);
  return typeof value === "string" ? decodeText(bytesToBuffer(value)) : undefined;
}

function numberOf(value: LuaData): number | undefined {
  const number = typeof value === "string" ? Number(value) : value;
  return typeof number === "number" && !Number.isNaN(number) ? number : undefined;
}

function isTrue(value: LuaData): boolean {
  return value !== undefined && value !== false;
}
