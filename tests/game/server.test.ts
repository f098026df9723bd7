import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { hash } from "../../runtime/engine/hash.ts";
import { animBin } from "../files/anim-bins.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { zipOf } from "../files/zips.ts";
import { vivarium } from "../support/cli.ts";
import { testWorld } from "../support/worlds.ts";
import { describeWithGame, GAME, probeMod } from "./support.ts";

const CHARACTER = {
  "modmain.lua": 'PrefabFiles = { "wanderer" } AddModCharacter("wanderer", "NEUTRAL")',
  "scripts/prefabs/wanderer.lua": `return require("prefabs/player_common")("wanderer", {}, {}, nil, function(inst)
    inst.components.health:SetMaxHealth(77)
  end)`,
};

const CALLS = `
  local heard = {}
  GLOBAL.rawset(GLOBAL, "heard", heard)
  AddModRPCHandler("probe", "up", function(player, gap, word) table.insert(heard, player.prefab .. " " .. word) end)
  AddClientModRPCHandler("probe", "down", function(word) table.insert(heard, GLOBAL.ThePlayer.prefab .. " " .. word) end)
  AddShardModRPCHandler("probe", "across", function(shard, word) table.insert(heard, shard .. " " .. word) end)`;

describeWithGame("a server on the game's scripts", () => {
  it("prints what a mod says, and the game's log only when verbose", async () => {
    const mod = probeMod({
      "modinfo.lua":
        'configuration_options = { { name = "size", default = 1, options = { { data = 1 }, { data = 2 } } } }',
      "modmain.lua": 'print("size", GetModConfigData("size"))',
    });
    const args = ["run", "--game", GAME, "--seconds", "1", "--config", "size=2"];
    const quiet = await vivarium(args, mod);
    expect(quiet).toMatchObject({ code: 0, stdout: "size\t2\n" });
    expect(quiet.stderr.trim().split("\n")).toHaveLength(1);
    expect((await vivarium([...args, "--verbose"], mod)).stderr).toContain("Loading mod: probe");
  });

  it("saves a mod's character with its follower and belongings, and the clock", () => {
    const options = { game: GAME, mods: [probeMod(CHARACTER)] };
    const file = join(temporaryFolder(), "world.json");
    const first = testWorld(options);
    const [player, pig] = [first.addPlayer("wanderer", { x: 5, z: 6 }), first.spawn("pigman", { x: 9, z: 9 })];
    player.component("leader").call("AddFollower", pig);
    pig.component("follower").call("AddLoyaltyTime", 500);
    player.component("inventory").call("GiveItem", first.spawn("axe"));
    first.evaluate('TheWorld:PushEvent("ms_nextcycle")');
    first.advance(1);
    first.save(file);

    const second = testWorld({ ...options, load: file });
    second.advance(1);
    expect(
      second.evaluate(`
        local player, pig = AllPlayers[1], TheSim:FindFirstEntityWithTag("pig")
        local parts = player.components
        return { player.prefab, player:GetPosition().x, parts.health.maxhealth, (parts.inventory:Has("axe", 1)),
          pig.components.follower.leader == player, TheWorld.state.cycles }`),
    ).toEqual(["wanderer", 5, 77, true, true, 1]);
  });

  it("warns of the mistakes that the game only logs", () => {
    const warnings: string[] = [];
    const mod = probeMod({
      "modmain.lua": '\nGLOBAL.moderror("odd")\nAddSimPostInit(function() GLOBAL.SpawnPrefab("pigmann") end)',
    });
    testWorld({
      game: GAME,
      mods: [mod],
      onWarning: ({ kind, location }) => warnings.push(`${kind} ${location?.line}`),
    }).advance(2);
    expect(warnings).toEqual(["game-error 2", "unknown-prefab 3"]);
  });

  it("delivers a mod's remote calls", () => {
    const world = testWorld({ game: GAME, mods: [probeMod({ "modmain.lua": CALLS })] });
    world.addPlayer("wendy");
    world.addPlayer("wes");
    world.evaluate(`
      SendModRPCToServer(GetModRPC("probe", "up"), nil, "up")
      SendModRPCToClient(GetClientModRPC("probe", "down"), AllPlayers[2].userid, "down")
      SendModRPCToShard(GetShardModRPC("probe", "across"), nil, "across")`);
    world.advance(0.1);
    expect(world.evaluate("return heard")).toEqual(["wendy up", "wes down", "1 across"]);
  });

  it("runs a cave, whose floor is in a room and whose dark is deadly", () => {
    const world = testWorld({ game: GAME, location: "cave" });
    const player = world.addPlayer();
    expect(world.evaluate("return { TheWorld:HasTag('cave'), TheWorld.Map:GetNodeIdAtPoint(0, 0, 0) }")).toEqual([
      true,
      1,
    ]);
    world.advance(1);
    player.teleport({ x: 50, z: 0 });
    world.advanceUntil(() => (player.component("health").call("GetPercent") as number) < 1);
  });

  it("sails a boat ashore with its player and cargo, and lets the player hop off", () => {
    const world = testWorld({ game: GAME });
    const [boat, log] = [world.spawn("boat", { x: 270, z: 0 }), world.spawn("log", { x: 271, z: 1 })];
    world.advance(0.1);
    const player = world.addPlayer("wilson", { x: 270, z: 0 });
    world.advance(0.1);
    boat.component("boatphysics").call("ApplyForce", -1, 0, 2);
    world.advance(12);
    expect(boat.position.x).toBeCloseTo(262, 0);
    expect([player.position.x - boat.position.x, log.position.x - boat.position.x]).toEqual([
      expect.closeTo(0),
      expect.closeTo(1),
    ]);

    world.evaluate("AllPlayers[1].components.locomotor:GoToPoint(Vector3(250, 0, 0), nil, true)");
    world.advanceUntil(() => player.position.x < 255);
    expect(player.component("moisture").call("GetMoisture")).toBe(0);
  });

  it("continues from a snapshot exactly as it did", () => {
    const world = testWorld({ game: GAME });
    for (const prefab of ["pigman", "spider", "spider", "rabbit"]) world.spawn(prefab, { x: 3, z: 0 });
    world.advance(1);
    const outcome = (): unknown => {
      world.advance(10);
      return [world.time, world.find().map(({ guid, position, state }) => [guid, position, state])];
    };
    const snapshot = world.snapshot();
    const first = outcome();
    expect(outcome()).not.toEqual(first);
    snapshot.restore();
    expect(outcome()).toEqual(first);
  });

  it("boots from an install, and times a bank by the art of the prefab that it is named after", () => {
    const sources = readdirSync(GAME, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".lua"));
    const tree = sources.map((path) => [`scripts/${path.replaceAll("\\", "/")}`, readFileSync(join(GAME, path))]);
    const idle = { bankHash: hash("pigman"), name: "idle_loop", frames: 75, frameRate: 30 };
    const folder = temporaryFolder({
      "data/databundles/scripts.zip": zipOf(Object.fromEntries(tree), 0),
      "data/anim/ds_pig_basic.zip": zipOf({ "anim.bin": animBin([idle]) }),
    });
    const length = testWorld({ game: folder }).evaluate(`
      local animation = CreateEntity().entity:AddAnimState()
      animation:SetBankAndPlayAnimation("pigman", "idle_loop")
      return animation:GetCurrentAnimationLength()`);
    expect(length).toBe(2.5);
  });
});
