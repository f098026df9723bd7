import { expect, onTestFinished, test } from "vitest";
import { createVm } from "../../runtime/vm/create-vm.ts";
import { DEFAULT_LIMITS } from "../../runtime/vm/limits.ts";
import { type LuaRef, type LuaValue, type LuaVm, VM_NAMES, type VmName } from "../../runtime/vm/vm.ts";

function open(name: VmName): { vm: LuaVm; run: (code: string, ...args: LuaValue[]) => LuaRef[] } {
  const vm = createVm(name, DEFAULT_LIMITS);
  onTestFinished(() => vm.dispose());
  return { vm, run: (code, ...args) => vm.call(vm.load(Buffer.from(code), "=test"), ...args) as LuaRef[] };
}

test.each(VM_NAMES)("%s finds what holds a function or a table, in any position", (name) => {
  const { vm, run } = open(name);
  const [made] = vm.call(vm.load(Buffer.from("return function() end"), "mine"));
  const [objects] = run(
    `local made, object = ..., {}
    holders = { item = { made }, field = { x = object }, key = { [made] = true }, meta = setmetatable({}, object),
      upvalue = function() return made end, emptied = { [made] = true }, bystander = { {}, print } }
    holders.emptied[made] = nil
    return { object }`,
    made,
  );
  const [names] = run(
    `local names = {}
    for _, referrer in ipairs(...) do
      for name, holder in pairs(holders) do names[#names + 1] = holder == referrer and name or nil end
    end
    table.sort(names)
    return table.concat(names, " ")`,
    vm.heap.findReferrers(["mine"], objects as LuaRef),
  );
  expect(names).toBe("field item key meta upvalue");
});

test.each(VM_NAMES)("%s tells tables made after a marker from those made before", (name) => {
  const { vm, run } = open(name);
  const [before, marker, after] = run("local a = {} local b = {} return a, b, {}") as [LuaRef, LuaRef, LuaRef];
  expect([before, marker, after].map(vm.heap.newerThan(marker))).toEqual([false, false, true]);
});

test.each(VM_NAMES)("%s keeps a joined upvalue alive, wherever the collector has got to", (name) => {
  const { vm, run } = open(name);
  const [joiner] = run('collectgarbage("setstepmul", 10) local held return function() return held and held[1] end') as [
    LuaRef,
  ];
  const [make, churn] = run(`return function(n) local held = { n } return function() return held end end,
    function() for _ = 1, 40 do local junk = { 0 } end collectgarbage("step") end`) as [LuaRef, LuaRef];
  for (let round = 1; round <= 500; round++) {
    const [owner] = vm.call(make, round) as [LuaRef];
    vm.heap.joinUpvalue(joiner, 1, owner, 1);
    vm.release(owner);
    for (let step = round % 7 === 0 ? 400 : 1; step > 0; step--) vm.call(churn);
    expect(vm.call(joiner)).toEqual([round]);
  }
});
