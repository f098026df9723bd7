import { describe, expect, it, onTestFinished } from "vitest";
import { createFileSystem } from "../../runtime/files/virtual-file-system.ts";
import { mountMod } from "../../runtime/mods/find-mods.ts";
import { readModInfo } from "../../runtime/mods/mod-info.ts";
import { createVm } from "../../runtime/vm/create-vm.ts";
import { LuaError, LuaSyntaxError } from "../../runtime/vm/errors.ts";
import { VM_NAMES } from "../../runtime/vm/vm.ts";
import { around, CODE_PAGE_SAMPLES } from "../files/encodings.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";

describe.each(VM_NAMES)("readModInfo on %s", (vmName) => {
  function read(source: string | Uint8Array) {
    const vm = createVm(vmName);
    onTestFinished(() => vm.dispose());
    const mount = mountMod({ name: "猪", path: temporaryFolder({ "modinfo.lua": source }) });
    return readModInfo(vm, createFileSystem([mount]), "猪");
  }

  it("reads every field, in the environment that the game gives", () => {
    const info = read(`
      name = ChooseTranslationTable({ "Pigs", zh = "no" }) .. " in " .. folder_name
      description = ChooseTranslationTable({ "no", en = ("%s!"):format(locale) })
      author, version, api_version, api_version_dst, priority = "me", 1.5, 6, 10, -2
      all_clients_require_mod = true
      mod_dependencies = { { workshop = "workshop-1", lib = false, ["The Lib"] = true } }
      configuration_options = {
        { name = "", label = "Heading", options = { { description = "", data = 0 } }, default = 0 },
        nil,
        { name = "loud", options = { { description = "No", data = false }, { description = 2, data = { 2 } } }, default = false },
      }`);
    expect(info).toEqual({
      name: "猪",
      title: "Pigs in 猪",
      description: "en!",
      author: "me",
      version: "1.5",
      apiVersion: 10,
      priority: -2,
      clientOnly: false,
      allClientsRequire: true,
      dependencies: [{ names: ["workshop-1", "lib"], titles: ["The Lib"] }],
      options: [
        {
          name: "loud",
          default: false,
          choices: [
            { description: "No", data: false },
            { description: "2", data: [2] },
          ],
        },
      ],
    });
  });

  it.each(["", "name = {} priority = 'soon' mod_dependencies = 1 configuration_options = { 1, {}, { name = 2 } }"])(
    "falls back on defaults for %j",
    (source) => {
      expect(read(source)).toMatchObject({ title: undefined, priority: 0, dependencies: [], options: [] });
    },
  );

  it("reads a title in a code page", () => {
    for (const { text, bytes } of CODE_PAGE_SAMPLES) expect(read(around('name = "@"', bytes)).title).toBe(text);
  });

  it("fails as the game does, with the line", () => {
    expect(() => read("\nfor _ in pairs({}) do end")).toThrow(LuaError);
    expect(() => read("\nfor _ in pairs({}) do end")).toThrow(/modinfo\.lua"\]:2: .*pairs/);
    expect(() => read("name = = 1")).toThrow(LuaSyntaxError);
  });
});
