import { describe, expect, it } from "vitest";
import { GAP_MARK } from "../../bindings/declaration/faults.ts";
import { hash } from "../../runtime/engine/hash.ts";
import { animBin } from "../files/anim-bins.ts";
import { zipOf } from "../files/zips.ts";
import { testWorld, VMS } from "../support/worlds.ts";
import { probeMod } from "./support.ts";

describe.each(VMS)("what mods ask of the engine, on %s", (vm) => {
  it("says whose gap a known method is, and not so for a misspelt one", () => {
    const world = testWorld({ vm });
    expect(() => world.evaluate("TheSim:GenerateNewWorld()")).toThrow(GAP_MARK);
    expect(() => world.evaluate("TheSim:GenerateNewWrld()")).toThrow("attempt to call method 'GenerateNewWrld'");
  });

  it("passes the tests by which mods tell where they run", () => {
    const answers = 'return { TheSim:GetGameID(), rawget(_G, "WorldSim") == nil, tonumber(APP_VERSION) > 700000 }';
    expect(testWorld({ vm }).evaluate(answers)).toEqual(["DST", true, true]);
  });

  it("ends a count through numbered atlases", () => {
    const count = 'local n = 1 while kleifileexists("images/inventoryimages" .. n .. ".xml") do n = n + 1 end return n';
    expect(testWorld({ vm }).evaluate(count)).toBeLessThan(100);
  });

  it("keeps the room of each land tile through a save's text", () => {
    const rooms = testWorld({ vm, map: ["..~", "..~", "..~"] }).evaluate(`
      local map = TheWorld.Map
      map:SetNodeIdTileMapFromString("0*16")
      local claimed = map:RepopulateNodeIdTileMap(7, 0, 0, { { -2, -9 }, { 9, -9 }, { 9, 9 }, { -2, 9 } })
      local text = map:GetNodeIdTileMapStringEncode()
      map:SetTileNodeId(2, 2, 3)
      local changed = map:GetNodeIdAtPoint(0, 0, 0)
      map:SetNodeIdTileMapFromString(text)
      return { claimed, changed, map:GetTileNodeId(2, 2), map:GetNodeIdAtPoint(-4, 0, 0), map:GetNodeIdAtPoint(4, 0, 0) }`);
    expect(rooms).toEqual([3, 3, 7, 0, 0]);
  });

  it("times an animation by the mod's anim.bin", () => {
    const wave = { bankHash: hash("imp"), name: "wave", frames: 60, frameRate: 40 };
    const world = testWorld({ vm, mods: [probeMod({ "anim/imp.zip": zipOf({ "anim.bin": animBin([wave]) }) })] });
    world.evaluate(`
      local inst = CreateEntity()
      inst.entity:AddAnimState():SetBankAndPlayAnimation("imp", "wave")
      inst:ListenForEvent("animover", function() TheWorld.waved = true end)`);
    expect(world.advanceUntil(() => world.evaluate("return TheWorld.waved") === true)).toBe(1.5);
  });

  it("warns of a bare tag in a search, and ignores it", () => {
    const warnings: string[] = [];
    const world = testWorld({ vm, onWarning: ({ kind }) => warnings.push(kind) });
    world.evaluate("CreateEntity().entity:AddTransform():SetPosition(50, 0, 0)");
    expect(world.evaluate('return #TheSim:FindEntities(50, 0, 0, 1, "frog")')).toBe(1);
    expect(warnings).toEqual(["ignored-tags"]);
  });

  it("keeps the strings of other save slots apart from its own", () => {
    const read = testWorld({ vm }).evaluate(`
      local read = {}
      local function note(_, text) table.insert(read, text) end
      TheSim:SetPersistentString("name", "own", false)
      TheSim:SetPersistentStringInClusterSlot(1, "Caves", "name", "other", false)
      TheSim:GetPersistentStringInClusterSlot(0, nil, "name", note)
      TheSim:GetPersistentStringInClusterSlot(1, "Caves", "name", note)
      TheSim:GetPersistentStringInClusterSlot(2, "Caves", "name", note)
      return read`);
    expect(read).toEqual(["own", "other", ""]);
  });

  it("passes the server's chat to the scripts", () => {
    const heard = testWorld({ vm }).evaluate(`
      local heard
      rawset(_G, "Networking_Say", function(_, _, name, _, message, _, whisper) heard = { name, message, whisper } end)
      TheNet:Say("hello", true)
      return heard`);
    expect(heard).toEqual(["[Host]", "hello", true]);
  });

  it("refuses a table in a remote call", () => {
    const send = 'TheNet:SendModRPCToServer("probe", 1, TheWorld, "text", {})';
    expect(() => testWorld({ vm }).evaluate(send)).toThrow("Invalid RPC data type: argument 3 is a table");
  });

  it("names a missing dependency, whether or not the mod then fails", () => {
    const modinfo = 'mod_dependencies = { { workshop = "workshop-1", ["Gem Box"] = true } }';
    const sentence = "probe needs another mod, which is not loaded: workshop-1 or Gem Box";
    const failing = probeMod({ "modinfo.lua": modinfo, "modmain.lua": "GemBox.Open()" });
    expect(() => testWorld({ vm, mods: [failing] })).toThrow(sentence);

    const warnings: string[] = [];
    testWorld({ vm, mods: [probeMod({ "modinfo.lua": modinfo })], onWarning: ({ message }) => warnings.push(message) });
    expect(warnings).toContain(sentence);
  });
});
