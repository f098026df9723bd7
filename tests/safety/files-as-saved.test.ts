import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { ScriptError } from "../../runtime/errors/script-error.ts";
import { findMods } from "../../runtime/mods/find-mods.ts";
import { VM_NAMES } from "../../runtime/vm/vm.ts";
import { WorldHost } from "../../runtime/world.ts";
import { around, CODE_PAGE_SAMPLES, UNICODE_FORMS } from "../files/encodings.ts";
import { type Tree, temporaryFolder } from "../files/temporary-folder.ts";

const MODINFO = `name = "Saved" description = "" author = "" version = "1"
api_version = 10 dst_compatible = true
configuration_options = { { name = "word", default = "@", options = { { description = "", data = "@" } } } }
`;

const MODULE = `-- @
local text = [[
@
]]
return text, function()
  error("failed") -- @
end
`;

const MODMAIN = String.raw`-- @
modimport("more\\empty.lua")
local text, fail = GLOBAL.kleiloadlua(MODROOT .. "scripts\\a b\\模块.lua")()
GLOBAL.rawset(GLOBAL, modname, { word = GetModConfigData("word"), text = text, fail = fail, same = require("a b/same") })
`;

const WORD = "猪 é";
const FORMS = [
  ...Object.entries(UNICODE_FORMS).map(([form, encode]) => ({
    form,
    word: Buffer.from(WORD),
    save: (text: string) => encode(text.replaceAll("@", WORD)),
  })),
  ...CODE_PAGE_SAMPLES.map(({ form, bytes }) => ({
    form,
    word: bytes,
    save: (text: string) => around(Buffer.from(text).toString("latin1"), bytes),
  })),
];

function modsInEveryForm(): Tree {
  const sources = {
    "modinfo.lua": MODINFO,
    "modmain.lua": MODMAIN,
    "modworldgenmain.lua": "",
    "more/empty.lua": "",
    "scripts/a b/模块.lua": MODULE,
    "scripts/a b/same.lua": "return true",
  };
  const files = FORMS.flatMap(({ form, save }) =>
    Object.entries(sources).map(([path, text]) => [join("мои моды", `模组 ${form}`, path), save(text)]),
  );
  return Object.fromEntries(files);
}

function errorOf(action: () => void): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

describe.each(VM_NAMES)("files as people save them, on %s", (vm) => {
  it("give the same strings, options and line numbers", () => {
    const world = new WorldHost({ vm, mods: findMods(["мои моды"], temporaryFolder(modsInEveryForm())) });
    onTestFinished(() => world.dispose());

    for (const { form, word } of FORMS) {
      const mod = `模组 ${form}`;
      const bytes = word.toString("latin1");
      expect(world.evaluate(`return _G["${mod}"]`), form).toEqual([{ word: bytes, text: `${bytes}\n`, same: true }]);
      const error = errorOf(() => world.evaluate(`_G["${mod}"].fail()`));
      expect(error, form).toBeInstanceOf(ScriptError);
      expect((error as ScriptError).details.location, form).toEqual({ mod, file: "scripts/a b/模块.lua", line: 6 });
    }
  });
});
