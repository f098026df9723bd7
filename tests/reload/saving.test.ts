import { closeSync, cpSync, openSync, renameSync, rmSync, symlinkSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { Watcher } from "../../runtime/dev/watcher.ts";
import { BRAIN, CLICKER, Live, ModsFolder } from "./support.ts";

const LUA51 = { vm: "lua51" } as const;
const DESCRIBE = "a.components.clicker:Describe()";
/** So long that only the rest of the save can end the wait. */
const ENDLESS = { patienceMs: 2 ** 30 };

/** Resolves once the watcher has seen the files in the middle of a save. */
function midSave(live: Live, begin: () => void): Promise<void> {
  const look = vi.spyOn(live.session, "look");
  begin();
  return vi.waitFor(() => expect(look).toHaveLastReturnedWith("maybe-saving"), { timeout: 60_000 });
}

test("each way of saving makes one reload", async () => {
  const live = new Live(LUA51, new ModsFolder(), ENDLESS);
  const path = live.files.path(CLICKER);
  const original = live.files.read(CLICKER);
  const ways: Record<string, (text: string) => Promise<unknown>> = {
    "in place": (text) => live.after(() => writeFileSync(path, text)),
    "atomic rename": (text) =>
      live.after(() => {
        writeFileSync(`${path}.tmp`, text);
        renameSync(`${path}.tmp`, path);
      }),
    "truncate, then write": async (text) => {
      let file = 0;
      await midSave(live, () => (file = openSync(path, "w")));
      await live.after(() => writeSync(file, text));
      closeSync(file);
    },
    "move to a backup, then write": async (text) => {
      await midSave(live, () => renameSync(path, `${path}~`));
      await live.after(() => writeFileSync(path, text));
      rmSync(`${path}~`);
    },
    "beside swap and lock files": (text) =>
      live.after(() => {
        for (const name of [".clicker.lua.swp", ".#clicker.lua", "#clicker.lua#", "4913"]) {
          writeFileSync(join(path, "..", name), "not Lua (");
        }
        writeFileSync(path, text);
      }),
    "as UTF-16": (text) => live.after(() => writeFileSync(path, `\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")),
  };
  for (const [way, save] of Object.entries(ways)) {
    await save(original.replace('"old"', `"${way}"`));
    expect(live.lua(DESCRIBE)).toBe(`[${way}]`);
  }
  expect(live.reports.map(({ kind, changed }) => [kind, changed])).toEqual(
    Object.keys(ways).map(() => ["patch", [CLICKER]]),
  );
  expect(live.failures).toEqual([]);
});

test("files saved together make one reload, and specs and unchanged files make none", async () => {
  const live = new Live(LUA51);
  const { files } = live;
  await live.after(() => {
    files.write("zoo/spec/zoo_spec.lua", "not Lua (");
    files.write("zoo/README.md", "Notes");
    files.write("zoo/modmain.lua", files.read("zoo/modmain.lua"));
    files.change(BRAIN, { Content: "Cheerful" });
    files.change(CLICKER, { '"old"': '"new"' });
  });
  expect(live.reports).toMatchObject([{ kind: "patch", changed: [BRAIN, CLICKER] }]);
});

test("new files, new folders and deletions", async () => {
  const live = new Live(LUA51);
  const { files } = live;
  const fresh = "zoo/scripts/deep/down/fresh.lua";
  expect(await live.after(() => files.write(fresh, "return { n = 1 }"))).toMatchObject({ kind: "none" });
  live.lua('fresh = require("deep/down/fresh")');
  await live.edit(fresh, { "1": "2" });
  expect(live.lua("fresh.n")).toBe("2");

  await live.after(() => rmSync(files.path("zoo/scripts/deep"), { recursive: true }));
  expect(() => live.lua('require("deep/down/fresh")')).toThrow(/not found/);

  const text = files.edited(CLICKER, { '"old"': '"back"' });
  await expect(live.after(() => rmSync(files.path(CLICKER)))).rejects.toThrow(/components\/clicker/);
  expect(live.lua(DESCRIBE)).toBe("[old]");
  await live.after(() => files.write(CLICKER, text));
  expect(live.lua(DESCRIBE)).toBe("[back]");
});

test("a new file takes the place of the library's", async () => {
  const live = new Live(LUA51);
  const report = await live.after(() => live.files.write("zoo/scripts/components/inventory.lua", "return Class()"));
  expect(report.kind).toBe("full");
  expect(live.lua("a.components.inventory.GiveItem")).toBe("nil");
});

test("a mod's folder may be a link, and the link may be pointed elsewhere", async () => {
  const files = new ModsFolder();
  const [first, second] = [join(files.root, "first"), join(files.root, "second")];
  renameSync(files.path("zoo"), first);
  cpSync(first, second, { recursive: true });
  symlinkSync(first, files.path("zoo"), "junction");
  const live = new Live(LUA51, files);
  const saveIn = (folder: string, word: string): void =>
    writeFileSync(join(folder, CLICKER.slice("zoo".length)), original.replace("old", word));
  const original = files.read(CLICKER);
  await live.after(() => saveIn(first, "first"));
  expect(live.lua(DESCRIBE)).toBe("[first]");

  await live.after(() => {
    rmSync(files.path("zoo"));
    symlinkSync(second, files.path("zoo"), "junction");
  });
  await live.after(() => saveIn(second, "second"));
  expect(live.lua(DESCRIBE)).toBe("[second]");
});

test("where the system reports no changes, the poll finds them", async () => {
  await new Promise<void>((reload) => {
    const watcher = new Watcher({ folders: () => [], look: () => "saved", reload }, { pollMs: 1 });
    onTestFinished(() => watcher.close());
  });
});
