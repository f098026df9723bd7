import { currentFrame } from "../runtime/engine/animation.ts";
import { blankEntity, type Entity, isVisible } from "../runtime/engine/entity.ts";
import { retire } from "../runtime/engine/lifecycle.ts";
import { flushDirty } from "../runtime/engine/net-variables.ts";
import { addTag, removeTag, tagId, tagNames } from "../runtime/engine/tags.ts";
import { disturb, isWithin, localToWorld, setParent, setPlatform, worldToLocal } from "../runtime/engine/transform.ts";
import { ScriptFault } from "../runtime/vm/errors.ts";
import { answers, inert, missing, simulated } from "./declaration/methods.ts";
import { flag, nameOrHash, optional, POINT, POINT_RESULTS, rest, string } from "./declaration/parameters.ts";
import type { ObjectBinding, SimulatedMethod } from "./declaration/types.ts";
import { entityHandle, pointResults } from "./entity-part.ts";
import { partAdders } from "./entity-parts.ts";
import type { Host } from "./host.ts";

const tag = nameOrHash("tag");

const toWorldSpace: SimulatedMethod<Entity> = simulated(
  "Converts a point from the entity's frame to the world's.",
  { takes: POINT, returns: POINT_RESULTS },
  (_, self, x, y, z) => pointResults(localToWorld(self, x, y, z)),
);

