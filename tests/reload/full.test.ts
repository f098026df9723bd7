import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLICKER, Live, MODMAIN, ModsFolder, onEverySetup, PREFAB } from "./support.ts";

const CRITTERS = 'local n = 0 for _, e in pairs(Ents) do n = n + (e.prefab == "critter" and 1 or 0) end return n';

onEverySetup((setup) => {
  test("the world carries over an edit of modmain.lua, with each entity as itself", async () => {
    const live = new Live(setup);
    const { session } = live;
    session.perform({ kind: "add-player", character: "wilson", x: -9, z: 2 });
    live.lua(`twin = SpawnPrefab("critter") twin.Physics:Teleport(3.00001, 0, 4) twin.components.health:DoDelta(-60)
      a.components.health:DoDelta(-25) a.components.clicker:Add() a.Transform:SetRotation(45) c_select(twin)
      held = SpawnPrefab("flint") a.components.inventory:GiveItem(held)
      player, notes, helper = AllPlayers[1], { [a] = "first", at = Vector3(1, 0, 2) }, function() end`);
    const { tick } = session;
    const report = await live.edit(MODMAIN, { '"first"': '"second"' });

    expect(report).toMatchObject({ kind: "full", changed: [MODMAIN] });
    expect(report.warnings).toEqual(["these globals held code, so they did not carry over: helper"]);
    expect(live.lua("TUNING.ZOO_NAME, TUNING.WILSON_HEALTH, a.prefab_hooks")).toBe("second 300 1");
    expect(live.lua("a.components.health.currenthealth, twin.components.health.currenthealth")).toBe("75 40");
    expect(live.lua("a.Transform:GetRotation(), a.Transform:GetWorldPosition()")).toBe("45 3.00001 0 4");
    expect(live.lua("a.components.clicker.count, held.components.inventoryitem.owner == a")).toBe("1 true");
    expect(live.lua("player == AllPlayers[1], #AllPlayers, player:GetPosition().x")).toBe("true 1 -9");
    expect(live.lua("c_sel() == twin, notes[a], notes.at.z")).toBe("true first 2");
    expect(live.lua(CRITTERS)).toBe("2");
    expect(session.tick).toBe(tick);
  });

  test("a prefab, an imported file and modinfo.lua each load the mods afresh", async () => {
    const live = new Live(setup);
    expect(await live.edit(PREFAB, { '"brown"': '"blue"' })).toMatchObject({ kind: "full", changed: [PREFAB] });
    await live.edit("zoo/hooks.lua", { "(inst.prefab_hooks or 0) + 1": '"changed"' });
    await live.edit("zoo/modinfo.lua", { "default = 1": "default = 9" });
    expect(live.lua("a.colour, a.prefab_hooks, TUNING.ZOO_SIZE")).toBe("blue changed 9");
  });

  test("mods come and go, and a prefab's entities wait for it to come back", async () => {
    const files = new ModsFolder();
    const live = new Live({ ...setup, config: [{ key: "zoo.size", value: 9 }] }, files);
    live.lua("a.components.health:DoDelta(-1)");
    const added = await live.after(() => {
      files.write("extra/modinfo.lua", files.read("zoo/modinfo.lua"));
      files.write("extra/modmain.lua", 'AddPrefabPostInit("critter", function(inst) inst.extra = true end)');
    });
    expect(added.changed).toEqual(["extra/"]);
    expect(live.lua("a.extra")).toBe("true");

    const removed = await live.after(() => {
      rmSync(files.path("extra"), { recursive: true });
      renameSync(files.path("zoo"), join(files.root, "away"));
    });
    expect(removed.warnings).toEqual(["the prefab critter is gone; 1 set aside until it is back"]);
    expect([live.lua(CRITTERS), live.lua("TUNING.WILSON_HEALTH")]).toEqual(["0", "150"]);

    await live.after(() => renameSync(join(files.root, "away"), files.path("zoo")));
    live.lua("a = TheSim:FindEntities(3, 0, 4, 1)[1]");
    expect(live.lua("a.components.health.currenthealth, a.extra, TUNING.ZOO_SIZE")).toBe("99 nil 9");
  });

  test("what the user placed carries over even if it does not persist, and what it makes is not doubled", async () => {
    const files = new ModsFolder();
    files.change(PREFAB, {
      'inst.colour = "brown"': 'inst.persists = false inst.toy = SpawnPrefab("flint") inst.toy.persists = false',
    });
    const live = new Live(setup, files);
    live.lua("a.components.health:DoDelta(-5)");
    await live.edit(MODMAIN, { '"first"': '"second"' });
    await live.edit(MODMAIN, { '"second"': '"third"' });
    expect(live.lua("a.components.health.currenthealth, a:GetPosition().z, a.persists")).toBe("95 4 false");
    expect(live.lua(CRITTERS.replace("critter", "flint"))).toBe("1");
  });

  test("a broken OnSave does not stand in the way of a reload", async () => {
    const files = new ModsFolder();
    files.change(CLICKER, { "{ count = self.count }": "self.missing.count" });
    const live = new Live(setup, files);
    live.lua("a.components.health:DoDelta(-5)");
    const { warnings } = await live.edit(MODMAIN, { '"first"': '"second"' });
    expect(warnings).toEqual([expect.stringMatching(/^a critter lost part of its state: .*clicker.lua"]:\d+/)]);
    expect(live.lua("a.components.health.currenthealth")).toBe("95");
  });
});
