import { describe, expect, it, onTestFinished } from "vitest";
import { createVm } from "../../runtime/vm/create-vm.ts";
import { LimitError } from "../../runtime/vm/errors.ts";
import { DEFAULT_LIMITS } from "../../runtime/vm/limits.ts";
import { VM_NAMES, type VmLimits } from "../../runtime/vm/vm.ts";
import { compile } from "../vm/two-ways.ts";
import { ENDLESS, GREEDY, RECURSIVE } from "./runaways.ts";

describe.each(VM_NAMES)("limits on %s", (name) => {
  function start(limits: Partial<VmLimits>) {
    const vm = createVm(name, { ...DEFAULT_LIMITS, ...limits });
    onTestFinished(() => vm.dispose());
    return { vm, run: (source: string) => vm.call(compile(vm, source)) };
  }

  it.each(Object.entries(ENDLESS))("stop %s", (_, source) => {
    const { run } = start({ seconds: 0.25 });
    expect(() => run(source)).toThrow(/^t:2: time limit exceeded: Lua ran for more than 0.25 s/);
    expect(run("return 1")).toEqual([1]);
  });

  it.each(Object.entries(GREEDY))("stop a memory bomb of %s", (_, source) => {
    const { run } = start({ seconds: 60, memoryMegabytes: 24 });
    expect(() => run(source)).toThrow(/^t:2: memory limit exceeded: Lua needs more than 24 MB/);
  });

  it.each(Object.entries(RECURSIVE))("stop runaway recursion through %s", (_, source) => {
    const { run } = start({ memoryMegabytes: 256 });
    expect(() => run(source)).toThrow(/^t:2: (stack overflow|(stack|memory) limit exceeded)|C stack overflow$/);
  });

  it("do not count garbage", () => {
    const source = "local n = 0 for round = 1, 300 do n = n + #(('x'):rep(2e5) .. round % 10) end return n";
    expect(start({ seconds: 60, memoryMegabytes: 24 }).run(source)).toEqual([300 * 200_001]);
  });

  it("let a long call go on while the host sees progress", () => {
    const { vm, run } = start({ seconds: 0.2 });
    const started = process.cpuUsage();
    const keepGoing = vm.newFunction(() => {
      vm.resetDeadline();
      return process.cpuUsage(started).user < 500_000;
    });
    vm.set(vm.globals, "keep_going", keepGoing);
    expect(run("while keep_going() do for _ = 1, 1e4 do end end return 'done'")).toEqual(["done"]);
  });

  it("hold even if a host function swallows the error", () => {
    const { vm, run } = start({ seconds: 0.1 });
    const swallow = vm.newFunction(() => expect(() => run("while true do end")).toThrow(LimitError) && undefined);
    vm.set(vm.globals, "swallow", swallow);
    expect(() => run("swallow() survived = true")).toThrow(LimitError);
    expect(vm.get(vm.globals, "survived")).toBeUndefined();
  });

  it("stop the copy of a table that sharing makes enormous", () => {
    const { vm, run } = start({});
    const [table] = run("local t = {} for _ = 1, 60 do t = { t, t } end return t");
    expect(() => vm.toData(table)).toThrow(/holds more than 2000000 values/);
  });
});
