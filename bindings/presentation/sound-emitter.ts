import type { Entity } from "../../runtime/engine/entity.ts";
import { inert, simulated } from "../declaration/methods.ts";
import { data, optional, string } from "../declaration/parameters.ts";
import { component, note } from "./component.ts";

const PLAYING = "sound ";

export const soundEmitter = component("SoundEmitter", "Makes no sound, but knows which named sounds are playing.", {
  PlaySound: simulated(
    "Starts a sound. One with a name plays until it is killed.",
    { takes: [data("event"), optional(string("name"))] },
    (_host, entity: Entity, event, name) => {
      if (name) note(entity, PLAYING + name, event);
    },
  ),
  PlayingSound: simulated(
    "Whether a named sound is playing.",
    { takes: [optional(string("name"))], returns: "boolean" },
    (_host, entity: Entity, name) => entity.notes?.has(PLAYING + name) ?? false,
  ),
  KillSound: simulated("Stops a named sound.", { takes: [optional(string("name"))] }, (_host, entity: Entity, name) => {
    entity.notes?.delete(PLAYING + name);
  }),
  KillAllSounds: simulated("Stops every sound.", {}, (_host, { notes }: Entity) => {
    for (const key of notes?.keys() ?? []) if (key.startsWith(PLAYING)) notes?.delete(key);
  }),
  GetEntity: simulated("The engine's side of the emitter's entity.", { returns: "Entity" }, (host, entity: Entity) => {
    const instance = host.instanceOf(entity.guid);
    return instance && host.giving(host.vm.get(instance, "entity"));
  }),
  ...inert("OverrideVolumeMultiplier PlaySoundWithParams SetMute SetParameter SetVolume"),
});