export const entity: ObjectBinding<Entity> = {
  name: "Entity",
  summary: "The engine's side of an entity: `inst.entity`.",
  // A removed entity must still answer IsValid and HasTag.
  resolve: (host, guid) => host.engine.entities.get(guid) ?? blankEntity(guid),
  methods: {
    GetGUID: simulated("Its key in `Ents`.", { returns: "integer" }, (_, self) => self.guid),
    IsValid: simulated("False once it is retired.", { returns: "boolean" }, (_, self) => self.valid),
    Retire: simulated("Takes it out of the world.", {}, (host, self) => retire(host.engine, self)),
    SetName: simulated("Sets its debugging name.", { takes: [optional(string("name"))] }, (_, self, name) => {
      self.name = name ?? "";
    }),
    GetName: simulated("Its debugging name.", { returns: "string" }, (_, self) => self.name),
    SetPrefabName: simulated("Records its prefab.", { takes: [string("prefab")] }, (_, self, prefab) => {
      self.prefab = prefab;
    }),
    GetPrefabName: simulated("Its prefab.", { returns: "string?" }, (_, self) => self.prefab),
    GetDebugString: simulated("Its name, tags and animation.", { returns: "string" }, describe),

    AddTag: simulated("Adds a tag. Tags ignore case.", { takes: [tag] }, (host, self, name) =>
      addTag(host.engine, self, name),
    ),
    RemoveTag: simulated("Removes a tag.", { takes: [tag] }, (host, self, name) =>
      removeTag(host.engine, self, tagId(name)),
    ),
    HasTag: simulated("Whether it has the tag.", { takes: [tag], returns: "boolean" }, (_, self, name) =>
      self.tags.has(tagId(name)),
    ),
    HasAllTags: simulated("Whether it has every tag.", { takes: [rest(tag)], returns: "boolean" }, (_, self, names) =>
      names.every((name) => self.tags.has(tagId(name))),
    ),
    HasAnyTag: simulated(
      "Whether it has any of the tags.",
      { takes: [rest(tag)], returns: "boolean" },
      (_, self, names) => names.some((name) => self.tags.has(tagId(name))),
    ),

    SetParent: simulated(
      "Attaches it to another entity, or frees it. Its position becomes relative to the parent.",
      { takes: [optional(entityHandle("parent"))] },
      (host, self, parent) => {
        if (isWithin(parent, self)) throw new ScriptFault("Entity:SetParent would make an entity its own ancestor");
        if (host.engine.entities.has(self.guid)) setParent(host.engine, self, parent);
      },
    ),
    GetParent: simulated("Its parent.", { returns: "EntityScript?" }, (host, { parent }) =>
      parent === undefined ? null : (host.instanceOf(parent.guid) ?? null),
    ),
    SetPlatform: simulated(
      "Stands it on a platform, which carries it along, or takes it off.",
      { takes: [optional(entityHandle("platform"))] },
      (_, self, platform) => setPlatform(self, platform),
    ),
    GetPlatform: simulated("The platform it stands on.", { returns: "EntityScript?" }, (host, { platform }) =>
      platform === undefined ? null : (host.instanceOf(platform.guid) ?? null),
    ),
    LocalToWorldSpace: toWorldSpace,
    LocalToWorldSpaceIncParent: toWorldSpace,
    WorldToLocalSpace: simulated(
      "Converts a point from the world's frame to the entity's.",
      { takes: POINT, returns: POINT_RESULTS },
      (_, self, x, y, z) => pointResults(worldToLocal(self, x, y, z)),
    ),

    Show: simulated("Makes it visible.", {}, (_, self) => {
      self.shown = true;
    }),
    Hide: simulated("Makes it and its children invisible.", {}, (_, self) => {
      self.shown = false;
    }),
    IsVisible: simulated("Whether it and its parents are shown.", { returns: "boolean" }, (_, self) => isVisible(self)),
    SetInLimbo: simulated(
      "In limbo it neither moves, collides nor shines.",
      { takes: [flag("inLimbo")] },
      (host, self, inLimbo) => {
        self.inLimbo = inLimbo;
        disturb(host.engine, self);
      },
    ),

    IsAwake: simulated(
      "Whether a player is near, or none is in the world.",
      { returns: "boolean" },
      (_, self) => self.awake,
    ),
    SetCanSleep: simulated("Whether it may sleep far from players.", { takes: [flag("canSleep")] }, setCanSleep),
    AddServerNonSleepable: simulated("Keeps it awake on the server.", {}, (host, self) =>
      setCanSleep(host, self, false),
    ),
    FlushLocalDirtyNetVars: simulated("Sends its pending dirty events now.", {}, (host, self) =>
      flushDirty(host.engine, (guid, event) => host.vm.callGlobal("PushEntityEvent", guid, event), self),
    ),

    ...partAdders,

    ...missing("AddMapGenSim GetAnimStateData GetHistoryData"),
    CanPredictMovement: answers(false),
    FlattenMovementPrediction: answers(false),
    FrustumCheck: answers(false),
    FrustumCheckWithAABB: answers(false),
    ...inert(`AddClientSleepable CallPrefabConstructionComplete ClearMovementPrediction EnableMovementPrediction
      MoveToBack MoveToFront SetAABB SetClickable SetIsPredictingMovement SetPristine SetSelected`),
  },
};

function setCanSleep(host: Host, self: Entity, canSleep: boolean): void {
  self.canSleep = canSleep;
  host.engine.unsettled.add(self);
}

/** Mods pick the bank, build and animation out of this text, so its labels are the game's. */
function describe(host: Host, self: Entity): string {
  const { animation } = self;
  const lines = [`GUID:${self.guid} Name: ${self.name}  Tags: ${tagNames(host.engine, self).join(" ")} `];
  if (self.prefab !== undefined) lines.push(`Prefab: ${self.prefab}`);
  if (animation?.clip !== undefined) {
    const { bank, build, clip, length } = animation;
    const frame = `${currentFrame(host.engine, animation).toFixed(2)}/${length}`;
    lines.push(
      `AnimState: bank: ${bank} build: ${build} anim: ${clip.name} anim/${build}.zip:${clip.name} Frame: ${frame}`,
    );
  }
  if (self.hasTransform) {
    const position = [self.x, self.y, self.z].map((coordinate) => coordinate.toFixed(2));
    lines.push(`Transform: Pos=(${position.join(",")}) Heading=${self.rotation.toFixed(2)}`);
  }
  return `${lines.join("\n")}\n`;
}
