import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { startVivarium, vivarium } from "../support/cli.ts";
import { VMS } from "../support/worlds.ts";

const PACKRAT = packagePath("mods", "packrat");

describe.each(VMS)("run on %s", (vm) => {
  it("reports an error in a mod with its line, source, entity, tick and traceback", async () => {
    const folder = temporaryFolder({
      "a mod with a name too long for Lua's own messages/modinfo.lua": "api_version = 10",
      "a mod with a name too long for Lua's own messages/modmain.lua": [
        "local function Poke(inst)",
        "  return inst.components.nothing.here -- oops",
        "end",
        "AddPrefabPostInit('log', function(inst) inst:DoTaskInTime(1, function() Poke(inst) end) end)",
      ].join("\r\n"),
      "scene.lua": "print('spawning') SpawnPrefab('log')",
    });
    const { code, stdout, stderr } = await vivarium(["run", ".", "--vm", vm, "--script", "scene.lua"], folder);
    expect([code, stdout]).toEqual([1, "spawning\n"]);
    expect(stderr).toMatch(
      /^error: a mod with a name too long for Lua's own messages\/modmain.lua:2: attempt to index/,
    );
    expect(stderr).toContain("2 | return inst.components.nothing.here -- oops");
    expect(stderr).toMatch(/entity: log \(GUID \d+\)\n {2}tick: {3}3\d /);
    expect(stderr).toContain("modmain.lua:4");
    expect(stderr).not.toMatch(/\.[jt]s:\d/);
  });

  it("carries a world through a save, and refuses one that is cut short", async () => {
    const folder = temporaryFolder({
      "before.lua": "SpawnPrefab('packrat').components.health:DoDelta(-10)",
      "after.lua": "print(c_find('packrat').components.health.currenthealth)",
    });
    const run = (...flags: string[]) => vivarium(["run", PACKRAT, "--vm", vm, "--seconds", "1", ...flags], folder);
    await run("--script", "before.lua", "--save", "world.json");
    expect(await run("--load", "world.json", "--script", "after.lua")).toMatchObject({ code: 0, stdout: "30\n" });

    writeFileSync(join(folder, "world.json"), readFileSync(join(folder, "world.json")).subarray(0, 200));
    expect(await run("--load", "world.json")).toMatchObject({ code: 2, stderr: expect.stringContaining("cut short") });
  });
});

describe("run", () => {
  it("writes the same trace for a seed on either VM, and another for another seed", async () => {
    const folder = temporaryFolder({});
    const trace = async (vm: string, seed: string) => {
      const flags = ["--vm", vm, "--seed", seed, "--seconds", "40", "--trace", "trace.txt"];
      const { code } = await vivarium(
        ["run", packagePath("mods"), "--script", packagePath("mods", "tour.lua"), ...flags],
        folder,
      );
      expect(code).toBe(0);
      return readFileSync(join(folder, "trace.txt"), "utf8");
    };
    const first = await trace("lua51", "7");
    expect(first).toMatch(/^# vivarium trace, version 1\n.*packrat#1 branch Gather/s);
    expect(await trace("lua51", "7")).toBe(first);
    expect(await trace("fengari", "7")).toBe(first);
    expect(await trace("lua51", "8")).not.toBe(first);
  });

  it.each([
    [["nowhere"], "no folder nowhere"],
    [["empty"], "not a mod"],
    [[PACKRAT, "--config", "size=1"], 'no option "size"'],
    [[PACKRAT, "--config", "capacity=2"], "not a value of"],
    [["--seconds", "abc"], "--seconds"],
    [["--seconds", "-1"], "--seconds"],
    [["--seed", "1.5"], "--seed"],
    [["--vm", "luajit"], "--vm"],
    [["--script", "absent.lua"], "absent.lua"],
    [["--load", "empty/note.txt"], "not a Vivarium save"],
    [["--game", "empty"], "empty"],
  ])("gives one line and exit code 2 for %j", async (args, message) => {
    const { code, stdout, stderr } = await vivarium(["run", ...args], temporaryFolder({ "empty/note.txt": "hello" }));
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toContain(message);
  });

  it("takes defaults from vivarium.json, under the flags", async () => {
    const folder = temporaryFolder({
      "vivarium.json": '\ufeff{ "vm": "lua51", "seed": 5, "config": { "capacity": 6 } }',
      "show.lua": "print(TUNING.PACKRAT_CAPACITY)",
    });
    const { stdout, stderr } = await vivarium(["run", PACKRAT, "--seed", "9", "--script", "show.lua"], folder);
    expect(stdout).toBe("6\n");
    expect(stderr).toContain("(lua51, seed 9)");

    writeFileSync(join(folder, "vivarium.json"), '{ "sead": 5 }');
    expect(await vivarium(["run"], folder)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"sead" is unknown'),
    });
  });

  it("stops endless spawning at the entity limit", async () => {
    const folder = temporaryFolder({ "spawn.lua": "while true do pcall(CreateEntity) end" });
    const { code, stderr } = await vivarium(["run", "--script", "spawn.lua", "--entity-limit", "500"], folder);
    expect(code).toBe(1);
    expect(stderr).toContain("spawn.lua:1: the world reached the limit of 500 entities");
  });

  it("keeps a mod's control bytes out of its own report", async () => {
    const folder = temporaryFolder({ "bell.lua": "error('\\27[2Jgone\\7')" });
    expect((await vivarium(["run", "--script", "bell.lua"], folder)).stderr).toContain("bell.lua:1: \\x1b[2Jgone\\x07");
  });

  it("ends quietly when its output is closed", async () => {
    const folder = temporaryFolder({ "talk.lua": "TheWorld:DoPeriodicTask(0.1, function() print('hello') end)" });
    const child = startVivarium(["run", "--script", "talk.lua", "--seconds", "1e9"], folder);
    let stderr = "";
    child.stderr.on("data", (text) => (stderr += text));
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
  });
});
