import { answers, declareEach, inert } from "../declaration/methods.ts";
import { component } from "./component.ts";

export const minimap = [
  component("MiniMap", "The map screen, which is never open.", {
    IsVisible: answers(false),
    GetZoom: answers(1),
    GetTextureHandle: answers(0),
    ...declareEach("MapPosToWorldPos WorldPosToMapPos", answers(0, 0, 0)),
    ...inert(`AddAtlas AddRenderLayer ClearRevealedAreas ContinuouslyClearRevealedAreas DrawForgottenFogOfWar
      EnableFogOfWar EnablePlayerMinimapUpdate Offset RebuildLayer ResetOffset SetEffects ShowArea ToggleVisibility Zoom`),
  }),
  component("MiniMapEntity", "An entity's icon on the map.", {
    EntityHasRestriction: answers(true),
    ...inert(`CopyIcon SetCanUseCache SetDrawOverFogOfWar SetEnabled SetIcon SetIsFogRevealer SetIsProxy SetPriority
      SetRenderOnTopOfMask SetRestriction`),
  }),
  component("MapExplorer", "What a player has seen of the map: all of it.", {
    ...declareEach(
      "IsTileSeeable IsTileSeeableInRecordedMap IsTileVisited LearnAllMaps LearnRecordedMap",
      answers(true),
    ),
    ...declareEach("RecordAllMaps RecordMap", answers("")),
    GetSeeableTileCount: answers(0),
    ...inert("ActivateLocalMiniMap DeactivateLocalMiniMap EnableUpdate RevealArea RevealEntity"),
  }),
];
