import type { Entity } from "../../runtime/engine/entity.ts";
import type { ObjectBinding } from "../declaration/types.ts";
import { graphics } from "./graphics.ts";
import { minimap } from "./minimap.ts";
import { network, networkMarkers } from "./network.ts";
import { soundEmitter } from "./sound-emitter.ts";
import { widgets } from "./widgets.ts";

/** The parts of an entity that the simulation does not depend on. */
export const presentation: ObjectBinding<Entity>[] = [
  soundEmitter,
  network,
  ...networkMarkers,
  ...minimap,
  ...graphics,
  ...widgets,
];
