import { describe, expect, it } from "vitest";
import type { WorldOptions } from "../../runtime/index.ts";
import { testWorld, VMS } from "../support/worlds.ts";

describe.each(VMS)("the engine as Lua sees it on %s", (vm) => {
  /** A world with a bare entity `inst`, whose events `hear` logs with their tick. */
  function scene(setup: string, options: WorldOptions = {}) {
    const world = testWorld({ vm, ...options });
    world.evaluate(`
      local inst, heard, start = CreateEntity(), {}, GetTick()
      rawset(_G, "inst", inst)
      rawset(_G, "heard", heard)
      inst.entity:AddTransform()
      local function hear(event)
        inst:ListenForEvent(event, function() table.insert(heard, event .. " " .. GetTick() - start) end)
      end
      ${setup}`);
    return world;
  }

  it("names the method and the argument that is wrong, and has no catch-all", () => {
    const world = scene("");
    expect(() => world.evaluate("inst.Transform:SetPosition(1, nil, 3)")).toThrow(
      "bad argument #2 (y) to 'Transform:SetPosition' (number expected, got nil)",
    );
    expect(() => world.evaluate("inst.entity:HasAnyTag('a', {})")).toThrow(
      "bad argument #2 (tag) to 'Entity:HasAnyTag'",
    );
    expect(() => world.evaluate("inst.Transform.SetRotation(90)")).toThrow("'Transform:SetRotation' on bad self");
    expect(() => world.evaluate("inst.Transform:SetPostion(1, 2, 3)")).toThrow("SetPostion");
    expect(() => world.evaluate("inst.entity:SetParent(inst.entity)")).toThrow("its own ancestor");
  });

  it("lets scripts wrap a method in its class table", () => {
    const world = scene("local get = Transform.GetRotation; function Transform:GetRotation() return get(self) + 1 end");
    expect(world.evaluate("inst.Transform:SetRotation(44); return inst.Transform:GetRotation()")).toBe(45);
  });

  it("times a queue of animations, a pause and a loop", () => {
    const world = scene(`
      hear("animover") hear("animqueueover")
      inst.entity:AddAnimState():PlayAnimation("wave_pre")
      inst.AnimState:PushAnimation("wave", false)`);
    world.advance(1);
    world.evaluate("inst.AnimState:Pause()");
    world.advance(1);
    expect(world.evaluate("inst.AnimState:Resume(); return inst.AnimState:AnimDone()")).toBe(false);
    world.advance(1);
    expect(world.evaluate("return inst.AnimState:AnimDone()")).toBe(true);
    world.evaluate("inst.AnimState:PushAnimation('idle')");
    world.advance(2);
    expect(world.evaluate("return heard")).toEqual([
      "animover 8",
      "animover 68",
      "animqueueover 68",
      "animover 120",
      "animover 150",
    ]);
  });

  it("stretches an animation of unknown length over its state's timeline", () => {
    const world = scene(`
      hear("late") hear("animover")
      inst.entity:AddAnimState()
      package.loaded["stategraphs/SGslow"] = StateGraph("slow", { State({
        name = "slow",
        onenter = function() inst.AnimState:PlayAnimation("slow") end,
        timeline = { TimeEvent(90 * FRAMES, function() inst:PushEvent("late") end) },
      }) }, {}, "slow")
      inst:SetStateGraph("SGslow")`);
    world.advance(4);
    expect((world.evaluate("return heard") as string[]).map((entry) => entry.split(" ")[0])).toEqual([
      "late",
      "animover",
    ]);
  });

  it("sends one dirty event for a change, and none for the same value", () => {
    const world = scene(`
      hear("dirty")
      inst.level = net_tinybyte(inst.GUID, "level", "dirty")
      inst.level:set(3) inst.level:set(9)`);
    world.advance(0.1);
    expect(world.evaluate("inst.level:set(1); return inst.level:value()")).toBe(1);
    world.advance(0.1);
    world.evaluate("inst.level:set_local(1); inst.level:set(1)");
    world.advance(0.1);
    expect(world.evaluate("return heard")).toEqual(["dirty 1", "dirty 7"]);
  });

  it("watches the light fall at night and return with a lamp", () => {
    const world = scene(`hear("enterdark") hear("enterlight") inst.entity:AddLightWatcher()
      TheWorld:PushEvent("ms_setphase", "night")`);
    world.advance(12);
    expect(world.evaluate("return inst.LightWatcher:IsInLight()")).toBe(false);
    world.evaluate(`local lamp = CreateEntity()
      lamp.entity:AddTransform():SetPosition(0, 0, -2)
      lamp.entity:AddLight():SetRadius(3)`);
    world.advance(0.1);
    expect(world.evaluate("return inst.LightWatcher:GetLightAngle()")).toBeCloseTo(90);
    expect(world.evaluate("return TheSim:GetLightAtPoint(40, 0, 0)")).toBeLessThan(0.05);
    expect((world.evaluate("return heard") as string[]).join()).toMatch(/^enterdark \d+,enterlight \d+$/);
  });

  it("lets a removed entity answer until the next tick, and then warns", () => {
    const warnings: string[] = [];
    const world = scene("inst.Transform:SetPosition(7, 0, 0)", { onWarning: ({ kind }) => warnings.push(kind) });
    expect(world.evaluate("inst:Remove(); return inst.Transform:GetWorldPosition()")).toBe(7);
    expect(world.evaluate("return #TheSim:FindEntities(7, 0, 0, 1)")).toBe(0);
    world.advance(0.1);
    expect(world.evaluate("return inst.Transform:GetWorldPosition()")).toBeUndefined();
    expect(warnings).toEqual(["stale-reference"]);
  });

  it("lays a map of characters round the origin", () => {
    const world = scene("", { map: ["~f#", "s.r", "~m~"] });
    const tiles =
      "local map = TheWorld.Map return { map:GetTileAtPoint(0,0,0), map:GetTileAtPoint(1.9,0,-2.1), map:GetTileAtPoint(2,0,0) }";
    expect(world.evaluate(tiles)).toEqual([6, 7, 3]);
    expect(world.evaluate("return { TheWorld.Map:GetTileCenterPoint(5, 0, -3) }")).toEqual([4, 0, -4]);
    expect(world.evaluate("return TheWorld.Map:IsOceanAtPoint(4, 0, 4)")).toBe(true);
    expect(world.evaluate("return TheWorld.Map:IsPassableAtPoint(2.5, 0, 2.5)")).toBe(true);
  });

  it("keeps persistent strings, and hashes as the game does", () => {
    const world = scene(`TheSim:SetPersistentString("note", "a\\0b")
      TheSim:GetPersistentString("note", function(found, text) heard[1] = found and #text end)
      TheSim:GetPersistentString("none", function(found) heard[2] = found end)`);
    expect(world.evaluate("return heard")).toEqual([3, false]);
    expect(world.evaluate("return { hash('ab'), hash('AB') }")).toEqual([6363201, 6363201]);
  });
});
