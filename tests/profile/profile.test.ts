import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { findMods } from "../../runtime/mods/find-mods.ts";
import { frameReader } from "../../runtime/profile/frames.ts";
import { Profiler } from "../../runtime/profile/profiler.ts";
import { profileReport } from "../../runtime/profile/report.ts";
import { WorldHost } from "../../runtime/world.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";

const GAME = process.env.DST_SCRIPTS;
const SETUPS = [
  { vm: "fengari", game: false },
  { vm: "lua51", game: false },
  { vm: "lua51", game: true },
] as const;

/** Each kind of work calls `spend`, which moves the test's clock, and then runs long enough to be sampled. */
const SLUG = {
  "slug/modinfo.lua":
    'name, description, author, version = "Slug", "", "", "1" api_version = 10 dst_compatible = true all_clients_require_mod = true',
  "slug/modmain.lua": 'PrefabFiles = { "slug" } GLOBAL.pcall(function() GLOBAL.wait(700) end)',
  "slug/scripts/components/slime.lua": `local Slime = Class(function(self, inst) self.inst = inst end)
    function Slime:OnUpdate()
      spend(40) for _ = 1, 3000 do end
    end
    return Slime`,
  "slug/scripts/brains/slugbrain.lua": `local SlugBrain = Class(Brain, function(self, inst) Brain._ctor(self, inst) end)
    local function ponder() spend(30) for _ = 1, 3000 do end end
    function SlugBrain:OnStart()
      self.bt = BT(self.inst, ConditionWaitNode(ponder))
    end
    return SlugBrain`,
  "slug/scripts/prefabs/slug.lua": `local function search() wait(20) end
    local function make(setup)
      return function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        setup(inst)
        return inst
      end
    end
    return Prefab("slug", make(function(inst)
      inst:StartUpdatingComponent(inst:AddComponent("slime"))
      inst:SetBrain(require("brains/slugbrain"))
    end)), Prefab("snail", make(function(inst)
      inst:StartThread(function() while true do search(inst) Yield() end end)
    end))`,
};

/** The figures of the last row of that name: total and self, as percentages. */
function row(report: string, name: string): number[] {
  const line = report.split("\n").findLast((each) => each.endsWith(`  ${name}`)) ?? "";
  return Array.from(line.matchAll(/([\d.]+)%/g), (match) => Math.round(Number(match[1])));
}

