/** A saved world as a file: JSON, in which each character of a Lua string stands for one byte. */
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import * as v from "valibot";
import { createMap, Tile, type TileMap } from "../engine/map.ts";
import { writeFileAtomically } from "../files/atomic-write.ts";
import { readIfPresent } from "../files/disk-errors.ts";
import { readTextFile } from "../files/read-text-file.ts";
import { InputError } from "../input-error.ts";
import type { SavedWorld } from "./saved-world.ts";

const FORMAT = "vivarium-save";
const VERSION = 1;
const MOST_MEGABYTES = 256;
const LONGEST_MAP_SIDE = 4096;

const upTo = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
const pairs = v.array(v.tuple([v.string(), v.string()]));

const Header = v.object({ format: v.literal(FORMAT), version: v.number() });

const Contents = v.object({
  library: v.picklist(["built-in", "game"]),
  mods: v.array(v.string()),
  location: v.picklist(["forest", "cave"]),
  settings: pairs,
  map: v.object({
    width: upTo(LONGEST_MAP_SIDE),
    height: upTo(LONGEST_MAP_SIDE),
    runs: v.array(v.tuple([upTo(Tile.Invalid), upTo(LONGEST_MAP_SIDE ** 2)])),
  }),
  pieces: pairs,
  storage: pairs,
  written: pairs,
});
type Contents = v.InferOutput<typeof Contents>;

const SaveFile = v.object({ checksum: v.string(), world: Contents });

export function writeSaveFile(path: string, saved: SavedWorld): void {
  writeFileAtomically(path, encodeSave(saved));
}

export function readSaveFile(path: string): SavedWorld {
  if ((readIfPresent(path, (present) => statSync(present).size) ?? 0) > MOST_MEGABYTES * 2 ** 20) {
    throw new InputError(`${path} is over ${MOST_MEGABYTES} MB, which is too large for a save.`);
  }
  return decodeSave(readTextFile(path), path);
}

export function encodeSave(saved: SavedWorld): string {
  const world: Contents = {
    library: saved.library,
    mods: [...saved.mods],
    location: saved.location,
    settings: Object.entries(saved.settings),
    map: { width: saved.map.width, height: saved.map.height, runs: runsOf(saved.map) },
    pieces: Object.entries(saved.pieces),
    storage: [...saved.storage],
    written: [...saved.written],
  };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksumOf(world), world })}\n`;
}

/** `name` is how errors refer to the text. */
export function decodeSave(text: string, name: string): SavedWorld {
  const json = parseJson(text);
  if (!v.is(Header, json)) {
    const cutShort = json === undefined && text.slice(0, 100).includes(FORMAT);
    throw new InputError(
      cutShort ? `${name} is a save that is cut short or damaged.` : `${name} is not a Vivarium save.`,
    );
  }
  if (json.version !== VERSION) {
    throw new InputError(`${name} is a save of version ${json.version}, and this Vivarium reads version ${VERSION}.`);
  }
  const parsed = v.safeParse(SaveFile, json, { abortEarly: true });
  if (!parsed.success)
    throw new InputError(`${name} is a damaged save: its ${v.getDotPath(parsed.issues[0])} is wrong.`);
  const { checksum, world } = parsed.output;
  if (checksum !== checksumOf(world)) throw new InputError(`${name} is a damaged save: its checksum does not match.`);
  return {
    ...world,
    settings: Object.fromEntries(world.settings),
    map: mapOf(world.map),
    pieces: Object.fromEntries(world.pieces),
    storage: new Map(world.storage),
    written: new Map(world.written),
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function checksumOf(world: Contents): string {
  return createHash("sha256").update(JSON.stringify(world)).digest("hex");
}

function runsOf({ tiles }: TileMap): [tile: number, count: number][] {
  const runs: [number, number][] = [];
  for (const tile of tiles) {
    const last = runs.at(-1);
    if (last?.[0] === tile) last[1]++;
    else runs.push([tile, 1]);
  }
  return runs;
}

function mapOf({ width, height, runs }: Contents["map"]): TileMap {
  const map = createMap(width, height, Tile.Impassable);
  let start = 0;
  for (const [tile, count] of runs) {
    map.tiles.fill(tile, start, start + count);
    start += count;
  }
  return map;
}
