import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { folderSource } from "../../runtime/files/folder-source.ts";
import { createFileSystem } from "../../runtime/files/virtual-file-system.ts";
import { normalisePath } from "../../runtime/files/virtual-path.ts";
import { temporaryFolder } from "./temporary-folder.ts";

function setUp() {
  const root = temporaryFolder({
    "library/main.lua": "main",
    "library/prefabs/Pig.lua": "pig",
    "мой mod/modmain.lua": "\ufeffmodmain",
    "мой mod/cafe\u0301.lua": "accent",
    "data/anim/pig.zip": "art",
    "data/scripts/main.lua": "stale",
    "мой mod-private/secret.txt": "secret",
  });
  const files = createFileSystem([
    { at: "", source: folderSource(join(root, "data")) },
    { at: "scripts", source: folderSource(join(root, "library")) },
    { at: "../mods/мой mod", source: folderSource(join(root, "мой mod")), mod: "мой mod" },
  ]);
  return { root, files, text: (path: string) => files.read(path)?.toString() };
}

describe("normalisePath", () => {
  it("agrees with the slow way on any mix of names, dots and slashes", () => {
    const paths = fc.array(fc.constantFrom("a", "b.lua", ".", "..", "/", "/", "\\")).map((parts) => parts.join(""));
    const slowly = (path: string) =>
      posix
        .normalize(path.replaceAll("\\", "/"))
        .replace(/(.)\/$/, "$1")
        .replace(/^\.$/, "");
    fc.assert(
      fc.property(paths, (path) => normalisePath(path) === slowly(path)),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe("the virtual file system", () => {
  it("reads through either slash and any detour, from the deepest mount", () => {
    const { text } = setUp();
    expect(text("scripts\\prefabs/Pig.lua")).toBe("pig");
    expect(text("./scripts//prefabs/../main.lua")).toBe("main");
    expect(text("scripts/../anim/pig.zip")).toBe("art");
    expect(text("../mods/мой mod/café.lua")).toBe("accent");
  });

  it("decodes source but not other reads", () => {
    const { files, text } = setUp();
    expect(text("../mods/мой mod/modmain.lua")).toBe("\ufeffmodmain");
    expect(files.readSource("../mods/мой mod/modmain.lua")?.toString()).toBe("modmain");
  });

  it("is exact about letter case, and can name the right spelling", () => {
    const { files } = setUp();
    expect(files.isFile("scripts/prefabs/pig.lua")).toBe(false);
    expect(files.findIgnoringCase("Scripts/Prefabs/pig.lua")).toBe("scripts/prefabs/Pig.lua");
    expect(files.findIgnoringCase("../mods/МОЙ mod/ModMain.lua")).toBe("../mods/мой mod/modmain.lua");
    expect(files.findIgnoringCase("scripts/prefabs/Pig.lua")).toBeUndefined();
    expect(files.findIgnoringCase("scripts/prefabs/cow.lua")).toBeUndefined();
  });

  it("lists folders, mount points among them, and takes none for a file", () => {
    const { files } = setUp();
    expect(files.list("")).toEqual(["anim", "scripts"]);
    expect(files.list("scripts/")).toEqual(["main.lua", "prefabs"]);
    expect(files.list("../mods")).toEqual(["мой mod"]);
    expect(files.list("scripts/main.lua")).toEqual([]);
    expect(files.isFile("scripts/prefabs")).toBe(false);
    expect(files.read("scripts/prefabs")).toBeUndefined();
  });

  it("says whose a path is and where it is on disk", () => {
    const { root, files } = setUp();
    expect(files.locate("..\\mods\\мой mod\\scripts\\new.lua")).toEqual({
      mod: "мой mod",
      file: "scripts/new.lua",
      diskPath: join(root, "мой mod", "scripts", "new.lua"),
    });
    expect(files.locate("scripts/main.lua")).toEqual({ file: "main.lua", diskPath: join(root, "library", "main.lua") });
    expect(files.locate("return 1")).toBeUndefined();
  });

  it("sees files come and go after a refresh", () => {
    const { root, files, text } = setUp();
    expect(files.isFile("scripts/new.lua")).toBe(false);
    expect(files.isFile("scripts/prefabs/Pig.lua")).toBe(true);
    writeFileSync(join(root, "library/new.lua"), "new");
    rmSync(join(root, "library/prefabs"), { recursive: true });
    expect(text("scripts/prefabs/Pig.lua")).toBeUndefined();
    files.refresh();
    expect(text("scripts/new.lua")).toBe("new");
    expect(files.list("scripts")).toEqual(["main.lua", "new.lua"]);
  });

  it("finds nothing outside its mounts", () => {
    const { root, text } = setUp();
    for (const path of [
      "../мой mod-private/secret.txt",
      "../mods/мой mod-private/secret.txt",
      "../mods/мой mod/../мой mod-private/secret.txt",
      "scripts\\..\\..\\мой mod-private\\secret.txt",
      join(root, "мой mod-private/secret.txt"),
      "scripts/main.lua\0",
    ]) {
      expect(text(path), path).toBeUndefined();
    }
  });
});

describe.skipIf(process.platform === "win32")("links in a folder", () => {
  it("are followed only while they stay inside it", () => {
    const root = temporaryFolder({ "mod/real/a.lua": "a", "mod-private/secret.txt": "secret" });
    const links = {
      alias: "real",
      "b.lua": "real/a.lua",
      out: "../mod-private",
      "out.txt": "../mod-private/secret.txt",
    };
    for (const [name, target] of Object.entries({ ...links, broken: "nowhere", loop: "loop", self: "." })) {
      symlinkSync(target, join(root, "mod", name));
    }
    symlinkSync("mod", join(root, "linked-mod"));

    const source = folderSource(join(root, "linked-mod"));
    expect(source.list("")).toEqual(["alias", "b.lua", "real"]);
    expect(source.read("alias/a.lua")?.toString()).toBe("a");
    expect(source.read("out/secret.txt")).toBeUndefined();
    expect(source.read("out.txt")).toBeUndefined();
  });

  it("cannot make the tree endless", () => {
    const root = temporaryFolder({ "a/1.lua": "", "b/2.lua": "" });
    symlinkSync("../b", join(root, "a/b"));
    symlinkSync("../a", join(root, "b/a"));
    const source = folderSource(root);
    expect(source.list("a/b")).toEqual(["2.lua"]);
  });
});
