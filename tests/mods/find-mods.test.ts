import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { InputError } from "../../runtime/input-error.ts";
import { findMods } from "../../runtime/mods/find-mods.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";

const TREE = {
  "mods/b 猪/modinfo.lua": "",
  "mods/a/modinfo.lua": "",
  "mods/a/mods/inner/modinfo.lua": "",
  "mods/.backup/modinfo.lua": "",
  "mods/notes/todo.txt": "",
  "mods/tour.lua": "",
  "other/a/modinfo.lua": "",
  "shouting/ModInfo.lua": "",
};

function names(paths: string[], cwd = "."): string[] {
  return findMods(paths, join(temporaryFolder(TREE), cwd)).map(({ name }) => name);
}

describe("findMods", () => {
  it("takes a mod or a folder of mods, each once, in the order given", () => {
    const root = temporaryFolder(TREE);
    expect(findMods(["mods/b 猪/", "mods"], root)).toEqual([
      { name: "b 猪", path: join(root, "mods", "b 猪") },
      { name: "a", path: join(root, "mods", "a") },
    ]);
    expect(names(["."], "mods/a")).toEqual(["a"]);
    expect(names([".\\mods\\b 猪"])).toEqual(["b 猪"]);
  });

  it("defaults to the working folder, then ./mods, then nothing", () => {
    expect(names([], "mods/a")).toEqual(["a"]);
    expect(names([])).toEqual(["a", "b 猪"]);
    expect(names([], "other")).toEqual([]);
  });

  it.each([
    [["absent"], "There is no folder absent."],
    [["mods/tour.lua"], "mods/tour.lua is a file."],
    [["mods/notes"], "mods/notes is not a mod: neither it nor a folder in it has a modinfo.lua."],
    [["shouting"], "its ModInfo.lua must be named modinfo.lua"],
    [["mods", "other"], 'Two mods are named "a"'],
  ])("refuses %j", (paths, message) => {
    expect(() => names(paths)).toThrow(InputError);
    expect(() => names(paths)).toThrow(message);
  });
});
