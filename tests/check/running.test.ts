import { expect, test } from "vitest";
import { type Tree, temporaryFolder } from "../files/temporary-folder.ts";
import { check, MODINFO, marked, mod, modOfPrefabs, stages } from "./support.ts";

const IN_FOREST = [...stages("live"), "--location", "forest"];
const ITEM = 'inst:AddComponent("inventoryitem")';
const CREATURE = 'inst:AddComponent("health") inst:AddComponent("combat")';

async function expectMarked(tree: Tree, flags: string[]) {
  const folder = temporaryFolder(tree);
  const report = await check([".", ...flags], folder);
  expect(report.seen).toEqual(marked(folder));
  return report;
}

test("one fault does not hide the next, and what follows from it is not reported", async () => {
  const main = `
    local settings = nil
    TUNING.GLOW = settings.glow --! crash
    TUNING.DOUBLE_GLOW = TUNING.GLOW * 2
    AddPlayerPostInit(function(player)
      player.components.nothing:Start() --! crash
    end)
    AddSimPostInit(function()
      GLOBAL.TheWorld:DoTaskInTime(0.5, function() GLOBAL.error("later") end) --! crash
    end)`;
  const prefabs = {
    twice: `inst:AddComponent("absent") --! missing-component
      inst.components.absent:Start()
      inst.components.health:SetMaxHealth(1) --! crash`,
    first: 'require("shared")(inst)',
    second: 'require("shared")(inst)',
  };
  const files = { "scripts/shared.lua": "return function(inst)\n return inst.nothing.at_all --! crash\n end" };
  await expectMarked(modOfPrefabs("layers", prefabs, main, files), stages("spawn"));
});

test("each thing that can happen to a prefab is tried", async () => {
  const fail = "function() error('no') end";
  const prefabs = {
    nocturnal: `inst:WatchWorldState("isnight", ${fail}) --! crash`,
    lunar: `inst:WatchWorldState("isfullmoon", ${fail}) --! crash`,
    patient: `inst:DoTaskInTime(400, ${fail}) --! crash`,
    touchy: `${CREATURE} inst:ListenForEvent("attacked", ${fail}) --! crash`,
    mortal: `${CREATURE} inst:ListenForEvent("death", ${fail}) --! crash`,
    fruiting: `inst:AddComponent("pickable") inst.components.pickable:SetUp("berries", 10)
      inst.components.pickable.onpickedfn = ${fail} --! crash`,
    tinder: `MakeSmallBurnable(inst) inst.components.burnable:SetOnBurntFn(${fail}) --! crash`,
    brittle: `inst:AddComponent("workable") inst.components.workable:SetWorkLeft(3)
      inst.components.workable:SetOnFinishCallback(${fail}) --! crash`,
    snack: `${ITEM} inst:AddComponent("edible") inst.components.edible:SetOnEatenFn(${fail}) --! crash`,
    clingy: `${ITEM} inst:AddComponent("equippable") inst.components.equippable:SetOnUnequip(${fail}) --! crash`,
    drowsy: `inst.OnEntitySleep = ${fail} --! crash`,
    breeder: `inst:DoPeriodicTask(4, function()
        SpawnPrefab("rocks") --! leak
      end)`,
    doubling: `local function split()
        for _ = 1, 2 do
          inst:DoTaskInTime(2, split) --! leak
        end
      end
      split()`,
    thinker: `inst:SetBrain(Class(Brain, function(self, owner)
        Brain._ctor(self, owner)
        function self.OnStart()
          self.bt = BT(owner, PriorityNode({
            DoAction(owner, 5), --! crash
          }, 1))
        end
      end))`,
  };
  await expectMarked(modOfPrefabs("lives", prefabs, 'require("behaviours/doaction")'), IN_FOREST);
});

test("what is harmless in the game, or a gap in Vivarium, is no error", async () => {
  const prefabs = {
    bolt: `inst.persists = false
      inst:DoTaskInTime(0, function() inst.heading = inst.caster.heading end) --? crash`,
    caster: 'inst:DoTaskInTime(1, function() SpawnPrefab("bolt").caster = inst end)',
    capped: `local made = 0
      inst:DoPeriodicTask(2, function() made = made + 1 if made < 30 then SpawnPrefab("rocks") end end)`,
    blinker: "inst:DoPeriodicTask(2, function() inst:DoTaskInTime(20, function() end) end)",
    careful: "pcall(function() return inst.nothing.at_all end)",
    raft: `inst:AddComponent("boatphysics") --? gap
      inst.components.boatphysics:SetCanSteeringRotate(true)`,
  };
  const { code } = await expectMarked(modOfPrefabs("harmless", prefabs), IN_FOREST);
  expect(code).toBe(0);
});

test("values that cannot be saved, and loads that fail, are found", async () => {
  const prefabs = {
    looped: `function inst.OnSave(_, data)
        local ring = {}
        data.ring = ring
        ring.again = ring --! save
      end`,
    closure: `function inst.OnSave(_, data)
        data.fine = 1
        data.callback = function() end --! save
      end`,
    ratio: 'inst:AddComponent("ratio")',
    forgetful: `function inst.OnLoad(_, data)
        inst.level = data.level --! save
      end`,
    master: 'inst:DoTaskInTime(0, function() SpawnPrefab("thrall").master = inst end)',
    thrall: `inst:DoPeriodicTask(0.5, function()
        inst.home = inst.master:GetPosition() --! save
      end)`,
    saint: `local halo = SpawnPrefab("halo")
      halo.entity:SetParent(inst.entity)`,
    halo: "function inst.OnLoad() error('never saved') end",
    sharing: "function inst.OnSave(_, data) data.a = {} data.b = data.a end",
  };
  const ratio = `local Ratio = Class(function() end)
    function Ratio:OnSave()
      return {
        share = 0 / 0, --! save
      }
    end
    return Ratio`;
  await expectMarked(modOfPrefabs("saving", prefabs, "", { "scripts/components/ratio.lua": ratio }), stages("save"));
});

test("a client loads only what the game would send it", async () => {
  const hook = (mark: string) => `AddPrefabPostInit("rabbit", function(inst) inst.components.health.x = 1 end) ${mark}`;
  const local = `return Prefab("unsent", function()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    assert(TheWorld.ismastersim)
    return inst
  end)`;
  await expectMarked(
    {
      ...mod("everywhere", {
        "modmain.lua": `PrefabFiles = { "unsent" }\n${hook("--! client")}`,
        "scripts/prefabs/unsent.lua": local,
      }),
      ...mod("server", { "modmain.lua": hook(""), "modinfo.lua": `${MODINFO} all_clients_require_mod = false` }),
    },
    stages("client"),
  );
});

test("a character is joined as", async () => {
  const character = `return require("prefabs/player_common")("wanderer", {}, {}, function() end, function(inst)
    inst.components.wanderlust:Start() --! crash
  end)`;
  const main = 'PrefabFiles = { "wanderer" } AddModCharacter("wanderer", "NEUTRAL")';
  await expectMarked(mod("hero", { "modmain.lua": main, "scripts/prefabs/wanderer.lua": character }), stages("spawn"));
});

test("an endless loop is named by its first line", async () => {
  const prefabs = {
    stuck: `local n = 0
      while n >= 0 do --! limit
        n = n + 1
      end`,
    retrying: `local function place(tries)
        local x = math.random()
        if x < 2 then
          return place(tries + 1) --! recursion
        end
      end
      place(1)`,
    after: "error('still found') --! crash",
  };
  await expectMarked(modOfPrefabs("endless", prefabs), [...stages("spawn"), "--time-limit", "1"]);
});
