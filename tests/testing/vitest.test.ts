import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import "../../runtime/vitest/index.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { testWorld } from "../support/worlds.ts";
import { read } from "./project.ts";

it("shows each Lua test as a vitest test, from the built package", () => {
  const folder = temporaryFolder({
    "lua.test.mjs": `import { describeSpecs } from "dst-vivarium/vitest";
      await describeSpecs("spec", { vm: "lua51" });`,
    "spec/a_spec.lua": `describe("a", function()
        it("twin", function() end)
        it("twin", function() assert.equal(1, 2) end)
        pending("later")
      end)
      describe("b", function() setup(function() error("no setup") end) it("stopped", function() end) end)`,
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(packagePath(), join(folder, "node_modules", "dst-vivarium"), "junction");
  const vitest = packagePath("node_modules", "vitest", "vitest.mjs");
  spawnSync(process.execPath, [vitest, "run", "--reporter=json", "--outputFile=out.json"], { cwd: folder });

  expect(JSON.parse(read(folder, "out.json")).testResults[0].assertionResults).toMatchObject([
    { title: "a > twin", status: "passed" },
    { title: "a > twin", status: "failed", failureMessages: [expect.stringMatching(/got 2[\s\S]*a_spec.lua:3/)] },
    { title: "a > later", status: "skipped" },
    { title: "b > stopped", status: "failed", failureMessages: [expect.stringContaining("no setup")] },
  ]);
});

it("has matchers for entities and worlds, which say what is so instead", () => {
  const world = testWorld({ vm: "lua51", mods: ["mods/packrat"] });
  const [rat, log] = [world.spawn("packrat"), world.spawn("log", { x: 9, z: 0 })];
  expect(world).toHaveEntity("log", 1);
  expect(world).not.toHaveEntity({ prefab: "flint" });
  expect(rat).toHaveComponent("hoarder");
  expect(rat).not.toBeWithin(8, log);
  expect(world).toReach(() => rat.state === "walk", 3);
  expect(rat).toBeRunning("Gather");
  expect(rat).toBeInState("walk");
  expect(rat).toBeWithin(9, { x: 9, z: 0 });
  expect(log).not.toHaveTag("INLIMBO");

  expect(() => expect(rat).toBeRunning("Wander")).toThrow("to be running Wander, but it is running Gather");
  expect(() => expect(rat).not.toBeInState("walk")).toThrow("not to be in the state walk, but it is in walk");
  expect(() => expect(log).toHaveTag("player")).toThrow("but it has: ");
  expect(() => expect(world).toHaveEntity("log", 2)).toThrow("but it has 1");
  expect(() => expect(world).toReach(() => false, 0.1)).toThrow("within 0.1 s, but it never did");
  expect(() => expect(undefined).not.toHaveTag("x")).toThrow("expected an entity");
});
