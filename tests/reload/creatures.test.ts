import { expect, test } from "vitest";
import { BRAIN, CLICKER, GRAPH, Live, MODMAIN, onEverySetup } from "./support.ts";

const HUM = "zoo/scripts/behaviours/hum.lua";
const LABELS = `local labels = {}
  for index, node in ipairs(a.brain.bt.root.children) do labels[index] = vivarium_module("brains").label(node) end
  return table.concat(labels, ",", 2)`;
const COUNTS = `local tasks, listeners, hooks = 0, 0, 0
  for _, due in pairs(scheduler.attime) do
    for task in pairs(due) do tasks = tasks + (task.id == a.GUID and 1 or 0) end
  end
  for _, sources in pairs(a.event_listeners) do
    for _, list in pairs(sources) do listeners = listeners + #list end
  end
  return tasks, GetTableSize(a.pendingtasks), listeners, #a.brain.bt.root.children, a.prefab_hooks, a.mood,
    #ModManager:GetPostInitFns("PrefabPostInit", "critter"), a.components.clicker:Describe(), TUNING.WILSON_HEALTH,
    GetTableSize(BrainManager.instances), GetTableSize(SGManager.instances)`;

onEverySetup((setup) => {
  test("an edited brain is rebuilt, with its hooks applied once", async () => {
    const live = new Live(setup);
    live.lua('b = SpawnPrefab("critter") rabbit = SpawnPrefab("rabbit")');
    live.step(2);
    live.lua('b:StopBrain("nap") others = rabbit.brain');
    expect(await live.edit(BRAIN, { '"Content"': '"Cheerful"' })).toMatchObject({ kind: "patch", entities: 2 });
    expect(live.lua(LABELS)).toBe("Cheerful,Hooked");
    expect(live.lua("b.brain.stopped, rabbit.brain == others")).toBe("true true");
    live.lua('b:RestartBrain("nap") a = b');
    expect(live.lua(LABELS)).toBe("Cheerful,Hooked");
  });

  test("an edited behaviour rebuilds the trees that use it", async () => {
    const live = new Live(setup);
    live.step(30);
    expect(live.lua("a.tune")).toBe("low");
    expect(await live.edit(HUM, { '"low"': '"high"' })).toMatchObject({ kind: "patch", entities: 1 });
    live.step(2);
    expect(live.lua("a.tune")).toBe("high");
    expect(live.lua(LABELS)).toBe("Content,Hooked");
  });

  test("an entity stays in its state on an edited stategraph, or goes to the default if that is gone", async () => {
    const live = new Live(setup);
    live.lua('a.sg:GoToState("dance")');
    live.step(6);
    const report = await live.edit(GRAPH, {
      '"right"': '"hop"',
      '{ "busy" }': '{ "doing" }',
      '"calm"': '"merry"',
      "20 *": "10 *",
    });
    expect(report).toMatchObject({ kind: "patch", entities: 1 });
    expect(live.lua('a.sg.currentstate.name, a.sg:HasStateTag("busy"), a:HasTag("doing")')).toBe("dance false true");
    live.step(7);
    expect(live.lua("a.steps")).toBe("left hop");

    await live.edit(GRAPH, { '"dance"': '"waltz"' });
    expect(live.lua('a.sg.currentstate.name, a.mood, a.sg:HasState("waltz")')).toBe("idle merry+ true");
    expect(live.lua('SpawnPrefab("critter").sg:HasState("dance")')).toBe("false");
  });

  test("200 reloads leave the counts of tasks, listeners and hooks as they were", async () => {
    const live = new Live(setup);
    const before = live.lua(COUNTS);
    const kilobytesBefore = Number(live.lua('collectgarbage() return collectgarbage("count")'));
    const kinds = { patch: 0, full: 0, none: 0 };
    for (let count = 1; count <= 200; count++) {
      const file = count % 70 === 0 ? MODMAIN : ([CLICKER, BRAIN, HUM, GRAPH][count % 4] as string);
      const { kind } = await live.after(() => live.files.write(file, `-- ${count}\n${live.files.read(file)}`));
      kinds[kind]++;
      live.step(2);
    }
    expect(kinds).toEqual({ patch: 198, full: 2, none: 0 });
    expect(live.lua(COUNTS)).toBe(before);
    const kilobytes = Number(live.lua('collectgarbage() return collectgarbage("count")'));
    expect(kilobytes, "old code piles up").toBeLessThan(kilobytesBefore * 1.25);
  });
});
