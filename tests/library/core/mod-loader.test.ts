import { describe, expect, it, onTestFinished } from "vitest";
import { GAP_MARK } from "../../../bindings/declaration/faults.ts";
import { InputError } from "../../../runtime/input-error.ts";
import { findMods } from "../../../runtime/mods/find-mods.ts";
import { WorldHost, type WorldHostOptions } from "../../../runtime/world.ts";
import { temporaryFolder } from "../../files/temporary-folder.ts";
import { VMS } from "../../support/worlds.ts";

const GAME = process.env.DST_SCRIPTS;

type Files = Record<string, string>;

function info(title: string, more = ""): string {
  return `name = "${title}" description = "" author = "" version = "1" api_version = 10 dst_compatible = true ${more}`;
}

function boot(options: WorldHostOptions, mods: Record<string, Files> = {}) {
  const files = Object.entries(mods).flatMap(([name, own]) =>
    Object.entries({ "modinfo.lua": info(name), ...own }).map(([path, text]) => [`${name}/${path}`, text]),
  );
  const folder = temporaryFolder(Object.fromEntries(files));
  const printed: string[] = [];
  const notices: string[] = [];
  const world = new WorldHost({
    ...options,
    mods: findMods(Object.keys(mods), folder),
    onPrint: (line) => printed.push(line),
    onNotice: ({ message }) => notices.push(message),
  });
  onTestFinished(() => world.dispose());
  return { world, printed, notices };
}

function failureOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as Error).message;
  }
  return "no error";
}

function loadsAsTheGameDoes(options: WorldHostOptions): void {
  it("loads by priority, then by title, and finds the last mod's scripts first", () => {
    const mod = (title: string, more = ""): Files => ({
      "modinfo.lua": info(title, more),
      "modmain.lua": "print(modname)",
      "scripts/components/bait.lua": `return Class(function(self) self.owner = "${title}" end)`,
    });
    const { world, printed } = boot(options, {
      a: mod("Zebra"),
      b: mod("Last", "priority = -1"),
      c: mod("Apple"),
      d: mod("Zulu", "priority = 5"),
    });
    expect(printed).toEqual(["d", "c", "a", "b"]);
    expect(world.evaluate("return require('components/bait')().owner")).toEqual(["Last"]);
  });

  it.each<[string, Files, RegExp]>([
    ["a missing GLOBAL", { "modmain.lua": "\nSpawnPrefab('log')" }, /m\/modmain.lua:2: .*global 'SpawnPrefab'/],
    ["a missing import", { "modmain.lua": "modimport('gone')" }, /modimport.*gone/],
    ["a missing prefab file", { "modmain.lua": "PrefabFiles = { 'gone' }" }, /prefabs\/gone/],
    ["a syntax error", { "modmain.lua": "\n\nif then" }, /m\/modmain.lua:3: /],
    ["modinfo.lua using a library", { "modinfo.lua": "name = string.upper('m')" }, /modinfo.lua:1: /],
    ["a mod for the other game", { "modinfo.lua": info("m", "dst_compatible = false") }, /dst_compatible/],
    [
      "its own asset missing",
      { "modmain.lua": "Assets = { Asset('IMAGE', 'images/own_icon.tex') }", "images/own_icon.xml": "" },
      /own_icon.tex/,
    ],
  ])("blames the mod for %s", (_, files, message) => {
    const failure = failureOf(() => boot(options, { m: files }));
    expect(failure).toMatch(message);
    expect(failure).not.toContain(GAP_MARK);
  });

  it("runs only the shared half of a prefab on a client", () => {
    const { world } = boot({ ...options, role: "client" });
    const probe = "local log = SpawnPrefab('log') return TheWorld.ismastersim, log.components.inventoryitem == nil";
    expect(world.evaluate(probe)).toEqual([false, true]);
    world.addPlayer();
    world.advance(0.2);
  });
}

