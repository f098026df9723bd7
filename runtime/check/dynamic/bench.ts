import { ScriptError } from "../../errors/script-error.ts";
import type { Location } from "../../library/script-library.ts";
import type { SavedWorld } from "../../saves/saved-world.ts";
import { toText } from "../../vm/bytes.ts";
import { WorldHost } from "../../world.ts";
import type { Place } from "../findings.ts";
import type { Scene } from "../request.ts";
import { blame, type Failure } from "./blame.ts";
import type { Inquiry } from "./inquiry.ts";
import type { Subject } from "./subjects.ts";
import { installWatch, reportNotice } from "./watch.ts";

/** How often a world is booted again to see past faults. A boot of the game's scripts takes seconds. */
const MOST_REBOOTS = { game: 4, "built-in": 12 };
const SETTLING_TICKS = 3;

export interface Setup {
  /** Where a fault of the boot itself is said to show. */
  readonly scene: Scene;
  readonly role?: "server" | "client";
  readonly location?: Location;
  readonly saved?: SavedWorld;
  /** Who is in the saved world. */
  readonly subjects?: readonly Subject[];
  /** The mods are enabled but do not run. */
  readonly dormant?: boolean;
}

/** Outlives a failed boot, so that the static stage can still ask it what names exist. */
class LastingWorld extends WorldHost {
  override dispose(): void {}

  close(): void {
    super.dispose();
  }
}

/** A booted world that can be had clean again, and that is booted anew when a repair changes the mods. */
export class Bench {
  /** The last world booted, even if its boot failed. */
  world!: LastingWorld;
  /** What is going on, for faults that do not stop it. */
  scene: Scene;
  /** Where the object at work in the last failure was made. */
  origin: Place | undefined;
  /** The GUID of the player. */
  player: number | undefined;
  isReady = false;
  private restore: (() => void) | undefined;
  private isUsed = false;
  private isSpoilt = false;
  private reboots = 0;

  constructor(
    readonly inquiry: Inquiry,
    readonly setup: Setup,
  ) {
    this.scene = setup.scene;
    this.open();
  }

  /** Boots again if there are new repairs. Returns whether a changed world is ready. */
  reopen(): boolean {
    if (!this.mayReboot()) return false;
    this.open();
    return this.isReady;
  }

  /** The world as it was after booting. A limit that was hit may have left the VM unusable. */
  clean(): WorldHost {
    if (this.isSpoilt) this.boot();
    else if (this.isUsed) this.restore?.();
    this.isUsed = true;
    return this.world;
  }

  /** A world in which the mods have loaded as far as they can. */
  asLoaded(): WorldHost | undefined {
    if (this.isReady) return this.clean();
    return this.isSpoilt ? undefined : this.world;
  }

  /** Runs Lua, and gives the failure if there is one. */
  attempt(action: () => void): ScriptError | undefined {
    try {
      action();
      return undefined;
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      this.isSpoilt = error.details.hitLimit;
      return error;
    }
  }

  blame({ details }: ScriptError, about: Partial<Failure> = {}): void {
    const subject = this.setup.subjects?.find(({ name }) => name === details.entity?.prefab);
    blame(this.inquiry, { details, world: this.world, scene: this.scene, origin: this.origin, subject, ...about });
  }

  join(): void {
    this.player = this.world.addPlayer();
    this.world.askHost("check/scene", "set_player", this.player);
  }

  close(): void {
    this.world?.close();
  }

  private open(): void {
    do this.boot();
    while (this.mayReboot());
  }

  private mayReboot(): boolean {
    const { inquiry, world, scene } = this;
    if (!inquiry.repairs.applyProposed()) return false;
    if (this.reboots++ < MOST_REBOOTS[world.library.kind]) return true;
    inquiry.shortfall(scene.stage, "More faults may lie behind those found. Mend these and check again.");
    return false;
  }

  private boot(): void {
    const { inquiry, setup } = this;
    const { role = "server", location, saved, dormant = false } = setup;
    const mods = inquiry.modsOn(role);
    const { config = [], vm = "lua51", ...options } = inquiry.request.world;
    this.close();
    [this.scene, this.restore, this.isUsed] = [setup.scene, undefined, false];
    const failure = this.attempt(() => {
      new LastingWorld({
        ...options,
        ...{ vm, role, location, saved },
        mods: mods.map((mod) => inquiry.repairs.folderOf(mod)),
        config: [...config, ...(setup.scene.option ? [setup.scene.option] : [])].filter((setting) =>
          mods.some(({ name }) => name === setting.mod),
        ),
        onPrint: (line) => inquiry.log(toText(line)),
        onNotice: (notice) => reportNotice(this, notice),
        beforeBoot: (world) => {
          this.world = world as LastingWorld;
          installWatch(this, dormant);
        },
      });
      if (!saved && !dormant) this.join();
      for (let tick = 0; tick < SETTLING_TICKS; tick++) this.world.tick();
    });
    this.isSpoilt = failure?.details.hitLimit ?? false;
    this.isReady = !failure;
    if (failure) this.blame(failure);
    else if (!saved) this.restore = this.world.snapshot();
  }
}
