import { expect, test } from "vitest";
import { CLICKER, Live, ModsFolder, onEverySetup } from "./support.ts";

const WORDS = "zoo/scripts/zoo/words.lua";

onEverySetup((setup) => {
  test("live instances get a component's new methods and keep their fields", async () => {
    const live = new Live(setup);
    live.lua('c = a.components.clicker c:Add() c.note = "mine" t = a:AddComponent("tally")');
    const report = await live.edit(CLICKER, {
      "STEP = 1": "STEP = 10",
      '"old"': '"new"',
      'return "clicker"': 'return "abacus"',
      "function Clicker:Doomed() end": "function Clicker:Fresh() return self.bonus end",
      "self.count = 0": "self.count = 0\n    self.bonus = STEP + #inst.colour",
    });
    expect(report).toMatchObject({ kind: "patch", changed: [CLICKER], entities: 1 });
    expect(live.lua("c == a.components.clicker, c:Add(), c.note, c.Doomed")).toBe("true 11 mine nil");
    expect(live.lua("c:Fresh()"), "a field new to the constructor").toBe("15");
    expect(live.lua("t:Add(), t:Describe(), t.Doomed, t:Fresh()"), "a subclass").toBe("110 tally nil 15");
    expect(live.lua("c:Describe(), c:Name()"), "other files' wrappers").toBe("[new] abacus!");

    live.lua('d = SpawnPrefab("critter").components.clicker');
    expect(live.lua("d:Describe(), d.construct_hooks, getmetatable(d) == getmetatable(c)")).toBe("[new] 1 true");
    expect(live.lua("d:Made(), d:is_a(getmetatable(c))"), "a top-level variable").toBe("2 true");
  });

  test("listeners and tasks that are already set run the new code, and can still be removed", async () => {
    const live = new Live(setup);
    await live.edit(CLICKER, { '"ouch"': '"hee"', '"tick"': '"tock " .. STEP .. inst.prefab' });
    live.step(2);
    expect(live.lua('a:PushEvent("poked") return a.poke, a.components.clicker.beat')).toBe("hee tock 1critter");

    await live.edit(CLICKER, { "local STEP = 1": "\n\nlocal STEP = 2" });
    await live.edit(CLICKER, { '"tock "': '"tack "' });
    live.step(2);
    live.lua('a.poke = nil a.components.clicker:Deafen() a:PushEvent("poked")');
    expect(live.lua("a.poke, a.components.clicker.beat")).toBe("nil tack 2critter");
  });

  test("property setters change, come and go", async () => {
    const live = new Live(setup);
    live.lua("c = a.components.clicker c.size = 3");
    await live.edit(CLICKER, {
      '"count "': '"total "',
      "{ count = OnCount }": "{ count = OnCount, size = function(self, new, old) self.grew = new - old end }",
    });
    expect(live.lua("c.count, c.size = 5, 10 return c.shown, c.grew")).toBe("total 5 7");
    await live.edit(CLICKER, { "count = OnCount, ": "" });
    expect(live.lua("c.count = c.count + 1 return c.shown, c.count, c.size")).toBe("total 5 6 10");
  });

  test("holders of a module, and of a function that a module returns, see the new code", async () => {
    const live = new Live(setup);
    live.lua("shout, colours = ZooWords.shout, ZooWords.COLOURS ZooWords.heard.moo = true");
    const report = await live.edit(WORDS, { '"hello"': '"howdy"', ":upper()": ':upper() .. "!"', ', "blue"': "" });
    expect(report.kind).toBe("patch");
    expect(live.lua("ZooWords.shout(), shout(), #colours, ZooWords.heard.moo")).toBe("HOWDY! HOWDY! 2 true");
    expect(live.lua("ZooGreet()"), "a module that copied a value").toBe("howdy there");

    await live.edit("zoo/scripts/zoo/greet.lua", { '" there"': '" you"' });
    expect(live.lua('ZooGreet(), require("zoo/greet")()')).toBe("howdy you howdy you");
  });

  test("a table that a module only refers to is never merged with another", async () => {
    const files = new ModsFolder();
    files.write("zoo/scripts/pick.lua", "local chosen = ACTIONS.CHOP return function() return chosen.id end");
    const live = new Live(setup, files);
    live.lua('pick = require("pick")');
    await live.edit("zoo/scripts/pick.lua", { CHOP: "MINE" });
    expect(live.lua("pick(), ACTIONS.CHOP.id, ACTIONS.MINE.id")).toBe("MINE CHOP MINE");
  });

  test("methods that a constructor makes get the new code and keep their private state", async () => {
    const file = "zoo/scripts/components/vault.lua";
    const files = new ModsFolder();
    files.write(
      file,
      `return Class(function(self, inst)
          self.inst = inst
          local gold = 0
          local function interest() return 1 end
          function self:Earn()
              gold = gold + interest()
              return gold
          end
      end)`,
    );
    const live = new Live(setup, files);
    live.lua('a:AddComponent("vault"):Earn()');
    expect((await live.edit(file, { "return 1": "return 10", "return gold": 'return gold .. "g"' })).kind).toBe(
      "patch",
    );
    expect(live.lua("a.components.vault:Earn()")).toBe("11g");

    const added = await live.edit(file, { "local gold = 0": "local gold = 0\nfunction self:Peek() return gold end" });
    expect(added.kind, "a new one cannot be given to live instances").toBe("full");
  });

  test("a module that changes things outside itself is not run twice in one world", async () => {
    const files = new ModsFolder();
    files.write("zoo/scripts/balance.lua", "TUNING.WILSON_HUNGER = TUNING.WILSON_HUNGER * 2");
    files.change("zoo/modmain.lua", { 'modimport("hooks.lua")': 'require("balance")' });
    const live = new Live(setup, files);
    expect((await live.edit("zoo/scripts/balance.lua", { "* 2": "* 3" })).kind).toBe("full");
    expect(live.lua("TUNING.WILSON_HUNGER")).toBe("450");
  });
});
