import type { Engine } from "../runtime/engine/engine.ts";
import {
  getTile,
  isOnMap,
  isVisualGround,
  kindAt,
  setTile,
  TILE_SIZE,
  TileKind,
  tileAt,
  tileCentre,
  tileColumn,
  tileRow,
} from "../runtime/engine/map.ts";
import { isInPolygon, type Polygon } from "../runtime/engine/polygon.ts";
import { nextRandom } from "../runtime/engine/random.ts";
import { findEntities } from "../runtime/engine/spatial-index.ts";
import { ANY_TAGS } from "../runtime/engine/tags.ts";
import type { Results } from "../runtime/vm/vm.ts";
import { answers, declareEach, inert, missing, results, simulated } from "./declaration/methods.ts";
import { number, optional, POINT, POINT_RESULTS, polygon, TILE } from "./declaration/parameters.ts";
import type { ObjectBinding, SimulatedMethod } from "./declaration/types.ts";
import { mapNodes } from "./map-nodes.ts";

const ATTEMPTS_PER_POINT = 20;

const tileCoordinates: SimulatedMethod<Engine> = simulated(
  "The column and row of the tile at a point.",
  { takes: POINT, returns: "integer column, integer row" },
  (_, { map }, x, _y, z) => results(tileColumn(map, x), tileRow(map, z)),
);

export const map: ObjectBinding<Engine> = {
  name: "Map",
  summary: "The tiles: `TheWorld.Map`. The script library adds the tests for land, ocean and passability.",
  resolve: (host) => host.engine,
  methods: {
    ...declareEach(
      "GetSize GetWorldSize",
      simulated("The size in tiles.", { returns: "integer width, integer height" }, (_, { map }: Engine) =>
        results(map.width, map.height),
      ),
    ),
    GetTile: simulated(
      "The tile at a column and row.",
      { takes: TILE, returns: "integer" },
      (_, { map }, column, row) => getTile(map, Math.trunc(column), Math.trunc(row)),
    ),
    SetTile: simulated("Changes a tile.", { takes: [...TILE, number("tile")] }, (_, { map }, column, row, tile) =>
      setTile(map, Math.trunc(column), Math.trunc(row), tile),
    ),
    GetTileAtPoint: simulated("The tile at a point.", { takes: POINT, returns: "integer" }, (_, { map }, x, _y, z) =>
      tileAt(map, x, z),
    ),
    GetTileCoordsAtPoint: tileCoordinates,
    GetTileXYAtPoint: tileCoordinates,
    GetTileCenterPoint: simulated(
      "The centre of the tile at a point, or with two arguments at a column and row. Nothing off the map.",
      { takes: [number("x"), number("y"), optional(number("z"))], returns: POINT_RESULTS },
      (_, { map }, x, y, z) => {
        const column = z === undefined ? Math.trunc(x) : tileColumn(map, x);
        const row = z === undefined ? Math.trunc(y) : tileRow(map, z);
        const centre = tileCentre(map, column, row);
        return isOnMap(map, column, row) ? results(centre.x, 0, centre.z) : undefined;
      },
    ),
    IsVisualGroundAtPoint: simulated(
      "Whether a point is on land or on the unit of it that overhangs a shore.",
      { takes: POINT, returns: "boolean" },
      (_, { map }, x, _y, z) => isVisualGround(map, x, z),
    ),
    IsNotValidGroundAtPoint: simulated(
      "Whether a point is neither land nor ocean.",
      { takes: POINT, returns: "boolean" },
      (_, { map }, x, _y, z) => kindAt(map, x, z) === TileKind.Void && !isVisualGround(map, x, z),
    ),
    GetEntitiesOnTileAtPoint: simulated(
      "The entities on the tile at a point.",
      { takes: POINT, returns: "EntityScript[]" },
      (host, engine, x, _y, z) => {
        const [column, row] = [tileColumn(engine.map, x), tileRow(engine.map, z)];
        const centre = tileCentre(engine.map, column, row);
        return findEntities(engine, centre.x, centre.z, TILE_SIZE, ANY_TAGS)
          .filter((entity) => tileColumn(engine.map, entity.x) === column && tileRow(engine.map, entity.z) === row)
          .flatMap(({ guid }) => host.instanceOf(guid) ?? []);
      },
    ),
    CalcPercentOceanTilesAtPoint: shareOf(TileKind.Ocean, "ocean"),
    CalcPercentLandTilesAtPoint: shareOf(TileKind.Land, "land"),
    CalcTotalSeeableTiles: simulated("How many tiles are land.", { returns: "integer" }, (_, { map }) =>
      map.tiles.reduce((count, tile) => count + Number(map.kinds[tile] === TileKind.Land), 0),
    ),
    GetRandomPointsForSite: simulated(
      "Random points inside a polygon.",
      { takes: [number("x"), number("z"), polygon, number("count")], returns: "number[] xs, number[] zs" },
      (_, engine, _x, _z, corners, count) => randomPoints(engine, corners, count),
    ),
    ...mapNodes,

    ...declareEach("GetStringEncode GetDataStringEncode GetNavStringEncode", answers("")),
    ...inert(`AddFalloffTexture AddRenderLayer AddTileCollisionSet AlwaysDrawWaves DoDynamicTileConversion DoOceanRender
      Finalize Replace ResetVisited RetrofitNavGrid SetClearColor SetFromString SetFromStringLegacy SetMapDataFromString
      SetMinimapOceanEdgeColor0 SetMinimapOceanEdgeColor1 SetMinimapOceanEdgeFadeParams SetMinimapOceanEdgeNoiseParams
      SetMinimapOceanEdgeParams0 SetMinimapOceanEdgeParams1 SetMinimapOceanEdgeShadowColor
      SetMinimapOceanEdgeShadowParams SetMinimapOceanMaskBlurParameters SetMinimapOceanTextureBlurParameters
      SetNavFromString SetNavSize SetOceanEnabled SetOceanNoiseParameters0
      SetOceanNoiseParameters1 SetOceanNoiseParameters2 SetOceanTextureBlendAmount SetOceanTextureBlurParameters
      SetOverlayColor0 SetOverlayColor1 SetOverlayColor2 SetOverlayLerp SetOverlayTexture SetSize
      SetTransparentOcean SetUndergroundFadeHeight SetUndergroundRenderLayer SetWaterfallFadeParameters
      SetWaterfallNoiseParameters0 SetWaterfallNoiseParameters1 RebuildLayer SetImpassableType
      SetInstantPhysicsRebuild SetPhysicsWallDistance VisitTile`),
    TileVisited: answers(true),
    ...missing("Fill GenerateBlendedMap GetIslandAtPoint IsVisualGroundAtPointDebug"),
  },
};