describe.each(SETUPS)("profiling on $vm, the game's scripts: $game", ({ vm, game }) => {
  const test = it.skipIf(game && !GAME);

  test("charges time to the mod, prefab, component, brain and engine call that spent it", () => {
    let [now, owed] = [0, 0];
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    const folder = temporaryFolder(SLUG);
    const profiler = new Profiler();
    const world = new WorldHost({
      vm,
      game: game ? GAME : undefined,
      mods: findMods(["slug"], folder),
      onPrint: () => {},
      onVm: (lua) => {
        // What `spend` asks for passes in Lua, just before the profiler next looks.
        const observe = lua.observeProgress.bind(lua);
        lua.observeProgress = (listener) =>
          observe(() => {
            [now, owed] = [now + owed, 0];
            listener?.();
          });
        profiler.attach(lua);
        lua.set(
          lua.globals,
          "spend",
          lua.newFunction((args) => {
            owed = args.number(1) ?? 0;
          }),
        );
        lua.set(
          lua.globals,
          "wait",
          lua.newFunction((args) => {
            now += args.number(1) ?? 0;
          }),
        );
      },
    });
    onTestFinished(() => world.dispose());
    world.evaluate('SpawnPrefab("slug") SpawnPrefab("snail")');
    profiler.stop();
    world.advance(0.5);
    for (let tick = 0; tick < 10; tick++) {
      profiler.tick(() => {
        world.tick();
        now += 10;
      });
    }

    const report = profileReport(profiler, frameReader(world.diagnosis));
    const table = (title: string) => report.split("\n\n").findLast((each) => each.includes(`  ${title}\n`)) ?? "";
    expect(report).toMatch(/^Loading took 700 ms.\n\n.*Mod\n +700 ms +100.0% +100.0% +slug\n/);
    expect(report).toContain("Simulating took 1000 ms: 100.00 ms a tick, 0.3 times real time.");
    expect(report).toContain("Lua 70.0%, its calls to the engine 20.0%, the engine's own work 10.0%.");
    expect(row(table("Mod"), "slug")).toEqual([90, 90]);
    expect([row(table("Prefab"), "slug"), row(table("Prefab"), "snail")]).toEqual([[70], [20]]);
    expect(row(table("Component"), "slime")).toEqual([40, 40]);
    expect(row(table("Brain"), "slugbrain")).toEqual([30]);
    expect(row(report, "Slime:OnUpdate  slug/scripts/components/slime.lua:2")).toEqual([40, 40]);
    expect(row(report, "wait (engine)")).toEqual([20, 20]);
  });

  test("leaves the run as it is, and writes a file for speedscope", async () => {
    const folder = temporaryFolder({
      // The order of `pairs` over tables, and the heap's size, give away any allocation on lua51.
      "scene.lua": `for x = 1, 12 do SpawnPrefab(x % 2 == 0 and "pigman" or "spider").Transform:SetPosition(x * 3, 0, 0) end
        TheWorld:DoTaskInTime(3, function()
          local set, order = {}, {}
          for index = 1, 50 do set[{ index }] = true end
          for key in pairs(set) do order[#order + 1] = key[1] end
          print(table.concat(order, " "), ${vm === "lua51" ? 'collectgarbage("count")' : "0"})
        end)`,
    });
    const args = ["run", "--vm", vm, ...(game ? ["--game", GAME] : []), "--seconds", "4", "--script", "scene.lua"];
    const plain = await vivarium([...args, "--trace", "plain.txt"], folder);
    const profiled = await vivarium([...args, "--trace", "profiled.txt", "--profile", "out.json"], folder);
    const text = (name: string) => readFileSync(join(folder, name), "utf8");
    expect([profiled.code, profiled.stdout]).toEqual([0, plain.stdout]);
    expect(text("profiled.txt")).toContain("attacked");
    expect(text("profiled.txt")).toBe(text("plain.txt"));
    expect(profiled.stderr).toContain("Simulating took");

    const { $schema, shared, profiles } = JSON.parse(text("out.json"));
    expect($schema).toBe("https://www.speedscope.app/file-format-schema.json");
    expect(profiles.map(({ name }) => name)).toEqual(["Simulation", "Loading"]);
    for (const { type, samples, weights } of profiles) {
      expect([type, samples.length]).toEqual(["sampled", weights.length]);
      expect(samples.flat().filter((index) => typeof shared.frames[index]?.name !== "string")).toEqual([]);
    }
    expect(shared.frames).toContainEqual({ name: "(main chunk)", file: "scripts/main.lua:1" });
  });
});

describe("run --profile", () => {
  it("shows where a run that hit the time limit was", async () => {
    const folder = temporaryFolder({
      "spin.lua": "local function spin() while true do end end\nTheWorld:DoTaskInTime(0, spin)",
    });
    const args = ["run", "--vm", "lua51", "--script", "spin.lua", "--time-limit", "2", "--profile"];
    const { code, stderr } = await vivarium(args, folder);
    expect(code).toBe(1);
    expect(stderr).toContain("spin  spin.lua:1");
    expect(stderr).toContain("time limit exceeded");
  });

  it("does not take a mod for its file", async () => {
    const { code, stderr } = await vivarium(["run", "--profile", "slug"], temporaryFolder(SLUG));
    expect([code, stderr]).toEqual([2, expect.stringContaining("Name mods before --profile.")]);
  });
});
