import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { findGame, type GameFiles } from "../../runtime/files/find-game.ts";
import { createFileSystem } from "../../runtime/files/virtual-file-system.ts";
import { InputError } from "../../runtime/input-error.ts";
import { type Tree, temporaryFolder } from "./temporary-folder.ts";
import { zipOf } from "./zips.ts";

const GAME = "steamapps/common/Don't Starve Together";

function install(data: string, main = "main"): Tree {
  return {
    [`${data}/databundles/scripts.zip`]: zipOf({ "scripts/main.lua": main }),
    [`${data}/databundles/images.zip`]: zipOf({ "images/hud.xml": "hud" }),
    [`${data}/databundles/hashes.txt`]: "",
    [`${data}/anim/pig.zip`]: "pig",
  };
}

function read({ mounts }: GameFiles, path: string): string | undefined {
  return createFileSystem(mounts).read(path)?.toString();
}

describe("findGame with a path", () => {
  it.each<[string, Tree]>([
    [".", { "main.lua": "main", "other.lua": "" }],
    [".", { "scripts/main.lua": "main", "notes.txt": "" }],
    ["scripts.zip", { "scripts.zip": zipOf({ "scripts/main.lua": "main" }) }],
    ["flat.zip", { "flat.zip": zipOf({ "main.lua": "main" }) }],
    ["nested.zip", { "nested.zip": zipOf({ "game-1/scripts/main.lua": "main" }) }],
  ])("takes the scripts alone from %s (%#)", (path, tree) => {
    const game = findGame(join(temporaryFolder(tree), path));
    expect([read(game, "scripts/main.lua"), game.hasArt, game.mounts.length]).toEqual(["main", false, 1]);
  });

  it.each([
    [".", "data"],
    ["data", "data"],
    ["data/databundles", "data"],
    [".", "dontstarve_steam.app/Contents/data"],
    ["server.app", "server.app/Contents/data"],
  ])("takes scripts and art from %s when they are in %s", (path, data) => {
    const root = temporaryFolder({ ...install(data), [`${data}/scripts/main.lua`]: "unpacked long ago" });
    const game = findGame(join(root, path));
    const contents = ["scripts/main.lua", "anim/pig.zip", "images/hud.xml"].map((file) => read(game, file));
    expect(contents).toEqual(["main", "pig", "hud"]);
    expect(game).toMatchObject({ hasArt: true, description: `the install at ${join(root, data)}` });
  });

  it("takes an install whose scripts are unpacked", () => {
    const game = findGame(temporaryFolder({ "data/scripts/main.lua": "main", "data/anim/pig.zip": "", "bin/dst": "" }));
    expect([read(game, "scripts/main.lua"), game.hasArt]).toEqual(["main", true]);
  });

  it.each([
    ["absent", "there is no file or folder"],
    [".", "does not hold the game's scripts"],
    ["art.zip", "does not hold the game's scripts"],
    ["notes.txt", "it is not a zip archive"],
  ])("refuses %s", (path, message) => {
    const root = temporaryFolder({ "art.zip": zipOf({ "a.tex": "" }), "notes.txt": "notes" });
    expect(() => findGame(join(root, path))).toThrow(InputError);
    expect(() => findGame(join(root, path))).toThrow(message);
  });
});

describe("findGame with auto", () => {
  it.each([
    ["linux", ".local/share/Steam", "data"],
    ["linux", ".var/app/com.valvesoftware.Steam/.local/share/Steam", "data"],
    ["darwin", "Library/Application Support/Steam", "dontstarve_steam.app/Contents/data"],
    ["win32", "Programs/Steam", "data"],
    ["win32", "Registered", "data"],
  ] as const)("looks on %s in %s", (platform, steam, data) => {
    const home = temporaryFolder(install(`${steam}/${GAME}/${data}`));
    const env = { "ProgramFiles(x86)": join(home, "Programs") };
    const game = findGame("auto", { platform, home, env, registeredSteamFolder: () => join(home, "Registered") });
    expect(read(game, "scripts/main.lua")).toBe("main");
    expect(game.description).toContain(`found in the Steam library ${join(home, steam)}`);
  });

  it.each([
    ["present", (path: string) => `"libraryfolders"\n{\n"0"\n{\n"path"\t\t${path}\n"apps" { "322330"\t\t"123" }\n}\n}`],
    ["old", (path: string) => `"LibraryFolders"\r\n{\r\n"ContentStatsID"\t\t"-1"\r\n"1"\t\t${path}\r\n}`],
  ])("follows libraryfolders.vdf in its %s format, and prefers the game to the server", (_, list) => {
    const library = join(temporaryFolder(install(`Игры 2/${GAME}/data`, "game")), "Игры 2");
    const home = temporaryFolder({
      ".steam/steam/steamapps/libraryfolders.vdf": list(JSON.stringify(library)),
      ...install(`.steam/steam/${GAME} Dedicated Server/data`, "server"),
    });
    expect(read(findGame("auto", { platform: "linux", home, env: {} }), "scripts/main.lua")).toBe("game");
  });

  it("settles for the dedicated server", () => {
    const home = temporaryFolder(install(`Steam/${GAME} Dedicated Server/data`, "server"));
    expect(read(findGame("auto", { platform: "linux", home, env: {} }), "scripts/main.lua")).toBe("server");
  });

  it("says where it looked", () => {
    const steam = "Library/Application Support/Steam";
    const home = temporaryFolder({ [`${steam}/config/libraryfolders.vdf`]: '"path" "D:\\\\Games"\n"228980" "5"' });
    expect(() => findGame("auto", { platform: "darwin", home, env: {} })).toThrow(
      `Looked in: ${join(home, steam)}, D:\\Games. Name its folder with --game PATH.`,
    );
  });
});
