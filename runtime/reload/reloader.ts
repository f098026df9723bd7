import { WorldHost, type WorldHostOptions } from "../world.ts";

/** Keeps a world in step with its mods' files. */
export class Reloader {
  world: WorldHost;

  constructor(readOptions: () => WorldHostOptions) {
    this.world = new WorldHost(readOptions());
  }

  /** Ticks since the first world started. */
  get tick(): number {
    return this.world.engine.tick;
  }
}
