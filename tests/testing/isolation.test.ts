import { once } from "node:events";
import { expect, it, onTestFinished, vi } from "vitest";
import { findSpecs } from "../../runtime/testing/discovery.ts";
import { Pool } from "../../runtime/testing/pool.ts";
import { runFile } from "../../runtime/testing/run-file.ts";
import { settingsFor } from "../../runtime/testing/settings.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { startVivarium } from "../support/cli.ts";
import { VMS } from "../support/worlds.ts";
import { QUICK, testAsJson } from "./project.ts";

const workers = vi.hoisted(() => [] as import("node:worker_threads").Worker[]);
vi.mock("node:worker_threads", async (original) => {
  const real = await original<typeof import("node:worker_threads")>();
  class Worker extends real.Worker {
    constructor(...args: ConstructorParameters<typeof real.Worker>) {
      super(...args);
      workers.push(this);
    }
  }
  return { ...real, Worker };
});

it.each(VMS)("fails only the spec that is at fault, on %s", async (vm) => {
  const folder = temporaryFolder({
    "a_spec.lua": "error('at load')",
    "b_spec.lua": "it('x', function() end\n",
    "c_spec.lua": `
      describe("block", function()
        it("before", function() _G.LEAK, string.leak = 1, 1 end)
        it("loops", function() while true do pcall(function() while true do end end) end end)
        it("after", function() end)
      end)
      describe("broken", function() it("lost", function() end) error("in a block") end)
      describe("bad setup", function() setup(error) it("lost", function() end) end)
      it("recurses", function() local function f() return 1 + f() end f() end)
      it("exits", function() os.exit(0) end)
      it("leaks", function() _G.LEAK, string.leak = 1, 1 io.open("leak", "w"):write("x") end)`,
    "d_spec.lua": "it('is clean', function() assert(not (LEAK or string.leak or io.open('leak'))) end)",
  });
  const { code, outcomes, tests } = await testAsJson(folder, "--vm", vm, "--time-limit", "1");
  expect(outcomes).toEqual([
    "failed: (the file itself)",
    "failed: (the file itself)",
    "passed: block before",
    "failed: block loops",
    "passed: block after",
    "failed: broken",
    "failed: bad setup setup",
    "failed: recurses",
    "failed: exits",
    "passed: leaks",
    "passed: is clean",
  ]);
  expect(code).toBe(1);
  expect(tests[1]?.failure?.stack[0]).toMatchObject({ file: "b_spec.lua", line: 2 });
  expect(tests[3]?.failure).toMatchObject({ message: expect.stringContaining("time limit") });
  expect(tests[3]?.failure?.stack[0]).toMatchObject({ file: "c_spec.lua", line: 4 });
});

it("goes on after a world test that ticks for ever, or whose world cannot boot", async () => {
  const folder = temporaryFolder({
    "a_spec.lua": `local sim = require("sim")
      it("ticks", function() while true do sim.tick() end end)
      describe("bad", function() sim.world({ config = { no = 1 } }) it("option", function() end) end)
      describe("misspelt", function() sim.world({ sede = 1 }) end)
      it("last", function() assert.is_table(TheWorld) end)`,
  });
  const { tests } = await testAsJson(folder, "--timeout", "0.5");
  expect(tests.map(({ name, failure }) => [name, failure?.message])).toEqual([
    ["ticks", expect.stringContaining("more than 0.5 s")],
    ["bad option", expect.stringContaining('option "no"')],
    ["misspelt", expect.stringContaining('"sede" is unknown')],
    ["last", undefined],
  ]);
});

it("fails only the running test when its worker is killed", async () => {
  const spec = "it('a', function() end) it('b', function() print('now') while true do end end) it('c', function() end)";
  const folder = temporaryFolder({ "a_spec.lua": spec });
  const files = await findSpecs([], folder);
  const settings = settingsFor(files, { world: { vm: "lua51", limits: { seconds: 100 } } });
  const pool = new Pool(1);
  onTestFinished(() => pool.close());
  pool.warmUp();
  workers[0]?.on("message", ({ type }) => type === "print" && workers[0]?.terminate());

  const { report } = await runFile(pool, { file: files[0] as (typeof files)[0], settings, generation: 0 });
  expect(report.tests.map(({ status }) => status)).toEqual(["passed", "failed", "passed"]);
  expect(report.tests[1]?.failure?.message).toContain("worker thread exited");
});

it.skipIf(process.platform === "win32")("stops at once on Ctrl-C, in the middle of an endless loop", async () => {
  const folder = temporaryFolder({ "a_spec.lua": "it('a', function() end)", "b_spec.lua": "while true do end" });
  const child = startVivarium([...QUICK, "--time-limit", "1000"], folder);
  onTestFinished(() => void child.kill("SIGKILL"));
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([null, "SIGINT"]);
});
