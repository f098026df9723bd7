import { describe, expect, it } from "vitest";
import { findGame } from "../../runtime/files/find-game.ts";
import { createFileSystem } from "../../runtime/files/virtual-file-system.ts";
import { createWorld } from "../../runtime/index.ts";
import { imageNamedByGame, namedByGame } from "../../runtime/library/art-ownership.ts";
import { explainMissingAsset } from "../../runtime/library/missing-asset.ts";
import { mountMod } from "../../runtime/mods/find-mods.ts";
import { LuaError } from "../../runtime/vm/errors.ts";
import { type Tree, temporaryFolder } from "../files/temporary-folder.ts";
import { probeMod } from "./support.ts";

const SCRIPTS = {
  "main.lua": `local files = { "anim/ogre.zip", "anim/cave_mist_fx.zip", "images/atlas1.xml", "images/atlas2.xml" }`,
  "prefabs/caps.lua": `local file, names = "anim/cap_" .. name .. ".zip", { "red", "_build", "images/", "atlas" }`,
};

function filesWith(mod: Tree = {}) {
  const { mounts } = findGame(temporaryFolder(SCRIPTS));
  return createFileSystem([...mounts, mountMod({ name: "probe", path: probeMod(mod) })]);
}

describe("the art that scripts alone imply", () => {
  it.each([
    ["anim/ogre.zip", true],
    ["anim/cap_red.zip", true],
    ["anim/cap_red_build.zip", true],
    ["anim/cap_red2.zip", true],
    ["anim/mist_fx.zip", true],
    ["images/atlas2.tex", true],
    ["images/atlas3.xml", false],
    ["anim/cap_blue.zip", false],
    ["anim/ogres.zip", false],
    ["anim/fx.zip", false],
  ])("%s: %s", (path, isGames) => {
    expect(namedByGame(filesWith(), path)).toBe(isGames);
  });

  it("has an image for each name in the scripts", () => {
    expect(["red.tex", "blue.tex"].map((image) => imageNamedByGame(filesWith(), image))).toEqual([true, false]);
  });
});

describe("a missing asset", () => {
  function explain(mod: Tree, path: string) {
    const error = new LuaError(
      `scripts/util.lua:1: Could not find an asset matching ${path} in any of the search paths.`,
    );
    return explainMissingAsset(filesWith(mod), "game", ["probe"], error)?.details;
  }

  it("is placed at the line that lists it, and not at a comment", () => {
    const mod = { "scripts/prefabs/imp.lua": '-- anim/imp.zip\r\nlocal assets = { Asset("ANIM", "anim/imp.zip") }' };
    expect(explain(mod, "anim/imp.zip")?.location).toEqual({ mod: "probe", file: "scripts/prefabs/imp.lua", line: 2 });
  });

  it("is found by its bare name when the path is put together", () => {
    expect(explain({ "modmain.lua": '\n\nAddArt("imp")' }, "anim/imp.zip")?.location?.line).toBe(3);
  });

  it("names a file that differs only in letter case", () => {
    const mod = { "modmain.lua": 'Asset("ANIM", "anim/imp.zip")', "anim/Imp.zip": "" };
    expect(explain(mod, "anim/imp.zip")?.reason).toContain("the mod has anim/Imp.zip");
  });

  it("is placed at the mod's line on the built-in library too", () => {
    const mod = probeMod({ "modmain.lua": '\nAssets = { Asset("IMAGE", "images/imp.tex") }', "images/imp.xml": "" });
    expect(() => createWorld({ mods: [mod] })).toThrow(
      "probe/modmain.lua:2: the asset images/imp.tex is missing: the mod does not have it",
    );
  });

  it("is left as the game reports it when no mod names it", () => {
    expect(explain({ "modmain.lua": "" }, "anim/imp.zip")).toBeUndefined();
  });
});
