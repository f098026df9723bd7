import { expect, it } from "vitest";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";
import { VMS } from "../support/worlds.ts";
import { packrat, test, testAsJson } from "./project.ts";

it.each(VMS)("shows the line, what differs and what a spy saw, on %s", async (vm) => {
  const folder = temporaryFolder({
    "a_spec.lua": `it("tables", function()
        assert.are.same({ kept = "shared", deep = { 1, { hp = 2 } } }, { kept = "shared", deep = { 1, { hp = 3 } } })
      end)
      it("spies", function()
        local s = spy.new(function() end)
        s("actual", { x = 1 })
        assert.spy(s).was.called_with("wanted")
      end)
      it("loads", function() require("broken") end)`,
    "broken.lua": "\nlocal = 1",
  });
  const { tests } = await testAsJson(folder, "--vm", vm);
  expect(tests[0]?.failure).toEqual({
    kind: "assertion",
    message: "The tables differ:\n  deep[2].hp: expected 2, got 3",
    stack: [{ file: "a_spec.lua", line: 2, source: expect.stringMatching(/^assert.are.same/) }],
  });
  expect(tests[1]?.failure?.message).toContain('1. ("actual", { x = 1 })');
  expect(tests[2]?.failure?.stack[0]).toMatchObject({ file: "broken.lua", line: 2 });
});

it("shows a world's seed, events and brain, and the mod's line for an error within a tick", async () => {
  const folder = temporaryFolder({
    ...packrat(),
    "spec/a_spec.lua": `local sim = require("sim")
      it("asserts", function()
        local rat = sim.spawn("packrat")
        sim.spawn("log", 9, 0)
        sim.advance(1.5)
        assert.running(rat, "Wander")
      end)
      it("crashes", function()
        sim.spawn("packrat").components.hoarder = nil
        sim.advance(2)
      end)`,
  });
  const { stdout } = await test(folder);
  expect(stdout).toMatch(/Expected <packrat \d+> to be running Wander, but it is running Gather\./);
  expect(stdout).toMatch(/Last events:[\s\S]*<packrat \d+> state walk\n/);
  expect(stdout).toMatch(/Priority {2}RUNNING\n.*RunAway.*\n +Gather {2}RUNNING/);
  expect(stdout).toContain("Seed 1, 1.50 s into the test.");
  expect(stdout).toMatch(
    /at scripts\/brains\/packratbrain.lua:\d+.*\n +\d+ \| .*hoarder[\s\S]*at spec\/a_spec.lua:10\n/,
  );
});

it("tries further seeds, and prints a command that brings the failure back", async () => {
  const folder = temporaryFolder({
    "a_spec.lua": `local sim = require("sim")
      it("is (un)lucky: 100% é", function() error(math.random(1e6), 0) end)
      describe("pinned", function() sim.world({ seed = 9 }) it("once", function() end) end)`,
    "b_spec.lua": "it('plain', function() end)",
  });
  const { tests } = await testAsJson(folder, "--seeds", "3");
  expect(tests.map(({ seed }) => seed)).toEqual([1, 9, undefined, 2, 3]);
  const failures = tests.filter(({ failure }) => failure);
  expect(new Set(failures.map(({ failure }) => failure?.message)).size).toBe(3);

  const words = failures[2]?.reproduce?.match(/"[^"]*"|\S+/g)?.map((word) => word.replaceAll('"', "")) ?? [];
  const again = JSON.parse((await vivarium([...words.slice(1), "--reporter", "json"], folder)).stdout);
  expect(again.files[0].tests.map((one: (typeof tests)[0]) => one.failure)).toEqual([failures[2]?.failure]);
});
