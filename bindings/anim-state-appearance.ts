/** The part of AnimState that is about looks. What scripts read back is remembered; the rest is inert. */
import type { Entity } from "../runtime/engine/entity.ts";
import type { LuaData } from "../runtime/vm/vm.ts";
import { answers, inert, results, simulated } from "./declaration/methods.ts";
import { data, nameOrHash, number, optional, POINT_RESULTS } from "./declaration/parameters.ts";
import type { Methods, SimulatedMethod } from "./declaration/types.ts";
import { remembered } from "./presentation/component.ts";

const COLOUR = [number("red"), number("green"), number("blue"), optional(number("alpha"))] as const;
const COLOUR_RESULTS = "number red, number green, number blue, number alpha";
const WORLD_LAYER = 6;

function remember(self: Entity, key: string, values: LuaData[]): void {
  self.notes ??= new Map();
  self.notes.set(key, values);
}

function recall(self: Entity, key: string): LuaData[] | undefined {
  return self.notes?.get(key) as LuaData[] | undefined;
}

function colourSetter(key: string): SimulatedMethod<Entity> {
  return simulated("Records the colour.", { takes: COLOUR }, (_, self, red, green, blue, alpha) =>
    remember(self, key, [red, green, blue, alpha ?? 1]),
  );
}

function getter(key: string, returns: string, initial: LuaData[]): SimulatedMethod<Entity> {
  return simulated("What was last set.", { returns }, (_, self) => results(...(recall(self, key) ?? initial)));
}

export const appearance: Methods<Entity> = {
  SetMultColour: colourSetter("tint"),
  GetMultColour: getter("tint", COLOUR_RESULTS, [1, 1, 1, 1]),
  SetAddColour: colourSetter("glow"),
  GetAddColour: getter("glow", COLOUR_RESULTS, [0, 0, 0, 0]),
  SetLayer: simulated("Records the layer.", { takes: [number("layer")] }, (_, self, layer) =>
    remember(self, "layer", [layer]),
  ),
  GetLayer: getter("layer", "integer", [WORLD_LAYER]),
  ...remembered("SetBrightness", "GetBrightness", "number", 1),
  ...remembered("SetHue", "GetHue", "number", 0),
  ...remembered("SetSaturation", "GetSaturation", "number", 1),
  ...remembered("SetInheritsSortKey", "GetInheritsSortKey", "boolean", true),
  OverrideSymbol: simulated(
    "Records that a symbol is drawn from another build.",
    { takes: [nameOrHash("symbol"), data("build"), data("replacement")] },
    (_, self, symbol, build, replacement) => remember(self, `symbol ${symbol}`, [build, replacement]),
  ),
  GetSymbolOverride: simulated(
    "What a symbol is overridden with.",
    { takes: [nameOrHash("symbol")], returns: "string? build, string? replacement" },
    (_, self, symbol) => results(...(recall(self, `symbol ${symbol}`) ?? [undefined])),
  ),
  IsSymbolOverridden: simulated(
    "Whether a symbol has an override.",
    { takes: [nameOrHash("symbol")], returns: "boolean" },
    (_, self, symbol) => recall(self, `symbol ${symbol}`) !== undefined,
  ),
  ClearOverrideSymbol: simulated("Ends a symbol's override.", { takes: [nameOrHash("symbol")] }, (_, self, symbol) => {
    self.notes?.delete(`symbol ${symbol}`);
  }),
  ClearAllOverrideSymbols: simulated("Ends every symbol's override.", {}, (_, { notes }) => {
    for (const key of notes?.keys() ?? []) if (key.startsWith("symbol ")) notes?.delete(key);
  }),
  GetSymbolPosition: simulated(
    "Every symbol is taken to be at the entity's position.",
    { returns: `${POINT_RESULTS}, boolean found` },
    (_, { x, y, z }) => results(x, y, z, true),
  ),

  BuildHasSymbol: answers(true),
  CompareSymbolBuilds: answers(false),
  GetCurrentFacing: answers(3),
  IsSkinBuild: answers(false),
  GetSkinBuild: answers(""),
  GetSortOrder: answers(0),
  GetSymbolAddColour: answers(0, 0, 0, 0),
  GetSymbolMultColour: answers(1, 1, 1, 1),
  GetSymbolHSB: answers(0, 1, 1),
  GetVisualBB: answers(-1, 0, 1, 2),
  ...inert(`AddOverrideBuild AnimateWhilePaused AssignItemSkins ClearBloomEffectHandle ClearDefaultEffectHandle
    ClearOverrideBuild ClearSymbolBloom ClearSymbolExchanges Hide HideSymbol MakeFacingDirty OverrideBrightness
    OverrideHue OverrideSaturation
    OverrideItemSkinSymbol OverrideMultColour OverrideShade OverrideSkinSymbol SetBloomEffectHandle
    SetClientSideBuildOverrideFlag SetClientsideBuildOverride SetDefaultEffectHandle SetDepthBias SetDepthTestEnabled
    SetDepthWriteEnabled SetErosionParallax SetErosionParams SetFinalOffset SetFloatParams SetForceSinglePass
    SetHatOffset SetHaunted SetHighlightColour SetLightOverride SetManualBB
    SetMultiSymbolExchange SetOceanBlendParams SetOrientation SetRayTestOnBB SetScale SetSkin SetSortOrder
    SetSortWorldOffset SetSymbolAddColour SetSymbolBloom SetSymbolBrightness SetSymbolExchange SetSymbolHue
    SetSymbolLightOverride SetSymbolMultColour SetSymbolSaturation SetUILightParams SetWorldSpaceAmbientLightPos Show
    ShowSymbol UseColourCube UseHeadHatExchange UsePointFiltering`),
};
