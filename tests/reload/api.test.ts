import { expect, test } from "vitest";
import { type Entity, ScriptError } from "../../runtime/index.ts";
import { testWorld } from "../support/worlds.ts";
import { CLICKER, MODMAIN, ModsFolder, onEverySetup, PREFAB } from "./support.ts";

class Badge {
  label = "new";
  constructor(readonly wearer: Entity) {}
  OnSave(): object {
    return { label: this.label };
  }
  OnLoad({ label }: { label: string }): void {
    this.label = label;
  }
}

onEverySetup(({ game, vm }) => {
  test("what the caller holds stays usable across reloads", () => {
    const files = new ModsFolder();
    files.change(PREFAB, { 'inst.colour = "brown"': 'inst:AddComponent("badge")' });
    const world = testWorld({ game, vm, mods: [files.mods], components: { badge: Badge } });
    world.expose("host", { answer: 42 });
    const critter = world.spawn("critter", { x: 5, z: 6 });
    const removed = world.spawn("critter");
    const clicker = critter.component("clicker");
    const heard: unknown[] = [];
    const stopListening = critter.on("poked", (data) => heard.push(data));
    critter.component("badge").set("label", "gold");
    clicker.call("Add");
    removed.remove();
    world.advance(1);
    expect(world.reload()).toMatchObject({ kind: "none", changed: [] });

    files.change(CLICKER, { "STEP = 1": "STEP = 2" });
    expect(world.reload()).toMatchObject({ kind: "patch", changed: [CLICKER], entities: 1 });
    files.change(MODMAIN, { '"first"': "nil .. 1" });
    expect(() => world.reload()).toThrow(ScriptError);
    expect(clicker.call("Add")).toBe(3);

    files.change(MODMAIN, { "nil .. 1": '"second"' });
    expect(world.reload().kind).toBe("full");
    expect([clicker.call("Add"), critter.component("badge").get("label"), world.time]).toEqual([5, "gold", 1]);
    expect(critter.position).toEqual({ x: 5, y: 0, z: 6 });
    expect(world.find({ prefab: "critter" })[0]).toBe(critter);
    expect(world.evaluate("return { (...).prefab, select(2, ...) == nil, host.answer }", critter, removed)).toEqual([
      "critter",
      true,
      42,
    ]);
    expect([removed.isValid, removed.prefab]).toEqual([false, "critter"]);
    critter.push("poked", 1);
    stopListening();
    critter.push("poked", 2);
    expect(heard).toEqual([1]);
  });

  test("restoring a snapshot takes a patch back, and the next reload applies it again", () => {
    const files = new ModsFolder();
    const world = testWorld({ game, vm, mods: [files.mods] });
    const clicker = world.spawn("critter").component("clicker");
    const snapshot = world.snapshot();
    files.change(CLICKER, { "STEP = 1": "STEP = 2" });
    world.reload();
    snapshot.restore();
    expect(clicker.call("Add")).toBe(1);
    world.reload();
    expect(clicker.call("Add")).toBe(3);

    files.change(MODMAIN, { '"first"': '"second"' });
    world.reload();
    expect(() => snapshot.restore()).toThrow("A snapshot cannot be restored after a full reload.");
  });
});
