import type { Engine } from "../runtime/engine/engine.ts";
import { tileColumn, tileRow } from "../runtime/engine/map.ts";
import { findPath } from "../runtime/engine/paths.ts";
import { changeWalls, hasWall, isClear, type Walker } from "../runtime/engine/walkability.ts";
import type { LuaData } from "../runtime/vm/vm.ts";
import { answers, inert, results, simulated } from "./declaration/methods.ts";
import { number, optional, POINT } from "./declaration/parameters.ts";
import type { ObjectBinding, Parameter } from "./declaration/types.ts";

const FOUND = 1;
const NO_PATH = 2;
/** As in the game, a search that nobody collects is forgotten in the end. */
const SEARCHES_KEPT = 4096;

const walker: Parameter<Walker> = {
  name: "abilities",
  type: "{ allowocean: boolean?, ignoreLand: boolean?, ignorewalls: boolean? }",
  optional: true,
  read: (args, index) => {
    const abilities = (args.data(index) ?? {}) as Record<string, LuaData>;
    return {
      overLand: !abilities.ignoreLand,
      overOcean: !!abilities.allowocean,
      throughWalls: !!abilities.ignorewalls,
    };
  },
};

const JOURNEY = [...POINT, number("toX"), number("toY"), number("toZ"), walker] as const;
const search = number("search");

export const pathfinder: ObjectBinding<Engine> = {
  name: "Pathfinder",
  summary: "Routes round water and walls: `TheWorld.Pathfinder`. A search finishes as soon as it is submitted.",
  resolve: (host) => host.engine,
  methods: {
    IsClear: simulated(
      "Whether the straight line between two points is walkable.",
      { takes: JOURNEY, returns: "boolean" },
      (_, engine, x, _y, z, toX, _toY, toZ, abilities) => isClear(engine, abilities, x, z, toX, toZ),
    ),
    SubmitSearch: simulated(
      "Searches for a route.",
      { takes: JOURNEY, returns: "integer search" },
      (_, engine, x, _y, z, toX, _toY, toZ, abilities) => {
        const id = engine.nextSearch++;
        engine.searches.delete(id - SEARCHES_KEPT);
        engine.searches.set(id, findPath(engine, abilities, { x, y: 0, z }, { x: toX, y: 0, z: toZ }));
        return id;
      },
    ),
    GetSearchStatus: simulated(
      "1 if a route was found, 2 if there is none, nil for an unknown search.",
      { takes: [search], returns: "integer?" },
      (_, { searches }, id) => {
        if (!searches.has(id)) return null;
        return searches.get(id) === undefined ? NO_PATH : FOUND;
      },
    ),
    GetSearchResult: simulated(
      "The route's corners, from the start to the goal.",
      { takes: [search], returns: "{ steps: { x: number, y: number, z: number }[] }?" },
      (_, { searches }, id) => {
        const steps = searches.get(id)?.map(({ x, y, z }) => ({ x, y, z }));
        return steps === undefined ? null : { steps };
      },
    ),
    KillSearch: simulated("Forgets a search.", { takes: [optional(search)] }, (_, { searches }, id) => {
      if (id !== undefined) searches.delete(id);
    }),
    GetPathTileIndexFromPoint: simulated(
      "The column and row of the tile at a point.",
      { takes: POINT, returns: "integer column, integer row" },
      (_, { map }, x, _y, z) => results(tileColumn(map, x), tileRow(map, z)),
    ),
    AddWall: simulated("Blocks the unit square at a point.", { takes: POINT }, (_, engine, x, _y, z) =>
      changeWalls(engine, x, z, 1),
    ),
    RemoveWall: simulated("Undoes one `AddWall`.", { takes: POINT }, (_, engine, x, _y, z) =>
      changeWalls(engine, x, z, -1),
    ),
    HasWall: simulated("Whether a wall blocks a point.", { takes: POINT, returns: "boolean" }, (_, engine, x, _y, z) =>
      hasWall(engine, Math.floor(x), Math.floor(z)),
    ),
    HasStaticHoppablePlatform: answers(false),
    ...inert("AddStaticHoppablePlatform RemoveStaticHoppablePlatform"),
  },
};
