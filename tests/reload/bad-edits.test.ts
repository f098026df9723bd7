import { expect, test } from "vitest";
import { BRAIN, CLICKER, GRAPH, Live, MODMAIN, ModsFolder, onEverySetup, PREFAB } from "./support.ts";

onEverySetup((setup) => {
  test("a module that does not compile or load leaves the old code running, until the next good save", async () => {
    const live = new Live(setup);
    const good = live.files.edited(CLICKER, { '"old"': '"new"' });
    const save = (text: string): Promise<unknown> => live.after(() => live.files.write(CLICKER, text));
    await expect(save(good.replace("made = 0", "made = = 0"))).rejects.toThrow(
      /clicker.lua:2: .*\n +2 \| local made = =/,
    );
    await expect(save(good.replace("return Clicker", "local x = nil .. 1"))).rejects.toThrow(
      /clicker.lua:\d+: attempt/,
    );
    await expect(save(good.replace("return Clicker", ""))).rejects.toThrow(/returned a table before/);
    live.step(2);
    expect(live.lua("a.components.clicker:Describe()")).toBe("[old]");
    expect(live.lua('SpawnPrefab("critter").components.clicker:Describe()')).toBe("[old]");

    await save(good);
    expect(live.lua("a.components.clicker:Describe()")).toBe("[new]");
    expect(live.session.failure).toBeUndefined();
  });

  test("a brain that cannot start is taken back, with the files that were saved with it", async () => {
    const live = new Live(setup);
    const saved = live.after(() => {
      live.files.change(CLICKER, { '"old"': '"new"' });
      live.files.change(BRAIN, { "Hum(inst)": "Hum(inst.nothing.here)" });
    });
    await expect(saved).rejects.toThrow(/critterbrain.lua:13: /);
    live.lua("a.tune = nil");
    live.step(30);
    expect(live.lua("a.tune, #a.brain.bt.root.children, a.components.clicker:Describe()")).toBe("low 3 [old]");

    await live.edit(BRAIN, { "inst.nothing.here": "inst" });
    expect(live.lua("a.components.clicker:Describe()")).toBe("[new]");
  });

  test("a module that only a failed edit required is forgotten with it", async () => {
    const live = new Live(setup);
    const helper = "zoo/scripts/helper.lua";
    const saved = live.after(() => {
      live.files.write(helper, 'return { word = "draft" }');
      live.files.change(CLICKER, {
        "local made = 0": 'local made, helper = 0, require("helper") boom()',
        '"old"': "helper.word",
      });
    });
    await expect(saved).rejects.toThrow(/boom/);
    const report = await live.after(() => {
      live.files.change(helper, { draft: "final" });
      live.files.change(CLICKER, { " boom()": "" });
    });
    expect([report.kind, live.lua("a.components.clicker:Describe()")]).toEqual(["patch", "[final]"]);
  });

  test("mods that fail to load cost nothing, and do not hold up a good save of another file", async () => {
    const live = new Live(setup);
    const { world } = live.session;
    await expect(live.edit(PREFAB, { '"brown"': "inst.no.colour" })).rejects.toThrow(/prefabs\/critter.lua:11: /);
    expect((await live.edit(CLICKER, { '"old"': '"new"' })).changed).toEqual([CLICKER]);
    expect(live.session.world).toBe(world);
    expect(live.lua("a.components.clicker:Describe()")).toBe("[new]");
    expect(live.session.failure?.error.message).toContain("critter.lua:11");

    await live.edit(PREFAB, { "inst.no.colour": '"brown"' });
    expect(live.session.failure).toBeUndefined();
  });

  test("an endless loop is stopped, in a file's top level or in a tick", async () => {
    const live = new Live({ ...setup, limits: { seconds: setup.game ? 10 : 2 } });
    await expect(live.edit(CLICKER, { "local made = 0": "local made = 0 while true do end" })).rejects.toThrow(/:2: /);
    await live.edit(CLICKER, { " while true do end": "", 'self.beat = "tick"': "repeat until not self" });
    expect(() => live.step(2)).toThrow(/clicker.lua:18: /);
    await live.edit(CLICKER, { "repeat until not self": 'self.beat = "free"' });
    live.step(2);
    expect(live.lua("a.components.clicker.beat")).toBe("free");
  });

  test("an error in a tick pauses the world, and a good save resumes it with nothing doubled or frozen", async () => {
    const files = new ModsFolder();
    const onupdate = "onupdate = function(inst) inst.updates = (inst.updates or 0) + 1 end";
    files.change(GRAPH, { 'tags = { "idle" }': `tags = { "idle" }, ${onupdate}` });
    const live = new Live(setup, files);
    live.lua(`all = {} for index = 1, 8 do
      local inst = SpawnPrefab("critter") all[index], inst.beats = inst, 0
      inst:DoPeriodicTask(0, function() inst.beats = inst.beats + 1 end)
    end`);
    const failures = [
      [CLICKER, 'self.beat = "tick"', "self.beat = assert(inst ~= all[4])"],
      [GRAPH, "inst.updates =", "assert(inst ~= all[4]) inst.updates ="],
    ] as const;
    for (const [file, good, bad] of failures) {
      await live.edit(file, { [good]: bad });
      const broken = live.files.read(file);
      live.session.resume();
      await new Promise((resolve) => live.session.once("failure", resolve));
      expect(live.session).toMatchObject({ paused: true, failure: { during: "tick" } });
      await expect(live.edit(file, { [bad]: "(" })).rejects.toThrow();
      await live.after(() => live.files.write(file, broken));
      expect(live.session, "going back to the code that failed").toMatchObject({
        paused: true,
        failure: { during: "tick" },
      });
      await live.edit(file, { [bad]: good });
      expect(live.session).toMatchObject({ paused: false, failure: undefined });
      live.step(3);
      live.lua("for _, inst in ipairs(all) do inst.beats, inst.updates = 0, 0 end");
      live.step(10);
      const counts = live.lua('local t = "" for _, e in ipairs(all) do t = t .. e.beats .. e.updates end return t');
      expect(counts).toBe("1010".repeat(8));
    }
  });

  test("a thread that died of an error starts again on a good save, and a full reload resumes the world too", async () => {
    const files = new ModsFolder();
    const loop = "self.thread = self.inst:StartThread(function()\n while true do self:Work() Yield() end end)";
    files.change(CLICKER, {
      "function Clicker:Doomed() end": `function Clicker:Begin()\n${loop}\nend\nfunction Clicker:Work() self:Ad() end`,
    });
    const live = new Live(setup, files);
    live.lua("c = a.components.clicker c:Begin()");
    expect(() => live.step(3)).toThrow(/'Ad'/);
    await live.edit(CLICKER, { "self:Ad()": "self:Add()" });
    live.step(3);
    live.lua("KillThread(c.thread) count = c.count");
    live.step(3);
    expect(live.lua("count >= 3, c.count == count")).toBe("true true");

    live.lua('a:DoTaskInTime(0, function() error("boom") end)');
    expect(() => live.step(3)).toThrow(/boom/);
    await live.edit(MODMAIN, { '"first"': '"second"' });
    expect(live.session.paused).toBe(false);
  });
});
