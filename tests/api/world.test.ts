import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createWorld, type Entity, InputError, ScriptError, type WorldOptions } from "../../runtime/index.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { testWorld, VMS } from "../support/worlds.ts";

class Counter {
  count = 0;
  constructor(readonly entity: Entity) {}

  Add(amount: number) {
    this.count += amount;
    this.entity.push("counted", { count: this.count });
    return this.count;
  }

  OnUpdate() {
    this.count++;
  }

  OnSave() {
    return { count: this.count };
  }

  OnLoad(data: { count: number }) {
    this.count = data.count;
  }
}

describe.each(VMS)("the TypeScript API on %s", (vm) => {
  it("spawns, advances and finds, with a mod and its config", () => {
    const world = testWorld({ vm, mods: ["mods/packrat"], config: { capacity: 1 } });
    const rat = world.spawn("packrat", { x: 10, z: 0 });
    const log = world.spawn("log", { x: 18, z: 0 });
    expect(rat.component("hoarder").get("capacity")).toBe(1);
    expect(world.find({ near: { x: 20, z: 0, radius: 11 } })).toEqual([log, rat]);
    expect(world.find({ prefab: "packrat", tags: ["prey"] })[0]).toBe(rat);

    const taken = world.advanceUntil(() => rat.branch.includes("Carry Home"));
    expect(world.time).toBeCloseTo(taken, 0);
    expect(log.component("inventoryitem").get("owner")).toBe(rat);
    expect(() => world.advanceUntil(() => false, 1)).toThrow("still false after 1 s");
  });

  it("calls components, and listens for and pushes events", () => {
    const world = testWorld({ vm, mods: ["mods/packrat"] });
    const rat = world.spawn("packrat");
    const heard: unknown[] = [];
    const stop = rat.on("hello", (data) => heard.push(data));
    rat.push("hello", { from: rat, text: "привет", list: [1, 2] });
    stop();
    rat.push("hello");
    expect(heard).toEqual([{ from: rat, text: "привет", list: [1, 2] }]);

    rat.component("health").call("DoDelta", -10);
    expect(rat.component("health").call("GetPercent")).toBe(0.75);
    expect(() => rat.component("health").call("Heal")).toThrow("has no method Heal");
    expect(() => rat.component("sanity")).toThrow(InputError);
    rat.remove();
    world.advance(0.1);
    expect([rat.isValid, rat.prefab]).toEqual([false, "packrat"]);
  });

  it("runs a component written in TypeScript, through a save", () => {
    const path = join(temporaryFolder({}), "world.json");
    const world = testWorld({ vm });
    world.defineComponent("counter", Counter);
    const log = world.spawn("log");
    const heard: unknown[] = [];
    log.on("counted", (data) => heard.push(data));
    expect(world.evaluate("return (...):AddComponent('counter'):Add(5)", log)).toBe(5);
    world.evaluate("local inst = ...; inst:StartUpdatingComponent(inst.components.counter)", log);
    world.advance(1);
    expect(heard).toEqual([{ count: 5 }]);
    const count = log.component("counter").get("count") as number;
    expect(count).toBeGreaterThanOrEqual(34);
    world.save(path);

    const mod = temporaryFolder({
      "modinfo.lua": "api_version = 10",
      "modmain.lua": "AddPrefabPostInit('log', function(inst) inst:AddComponent('counter') end)",
    });
    const loaded = testWorld({ vm, load: path, mods: [mod], components: { counter: Counter } });
    expect(loaded.find({ prefab: "log" })[0]?.component("counter").get("count")).toBe(count);
  });

  it("exposes a host object", () => {
    const world = testWorld({ vm });
    const score = {
      total: 1,
      add(points: number) {
        this.total += points;
      },
    };
    world.expose("Score", score);
    expect(world.evaluate("Score:add(2); return Score.total .. ''")).toBe("3");
    expect(score.total).toBe(3);
  });

  it("throws a Lua error with its details, and goes on working", () => {
    const world = testWorld({ vm });
    const failure = (() => {
      try {
        return world.evaluate("local a = 1\nerror('no good')");
      } catch (error) {
        return error;
      }
    })();
    expect(failure).toBeInstanceOf(ScriptError);
    expect((failure as ScriptError).details).toMatchObject({ reason: "no good", location: { line: 2 } });
    expect(world.evaluate("return 1 + 1")).toBe(2);
    world.dispose();
    expect(() => world.advance(1)).toThrow("disposed");
  });
});

it.each(VMS)("continues from a snapshot exactly as the original did, on %s", (vm) => {
  const world = testWorld({ vm, mods: ["mods/packrat"] });
  const rat = world.spawn("packrat");
  world.advance(5);
  const snapshot = world.snapshot();
  const future = () => {
    const log = world.spawn("log", { x: 9, z: 3 });
    world.advance(30);
    return [rat.position, rat.state, log.guid, log.position, world.time, world.evaluate("return math.random()")];
  };
  const first = future();
  snapshot.restore();
  expect(world.find({ prefab: "log" })).toEqual([]);
  expect(future()).toEqual(first);
});

it.each([
  [{ mod: ["x"] }, 'the key "mod" is unknown'],
  [{ vm: "luajit" }, '"vm" must be'],
  [{ map: ["..", "."] }, "row 2 of the map"],
  [{ map: [".?"] }, 'unknown tile "?"'],
  [{ mods: ["no/such/mod"] }, "no folder"],
])("refuses the options %j", (options, message) => {
  expect(() => createWorld(options as WorldOptions)).toThrow(message);
});
