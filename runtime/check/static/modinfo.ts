import { ScriptError } from "../../errors/script-error.ts";
import { modRoot } from "../../files/virtual-path.ts";
import { spell } from "../../mods/config-values.ts";
import { mountMod } from "../../mods/find-mods.ts";
import { PlainHost } from "../../plain-host.ts";
import { toBytes, toText } from "../../vm/bytes.ts";
import type { LuaData } from "../../vm/vm.ts";
import type { Severity } from "../findings.ts";
import type { Request } from "../request.ts";
import { type ModSource, quoting } from "../source/mod-source.ts";
import { listed } from "../wording.ts";
import type { Sighting } from "./survey.ts";

const FILE = "modinfo.lua";
const API_VERSION = 10;
const REQUIRED = ["name", "description", "author", "version"];

type Fields = Readonly<Record<string, LuaData>>;

export interface ModinfoReview {
  readonly fields: Fields;
  /** It ran to its end. */
  readonly ran: boolean;
  readonly sightings: readonly Sighting[];
}

export function reviewModinfo(mod: ModSource, { limits }: Request["world"]): ModinfoReview {
  const host = new PlainHost({ vm: "lua51", limits, mounts: [mountMod(mod.folder)], onPrint() {} });
  try {
    const path = toBytes(`${modRoot(mod.name)}/${FILE}`);
    const fields = host.askHost("check/modinfo", "fields", path, toBytes(mod.name)) as Fields;
    return { fields, ran: true, sightings: [...fieldMistakes(mod, fields), ...optionMistakes(mod, fields)] };
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    const { reason, location } = error.details;
    const hint = /global '/.test(reason) ? " It runs with no standard library, not even ipairs or string." : "";
    const message = `The game disables this mod, because its modinfo.lua fails: ${reason}.${hint}`;
    const place = mod.at(FILE, location?.line);
    return { fields: {}, ran: false, sightings: [{ severity: "error", kind: "modinfo", message, place }] };
  } finally {
    host.dispose();
  }
}

/** A modinfo.lua that the game accepts, so that the other stages can run. */
export function acceptableModinfo(mod: ModSource, { ran, sightings }: ModinfoReview): string[] | undefined {
  if (!sightings.some(({ severity }) => severity === "error")) return undefined;
  const required = REQUIRED.map((field) => `${field} = ${field} or "?"`).join(" ");
  const own = ran ? mod.lines(FILE) : ["all_clients_require_mod = true"];
  return ["(function()", ...own, "end)()", `${required} api_version_dst = ${API_VERSION} dst_compatible = true`];
}

export function assigning(mod: ModSource, field: string): Sighting["place"] {
  const assignment = new RegExp(`(^|[\\s;])${field}\\s*=`);
  return (
    mod.find([FILE], (line) => line.startsWith(field) && assignment.test(line)) ??
    mod.find([FILE], (line) => assignment.test(line)) ??
    mod.at(FILE)
  );
}

function* fieldMistakes(mod: ModSource, fields: Fields): Generator<Sighting> {
  const mistake = (severity: Severity, field: string, message: string): Sighting => {
    const place = fields[field] === undefined ? mod.at(FILE) : assigning(mod, field);
    return { severity, kind: "modinfo", message, cause: `modinfo ${field}`, place };
  };
  const apiField = fields.api_version_dst === undefined ? "api_version" : "api_version_dst";
  const api = fields[apiField];
  if (api === undefined || (typeof api === "number" && api < API_VERSION)) {
    yield mistake("warning", apiField, `The game marks this mod as out of date. Set ${apiField} = ${API_VERSION}.`);
  } else if (api !== API_VERSION) {
    yield mistake("error", apiField, `The game refuses this mod: ${apiField} must be the number ${API_VERSION}.`);
  }
  // The game is lenient with an old mod, but still needs its version.
  const missing = REQUIRED.filter(
    (field) => fields[field] === undefined && (api === API_VERSION || field === "version"),
  );
  if (missing[0]) yield mistake("error", missing[0], `The game refuses a mod that does not set ${listed(missing)}.`);
  if (fields.dst_compatible === false) {
    yield mistake("error", "dst_compatible", "The game does not run this mod, because dst_compatible is false.");
  } else if (fields.dst_compatible === undefined) {
    yield mistake("warning", "dst_compatible", "The game warns that this mod may not work. Set dst_compatible = true.");
  }
  if (fields.client_only_mod && fields.all_clients_require_mod) {
    yield mistake("warning", "client_only_mod", "client_only_mod and all_clients_require_mod exclude each other.");
  }
  const { icon_atlas: atlas, configuration_options: options } = fields;
  if (typeof atlas === "string" && atlas !== "" && !mod.files.isFile(toText(atlas).replaceAll("\\", "/"))) {
    yield mistake("warning", "icon_atlas", `The mod has no ${toText(atlas)}, so the mods screen shows no icon.`);
  }
  if (options !== undefined && typeof options !== "object") {
    yield mistake("warning", "configuration_options", "The game ignores configuration_options unless it is a table.");
  }
}

function* optionMistakes(mod: ModSource, fields: Fields): Generator<Sighting> {
  const seen = new Set<string>();
  for (const { name, options, default: preset } of tablesIn(fields.configuration_options)) {
    const choices = tablesIn(options).map(({ data }) => data);
    // An entry with one choice is a heading.
    if (typeof name !== "string" || name === "" || choices.length === 1) continue;
    let problem: string | undefined;
    if (seen.has(name)) problem = "is listed twice, and the mod reads only the first";
    else if (preset === undefined) problem = "has no default, so it is nil until a player sets it";
    else if (
      choices.length > 0 &&
      !choices.some((data) => spell(data) === spell(preset) && typeof data === typeof preset)
    ) {
      problem = `has the default ${JSON.stringify(typeof preset === "string" ? spell(preset) : preset)}, which is not among its choices`;
    }
    seen.add(name);
    if (!problem) continue;
    const place = mod.find([FILE], quoting(toText(name))) ?? assigning(mod, "configuration_options");
    const message = `The option '${spell(name)}' ${problem}.`;
    yield { severity: "warning", kind: "modinfo", message, cause: `option ${name}`, place };
  }
}

function tablesIn(list: LuaData): Fields[] {
  const items = typeof list === "object" ? Object.values(list) : [];
  return items.filter((item): item is Fields => typeof item === "object" && !Array.isArray(item));
}