function shareOf(kind: TileKind, noun: string): SimulatedMethod<Engine> {
  return simulated(
    `The share of ${noun} in the square of tiles round a point.`,
    { takes: [...POINT, number("radius")], returns: "number" },
    (_, { map }, x, _y, z, radius) => {
      const span = Math.min(Math.ceil(radius / TILE_SIZE), Math.max(map.width, map.height));
      let count = 0;
      for (let across = -span; across <= span; across++) {
        for (let down = -span; down <= span; down++) {
          if (kindAt(map, x + across * TILE_SIZE, z + down * TILE_SIZE) === kind) count++;
        }
      }
      return count / (2 * span + 1) ** 2;
    },
  );
}

function randomPoints({ random }: Engine, corners: Polygon, count: number): Results {
  const between = (axis: 0 | 1): number => {
    const values = corners.map((corner) => corner[axis]);
    const least = Math.min(...values);
    return least + nextRandom(random) * (Math.max(...values) - least);
  };
  const xs: number[] = [];
  const zs: number[] = [];
  for (let attempts = Math.min(count, 10_000) * ATTEMPTS_PER_POINT; attempts > 0 && xs.length < count; attempts--) {
    const [x, z] = [between(0), between(1)];
    if (!isInPolygon(corners, x, z)) continue;
    xs.push(x);
    zs.push(z);
  }
  return results(xs, zs);
}
