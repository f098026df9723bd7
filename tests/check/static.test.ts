import { expect, test } from "vitest";
import { type Tree, temporaryFolder } from "../files/temporary-folder.ts";
import { check, MODINFO, marked, mod, stages } from "./support.ts";

async function expectMarked(tree: Tree) {
  const folder = temporaryFolder(tree);
  const report = await check([".", ...stages("static")], folder);
  expect(report.seen).toEqual(marked(folder));
  return report;
}

test("finds globals that the file's own environment lacks", async () => {
  const { findings } = await expectMarked(
    mod("scope", {
      "modmain.lua": `
        modimport("more")
        require("helper")
        function OnlyInModmain() end
        AddSimPostInit(function()
          if math.random() > 2 then
            local x = tonumber("3") --! undefined-global
            GLOBAL.TheWorld:DoTaskInTime(FRAMES, print, x) --! undefined-global
            GLOBAL.SpawnPrefabb("rocks") --! undefined-global
            GLOBAL.SpawnPrefabb("flint")
            if TheWorld then print() end --? undefined-global
          end
        end)
        local function unused() return Nowhere() end --? undefined-global`,
      "more.lua": "function Later() return Vector3(0, 0, 0) end --! undefined-global",
      "scripts/helper.lua": `
        return function(radius)
          OnlyInModmain() --! undefined-global
          if GLOBAL then print() end --! undefined-global
          counter = 1 --! undefined-global
          return raduis --! undefined-global
        end`,
    }),
  );
  const messages = findings.map(({ message }) => message).join("\n");
  expect(messages).toContain("Did you mean GLOBAL.tonumber?");
  expect(messages).toContain("Did you mean SpawnPrefab?");
  expect(messages).toContain("Did you mean radius?");
  expect(messages).toContain("exists only in the environment of modmain.lua");
  expect(findings.find(({ message }) => message.includes("SpawnPrefabb")).elsewhere).toHaveLength(1);
});

test("accepts the ways in which mods reach and guard globals", async () => {
  await expectMarked({
    ...mod("metatable", {
      "modmain.lua": `
        GLOBAL.setmetatable(env, { __index = function(_, key) return GLOBAL.rawget(GLOBAL, key) end })
        function Hook() SpawnPrefab("rocks") if OtherModsThing then OtherModsThing() end end
        function Typo() SpwanPrefab("rocks") end --! undefined-global`,
    }),
    ...mod("switched", {
      "modmain.lua": `
        local AddSimPostInit = AddSimPostInit
        GLOBAL.setfenv(1, GLOBAL)
        AddSimPostInit(function() return TheWorld, TheCamera end)
        function Late() AddPlayerPostInit(print) end --! undefined-global`,
    }),
    ...mod("unswitched", {
      "modmain.lua": "if not TUNING.NEVER_SET then return end\nGLOBAL.setfenv(1, GLOBAL)\nprint(TheWorld.prefab)",
    }),
    ...mod("guarded", {
      "modmain.lua": `
        local G = GLOBAL
        local has_friend = G.KnownModIndex:IsModEnabled("workshop-1")
        function Uses()
          if G.rawget(G, "Optional") then G.Optional() end
          if has_friend then G.FriendsFunction() require("friends/module") end
          G.pcall(require, "maybe")
          G.pcall(function() return G.Perhaps end)
          cache = cache or {}
          return G.FromTheProvider(), G.Declared, cache
        end
        G.global("Declared")
        local function for_the_friend() return G.FriendsOtherFunction() end
        if has_friend then AddSimPostInit(for_the_friend) end
        AddPrefabPostInit("friends_prefab", function() G.FriendsThirdFunction() end)
        if not has_friend then return end
        require("friends/other_module")`,
      "scripts/old/unused.lua": "local x = = 1 --? syntax",
      "spec/guarded_spec.lua": 'describe("x", function() end)',
    }),
    ...mod("provider", { "modmain.lua": "function GLOBAL.FromTheProvider() end" }),
    ...mod("viewer", {
      "modinfo.lua": `${MODINFO} all_clients_require_mod = false client_only_mod = true`,
      "modmain.lua": `
        local Text = require("widgets/text")
        AddClassPostConstruct("widgets/controls", function(self) self:AddChild(Text(GLOBAL.UIFONT, 20)) end)
        function Rare() return ThePlayer.name end --! undefined-global`,
    }),
  });
});

test("finds missing and miscased files, and tells them from what only the game has", async () => {
  const { stages } = await expectMarked(
    mod("files", {
      "modmain.lua": `
        PrefabFiles = {
          "Gizmo", --! letter-case
          "deleted", --! missing-module
          "broken",
        }
        Assets = {
          Asset("ATLAS", "images/Icon.xml"), --! letter-case
          Asset("ANIM", "anim/" .. "gone_" .. 1 .. ".zip"), --! missing-asset
          Asset("ANIM", "anim/beefalo_basic.zip"),
          Asset("INV_IMAGE", "anything"),
        }
        function Rare(inst)
          require("brains/nosuchbrain") --! missing-module
          inst:AddComponent("helth") --! missing-component
          inst:AddComponent("boatphysics")
          inst:SetStateGraph("SGnothing") --! missing-module
        end`,
      "scripts/prefabs/gizmo.lua": "",
      "scripts/prefabs/broken.lua": "local a = 1\r\nlocal b = = 2 --! syntax\r\n",
      "images/icon.xml": "",
    }),
  );
  expect(stages[0].notes.join()).toContain("components/boatphysics");
});

test("warns of file forms that stock Lua refuses, and still reads them", async () => {
  await expectMarked(
    mod("forms", {
      "modmain.lua": '\ufeffmodimport("wide") modimport("legacy") --? encoding',
      "wide.lua": Buffer.from("\ufeff--? encoding\r\nfunction F() Missing() end --! undefined-global", "utf16le"),
      "legacy.lua": Buffer.from('greeting = "\xcf\xf0\xe8\xe2\xe5\xf2"', "latin1"),
    }),
  );
});

test("finds mistakes in modinfo.lua, and goes on to the rest of the mod", async () => {
  const main = { "modmain.lua": "function F() Missing() end --! undefined-global" };
  await expectMarked({
    ...mod("failing", { ...main, "modinfo.lua": `${MODINFO} for _ in ipairs({}) do end --! modinfo` }),
    ...mod("nameless", { ...main, "modinfo.lua": "--! modinfo\napi_version = 10 dst_compatible = true" }),
    ...mod("future", { "modinfo.lua": `${MODINFO.replace("api_version = 10", "")}\napi_version = 11 --! modinfo` }),
    ...mod("unparsable", { "modmain.lua": "if then --! syntax" }),
    ...mod("options", {
      "modinfo.lua": `${MODINFO} configuration_options = {
        { name = "size", default = "2", options = { { data = 1 }, { data = 2 } } }, --? modinfo
        { name = "heading", default = 0, options = { { data = 0 } } },
      }`,
    }),
    ...mod("dependent", {
      "modinfo.lua": `${MODINFO}mod_dependencies = { { workshop = "workshop-1" } } --? dependency`,
      "modmain.lua": "GLOBAL.LibraryOfTheOther.Start() --? undefined-global",
    }),
  });
});
