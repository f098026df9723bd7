/** The prefabs to try: the mods' own, and those of the library that they change. */
import { posix } from "node:path";
import { toBytes, toText } from "../../vm/bytes.ts";
import type { LuaData } from "../../vm/vm.ts";
import type { WorldHost } from "../../world.ts";
import type { Place } from "../findings.ts";
import { LibraryIndex } from "../static/library-index.ts";
import { placeOfSite } from "./locate.ts";

export interface Subject {
  readonly name: string;
  readonly isCharacter: boolean;
  /** A mod defines it. */
  readonly isOwn: boolean;
  /** Where a mod defines or hooks it. */
  readonly site: Place;
  /** Known once it has spawned on a server. */
  survey?: SubjectSurvey;
}

export interface SubjectSurvey {
  readonly exercises: readonly string[];
  readonly isNetworked: boolean;
  readonly persists: boolean;
  /** Play can put an end to it. */
  readonly isMortal: boolean;
  readonly hasBrain: boolean;
  /** As a client would be sent them. */
  readonly tags: readonly number[];
}

export interface Cast {
  readonly subjects: Subject[];
  /** Hooked, but no prefab of the mods or of the library. */
  readonly unknown: { readonly name: string; readonly site: Place }[];
}

interface Hook {
  readonly kind: "prefab" | "brain" | "component" | "module" | "stategraph" | "player" | "any";
  readonly name?: string;
  readonly site: LuaData;
}

/** Stand-ins for "every prefab": a creature, a plant, a tree, a tool, food and a structure. */
const SAMPLE = ["pigman", "berrybush", "evergreen", "axe", "meat", "treasurechest"];
const USERS_TRIED = 3;

/** `only` names the prefabs to try instead of all. */
export function castOf(world: WorldHost, only?: readonly string[]): Cast {
  const own = world.askHost("check/inventory", "own_prefabs") as { name: string; site: LuaData }[];
  const hooks = world.askHost("check/inventory", "hooks") as unknown as Hook[];
  const kindOf = (name: string) => world.askHost("check/inventory", "kind_of", toBytes(name));
  const cast: Cast = { subjects: [], unknown: [] };
  const seen = new Set<string>();

  function consider(name: string, site: Place, isOwn: boolean): void {
    if (seen.has(name) || (only && !only.includes(name))) return;
    seen.add(name);
    const kind = kindOf(name);
    if (kind === "entity" || kind === "character")
      cast.subjects.push({ name, site, isOwn, isCharacter: kind === "character" });
  }

  for (const { name, site } of own) consider(toText(name), placeOfSite(site) as Place, true);
  const users = usersOf(world, hooks, (name) => kindOf(name) === "entity");
  for (const hook of hooks.toSorted((a, b) => Number(a.kind !== "prefab") - Number(b.kind !== "prefab"))) {
    const [name, site] = [toText(hook.name ?? ""), placeOfSite(hook.site) as Place];
    if (hook.kind === "prefab" && kindOf(name) === "unknown") cast.unknown.push({ name, site });
    for (const prefab of prefabsFor(hook, users)) consider(prefab, site, false);
  }
  const nowhere = { mod: world.mods[0]?.name ?? "", file: "modmain.lua", line: 1 };
  for (const name of only ?? []) consider(name, nowhere, false);
  return cast;
}

function prefabsFor(hook: Hook, users: ReadonlyMap<string, readonly string[]>): readonly string[] {
  if (hook.kind === "prefab") return [toText(hook.name ?? "")];
  if (hook.kind === "any") return ["wilson", ...SAMPLE];
  if (hook.kind === "player" || (hook.kind === "stategraph" && hook.name?.startsWith("wilson"))) return ["wilson"];
  return users.get(mentionOf(hook) ?? "") ?? [];
}

/** How the file of a prefab names the brain, stategraph or component that is hooked. */
function mentionOf({ kind, name = "" }: Hook): string | undefined {
  if (kind === "brain") return `brains/${name}`;
  if (kind === "stategraph") return `SG${name}`;
  if (kind === "component") return `components/${name}`;
  return kind === "module" && /^(brains|components)\//.test(name) ? name : undefined;
}

const MENTION = /["'](brains\/\w+|SG\w+)["']|AddComponent\("(\w+)"\)/g;
const mentionsIn = new Map<string, Map<string, string[]>>();

/** For each hooked brain, stategraph and component, a few prefabs that have it. */
function usersOf(world: WorldHost, hooks: readonly Hook[], exists: (prefab: string) => boolean): Map<string, string[]> {
  const users = new Map<string, string[]>();
  for (const mention of hooks.flatMap((hook) => mentionOf(hook) ?? [])) {
    if (users.has(mention)) continue;
    const stem = mention.replace(/^(\w+\/|SG)|brain$/g, "");
    const rank = (prefab: string) =>
      (prefab.startsWith(stem) ? 0 : SAMPLE.includes(prefab) ? 100 : 200) + prefab.length;
    const candidates = (libraryMentions(world).get(mention) ?? []).toSorted((a, b) => rank(a) - rank(b));
    const chosen = candidates.slice(0, USERS_TRIED * 3).filter(exists);
    users.set(mention, chosen.slice(0, mention.startsWith("components/") ? USERS_TRIED : 1));
  }
  return users;
}

function libraryMentions(world: WorldHost): Map<string, string[]> {
  const library = world.options.game ?? "";
  let mentions = mentionsIn.get(library);
  if (!mentions) {
    mentions = new Map();
    for (const [path, text] of new LibraryIndex(world).scripts("scripts/prefabs")) {
      const found = [...text.matchAll(MENTION)].map(([, module, component]) => module ?? `components/${component}`);
      for (const mention of new Set(found)) {
        if (!mentions.has(mention)) mentions.set(structuredClone(mention), []);
        mentions.get(mention)?.push(posix.basename(path, ".lua"));
      }
    }
    mentionsIn.set(library, mentions);
  }
  return mentions;
}