describe.skipIf(!GAME)("the game's mod loader", { timeout: 120_000 }, () => loadsAsTheGameDoes({ game: GAME }));

describe.each(VMS)("the built-in mod loader on %s", (vm) => {
  loadsAsTheGameDoes({ vm });

  it("owns up to what the game has, and to nothing else", () => {
    const attempt = "function GLOBAL.Attempt(source) GLOBAL.setfenv(GLOBAL.loadstring(source), env)() end";
    const forwarding = "GLOBAL.setmetatable(env, { __index = function(_, k) return GLOBAL.rawget(GLOBAL, k) end })";
    const { world } = boot({ vm }, { m: { "modmain.lua": `${attempt} ${forwarding}` } });
    const cases: [template: string, games: string, nobodys: string][] = [
      ["SpawnPrefab('NAME').Transform:SetPosition(0, 0, 0)", "crabking", "crabkingg"],
      ["GLOBAL.Prefabs.NAME.fn()", "globalmapicon", "globalmapikon"],
      ["CreateEntity():AddComponent('NAME')", "boatphysics", "boatfysics"],
      ["require('NAME')", "map/storygen", "map/storygem"],
      ["GLOBAL.NAME()", "SpawnAttackWaves", "SpawnAttackWave_"],
      ["NAME()", "SpawnAttackWaves", "SpawnAttackWave_"],
      ["local x = TUNING.NAME * 2", "CRABKING_CLAW_HEALTH", "CRABKING_CLAW_HELTH"],
      ["local x = AllRecipes.NAME.ingredients", "boat_item", "boat_itemm"],
      ["ACTIONS.NAME.fn()", "ROW", "ROWW"],
      ["TheWorld.components.NAME:Foo()", "hounded", "hownded"],
      ["TheWorld.Map:NAME()", "GetWagPunkArenaCenterXZ", "GetCentre"],
      ["require('containers').params.NAME.widget.pos = nil", "tacklecontainer", "tacklekontainer"],
      ["local copy = GLOBAL.deepcopy(require('containers').params.NAME)\n copy.type = 'pack'", "saltbox", "saltbux"],
      ["require('cooking').recipes.cookpot.NAME.priority = 9", "meatballs", "meatbals"],
      ["table.insert(GLOBAL.LootTables.NAME, {}) ", "bearger", "beargre"],
      ["local tile = GLOBAL.WORLD_TILES.NAME + 1", "LUNAR_MARSH", "LUNAR_MASH"],
      ["local text = STRINGS.RECIPE_DESC.NAME .. '!'", "ICEBOX", "ICEBUX"],
      ["require('stategraphs/SGwilson').states.NAME.onenter = nil", "abyss_fall", "abyss_fell"],
      ["local inst = SpawnPrefab('spider') inst:NAME()", "SetHappyFace", "SetHappyFase"],
      ["local inst = SpawnPrefab('treasurechest') inst.components.NAME:GetStage()", "upgradeable", "health"],
      ["SpawnPrefab('rabbit').components.health:NAME()", "TransferComponent", "Transfer"],
      ["local inst = SpawnPrefab('rabbit') inst.components.health.NAME:Get()", "externalreductionmodifiers", "mods"],
    ];
    for (const [template, games, nobodys] of cases) {
      const failure = (name: string) =>
        failureOf(() => world.evaluate("Attempt(...)", "(test)", template.replace("NAME", name)));
      expect(failure(games), template).toMatch(new RegExp(`${games}.*--game.*${GAP_MARK}`));
      expect(failure(nobodys), template).not.toMatch(new RegExp(`no error|${GAP_MARK}`));
    }
  });

  it("owns up when a mod digs for the game's private functions", () => {
    const files = (helper: string) => ({
      "modmain.lua": `require("${helper}")(GLOBAL.ACTIONS.CHOP.fn)`,
      [`scripts/${helper}.lua`]: "return function(fn) assert(debug.getupvalue(fn, 50), 'not found') end",
    });
    expect(failureOf(() => boot({ vm }, { m: files("upvaluehacker") }))).toContain(GAP_MARK);
    expect(failureOf(() => boot({ vm }, { m: files("helper") }))).toMatch(/not found$/m);
  });

  it("warns of a state that only the game has, and lets a prefab file leave `prefabs` undefined", () => {
    const prefab = 'return Prefab("thing", CreateEntity, {}, prefabs)';
    const mod = { "modmain.lua": 'PrefabFiles = { "thing" }', "scripts/prefabs/thing.lua": prefab };
    const { world, notices } = boot({ vm }, { m: mod });
    world.addPlayer();
    world.evaluate("AllPlayers[1].sg:GoToState('abyss_fall') AllPlayers[1].sg:GoToState('abyss_fell')");
    expect(notices).toEqual([expect.stringContaining(GAP_MARK), "the stategraph 'wilson' has no state 'abyss_fell'"]);
  });

  it("lets a mod patch a component or a recipe that only the game has, but not use either", () => {
    const patches = `
      local Highlight = require("components/highlight")
      local original = Highlight.Highlight
      function Highlight:Highlight() return original(self) end
      GLOBAL.AllRecipes.slingshotammo_rock.numtogive = 15`;
    const { world, notices } = boot({ vm }, { m: { "modmain.lua": patches } });
    expect(notices).toEqual([expect.stringContaining("highlight"), expect.stringContaining("slingshotammo_rock")]);
    for (const use of [
      "CreateEntity():AddComponent('highlight')",
      "local first = AllRecipes.slingshotammo_rock.ingredients[1]",
      "local names = { [STRINGS.PYROMANCY.FIRE_FRENZY] = true }",
    ]) {
      expect(
        failureOf(() => world.evaluate(use)),
        use,
      ).toContain(GAP_MARK);
    }
  });

  it("lets a mod hook, extend and borrow what never runs here", () => {
    const { world, notices } = boot(
      { vm },
      {
        m: {
          "modworldgenmain.lua": `
            require("map/layouts").Layouts.Mine = require("map/static_layout").Get("x", { type = GLOBAL.LAYOUT.STATIC })
            AddTask("Mine", { locks = { LOCKS.ROCKS } })`,
          "modmain.lua": `
            PrefabFiles = { "hound" }
            local Badge = Class(require("widgets/widget"), function() end)
            AddClassPostConstruct("components/boatphysics", error)
            AddBrainPostInit("crabkingbrain", error)
            GLOBAL.TheInput:AddKeyDownHandler(GLOBAL.KEY_R, error)
            GLOBAL.TheInput.onkeydown:AddEventHandler(GLOBAL.KEY_KP_0, error):Remove()
            GLOBAL.STRINGS.CHARACTERS.WENDY.ACTIONFAIL.BUILD.MINE = "No."
            GLOBAL.STRINGS.UI.OPTIONS.MINE = "Mine"`,
          "scripts/prefabs/hound.lua": `return Prefab("hound", CreateEntity, { Asset("ANIM", "anim/hound.zip") })`,
        },
      },
    );
    expect(notices).toEqual([expect.stringContaining("boatphysics"), expect.stringContaining("crabkingbrain")]);
    expect(world.evaluate("return SpawnPrefab('hound').prefab, SpawnPrefab('small_puff'):HasTag('FX')")).toEqual([
      "hound",
      true,
    ]);
  });

  it("names what it cannot save, and refuses a damaged world", () => {
    const { world } = boot({ vm });
    const saved = world.save();
    expect(() => boot({ vm, saved: { ...saved, pieces: { world: "return {version=1,ents=" } } })).toThrow(InputError);
    world.evaluate("SpawnPrefab('log').OnSave = function(_, data) data.timer = { left = math.huge } end");
    expect(() => world.save()).toThrow(/infinite number, at log\.data\.timer\.left.*entity: log/s);
  });
});
