import type { Engine } from "../../runtime/engine/engine.ts";
import { type TileGroup, TileKind } from "../../runtime/engine/map.ts";
import { ScriptFault } from "../../runtime/vm/errors.ts";
import { inert, simulated } from "../declaration/methods.ts";
import { number, optional } from "../declaration/parameters.ts";
import type { SimulatedMethod } from "../declaration/types.ts";
import { singleton } from "./singleton.ts";

function groupOf(engine: Engine, id: number): TileGroup {
  const group = engine.tileGroups[id];
  if (!group) throw new ScriptFault(`there is no tile group ${id}`);
  return group;
}

function tilesOf(engine: Engine, id: number): number[] {
  const { parent, range, included, excluded } = groupOf(engine, id);
  const inherited = parent === undefined ? [] : tilesOf(engine, parent);
  const ranged = range ? Array.from({ length: range[1] - range[0] + 1 }, (_, index) => range[0] + index) : [];
  return [...inherited, ...ranged, ...included].filter((tile) => !excluded.includes(tile));
}

function marking(kind: TileKind, noun: string): SimulatedMethod<Engine> {
  return simulated(`Makes the group's tiles ${noun}.`, { takes: [number("group")] }, (_host, engine, id) => {
    for (const tile of tilesOf(engine, id)) engine.map.kinds[tile] = kind;
  });
}

export const tileGroupManager = singleton(
  "TileGroupManager",
  "TileGroupManager",
  "Tells the engine which tiles are land, ocean and void. The scripts add the `Is...Tile` methods themselves.",
  {
    AddTileGroup: simulated(
      "Makes a group, which starts with the tiles of its parent.",
      { takes: [optional(number("parent"))], returns: "integer" },
      (_host, engine, parent) => {
        if (parent !== undefined) groupOf(engine, parent);
        return engine.tileGroups.push({ parent, range: undefined, included: [], excluded: [] }) - 1;
      },
    ),
    SetValidTileRange: simulated(
      "Puts a range of tiles in a group.",
      { takes: [number("group"), number("first"), number("last")] },
      (_host, engine, id, first, last) => {
        groupOf(engine, id).range = [first, Math.min(last, 0xffff)];
      },
    ),
    AddValidTile: simulated(
      "Puts a tile in a group.",
      { takes: [number("group"), number("tile")] },
      (_host, engine, id, tile) => {
        groupOf(engine, id).included.push(tile);
      },
    ),
    AddInvalidTile: simulated(
      "Keeps a tile out of a group.",
      { takes: [number("group"), number("tile")] },
      (_host, engine, id, tile) => {
        groupOf(engine, id).excluded.push(tile);
      },
    ),
    SetIsLandTileGroup: marking(TileKind.Land, "land"),
    SetIsOceanTileGroup: marking(TileKind.Ocean, "ocean"),
    SetIsImpassableTileGroup: marking(TileKind.Void, "impassable"),
    ...inert(`SetDefaultImpassableTile SetFakeGroundTile SetInvalidTile SetInvisibleTile SetIsInvalidTileGroup
      SetIsNoiseTileGroup SetIsTransparentOceanTileGroup SetNoGroundOverlays`),
  },
);
