import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { namesFor } from "../../runtime/init/mod-names.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";

const GAME = process.env.DST_SCRIPTS;

async function expectClean(mod: string, ...flags: string[]) {
  const checked = await vivarium(["check", ".", "--json", ...flags], mod);
  expect([checked.code, JSON.parse(checked.stdout).findings]).toEqual([0, []]);
  const tested = await vivarium(["test", ...flags], mod);
  expect(tested.code, tested.stdout + tested.stderr).toBe(0);
}

describe("init", () => {
  it("writes a mod that passes check and test", async () => {
    const folder = temporaryFolder();
    expect((await vivarium(["init", "Zoë's mod"], folder)).code).toBe(0);
    const mod = join(folder, "Zoë's mod");
    expect(readFileSync(join(mod, "modinfo.lua"), "utf8")).toContain(`name = "Zoë's Mod"`);
    expect(readdirSync(join(mod, "scripts", "prefabs"))).toEqual(["zoe_s_mod_critter.lua"]);
    expect(readFileSync(join(mod, ".github/workflows/vivarium.yml"), "utf8")).toMatch(/dst-vivarium@\d+\.\d+\.\d+\n/);
    await expectClean(mod);
  });

  it.skipIf(!GAME)("writes a mod that passes on the game's scripts", async () => {
    const mod = temporaryFolder();
    await vivarium(["init", "."], mod);
    await expectClean(mod, "--game", GAME as string);
  });

  it("points the editor at definitions of the engine, the scripts and the spec API", async () => {
    const mod = temporaryFolder();
    await vivarium(["init", "."], mod);
    const [library] = JSON.parse(readFileSync(join(mod, ".luarc.json"), "utf8"))["workspace.library"];
    const read = (file: string) => readFileSync(join(mod, library, file), "utf8");
    expect(read("engine.lua")).toContain("---@param z number\nfunction Transform:SetPosition(x, y, z) end");
    expect(read("scripts.lua")).toMatch(/^(function )?AddPrefabPostInit\b/m);
    expect(read("scripts.lua")).toMatch(/^function SpawnPrefab\(/m);
    expect(read("scripts.lua")).toMatch(/^Wander = /m);
    expect(read("scripts.lua")).toContain(
      "---@return Periodic\nfunction EntityScript:DoTaskInTime(delay, fn, ...) end",
    );
    expect(read("engine.lua")).toMatch(/^---@class EntityScript\n(---@field .*\n)*---@field Transform Transform$/m);
    expect(read("scripts.lua")).not.toMatch(/^(function )?(pairs|TheSim)\b/m);
    expect(read("spec.lua")).toContain("advance_until");
  });

  it("leaves an existing mod's files as they are, and gives it no creature", async () => {
    const own = {
      "modinfo.lua": readFileSync("mods/packrat/modinfo.lua"),
      "modmain.lua": "-- mine",
      ".luarc.json": "",
    };
    const mod = temporaryFolder(own);
    await vivarium(["init", "."], mod);
    for (const [path, contents] of Object.entries(own))
      expect(readFileSync(join(mod, path))).toEqual(Buffer.from(contents));
    expect(existsSync(join(mod, "scripts"))).toBe(false);
    await expectClean(mod);
  });

  it("restores only what was deleted", async () => {
    const mod = temporaryFolder();
    await vivarium(["init", "."], mod);
    writeFileSync(join(mod, "modinfo.lua"), "name = 'edited'");
    rmSync(join(mod, "scripts", "brains"), { recursive: true });
    expect((await vivarium(["init", "."], mod)).stderr.match(/added .*/g)).toEqual([
      expect.stringContaining("brains/"),
    ]);
    expect(readFileSync(join(mod, "modinfo.lua"), "utf8")).toBe("name = 'edited'");
  });

  it("refuses a file", async () => {
    const result = await vivarium(["init", "note"], temporaryFolder({ note: "" }));
    expect(result).toMatchObject({ code: 2, stderr: "error: note is a file. Name a folder for the mod instead.\n" });
  });

  it.each([
    ["my-mod", "My Mod", "my_mod_critter"],
    ['3d "bees"\\', "3d Bees", "d_bees_critter"],
    ["模组", "模组", "my_critter"],
    ["--", "My Mod", "my_critter"],
  ])("makes Lua names of the folder %s", (folder, title, prefab) => {
    expect(namesFor(folder)).toEqual({ title, prefab });
  });
});
