/** The parts that `entity:Add<Name>()` can give an entity. */
import { createAnimation } from "../runtime/engine/animation.ts";
import type { Engine } from "../runtime/engine/engine.ts";
import type { Entity } from "../runtime/engine/entity.ts";
import { createLight, createWatcher, refreshLighting } from "../runtime/engine/light.ts";
import { createBody } from "../runtime/engine/physics.ts";
import { addTransform } from "../runtime/engine/transform.ts";
import { animState } from "./anim-state.ts";
import { simulated } from "./declaration/methods.ts";
import type { Binding, Methods, SimulatedMethod } from "./declaration/types.ts";
import { follower } from "./follower.ts";
import { groundCreep, groundCreepEntity } from "./ground-creep.ts";
import { light, lightWatcher } from "./light.ts";
import { map } from "./map.ts";
import { pathfinder } from "./pathfinder.ts";
import { physics } from "./physics.ts";
import { presentation } from "./presentation/index.ts";
import { transform } from "./transform.ts";

const parts = [
  transform,
  physics,
  animState,
  light,
  lightWatcher,
  follower,
  map,
  pathfinder,
  groundCreep,
  groundCreepEntity,
  ...presentation,
];

/** For the parts that keep state on the entity. Adding a part twice keeps the first. */
const ATTACH: Readonly<Record<string, (engine: Engine, entity: Entity) => void>> = {
  Transform: addTransform,
  Physics: (_, entity) => {
    entity.body ??= createBody();
  },
  AnimState: (_, entity) => {
    entity.animation ??= createAnimation();
  },
  Light: (engine, entity) => {
    entity.light ??= createLight();
    refreshLighting(engine, entity);
  },
  LightWatcher: (engine, entity) => {
    entity.watcher ??= createWatcher(engine);
    refreshLighting(engine, entity);
  },
};

function adder(name: string): SimulatedMethod<Entity> {
  return simulated(`Adds the part and sets \`inst.${name}\`.`, { returns: name }, (host, self) => {
    ATTACH[name]?.(host.engine, self);
    const handle = host.giving(host.newHandle(name, self.guid));
    const instance = host.instanceOf(self.guid);
    if (instance !== undefined) host.vm.set(instance, name, handle);
    return handle;
  });
}

export const partBindings: readonly Binding[] = parts;
export const partAdders: Methods<Entity> = Object.fromEntries(parts.map(({ name }) => [`Add${name}`, adder(name)]));
