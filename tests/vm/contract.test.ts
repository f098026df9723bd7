import { describe, expect, it, onTestFinished } from "vitest";
import { createVm } from "../../runtime/vm/create-vm.ts";
import { LuaError, LuaSyntaxError, ScriptFault } from "../../runtime/vm/errors.ts";
import { type HostFunction, type LuaInput, LuaRef, Results, type StackFrame, VM_NAMES } from "../../runtime/vm/vm.ts";
import { compile } from "./two-ways.ts";

describe.each(VM_NAMES)("the LuaVm interface on %s", (name) => {
  function start(functions: Record<string, HostFunction> = {}) {
    const vm = createVm(name);
    onTestFinished(() => vm.dispose());
    for (const [key, implementation] of Object.entries(functions)) {
      vm.set(vm.globals, key, vm.newFunction(implementation));
    }
    const run = (source: string, ...args: LuaInput[]) => vm.call(compile(vm, source), ...args);
    return { vm, run, reference: (source: string) => run(source)[0] as LuaRef };
  }

  it("passes primitives both ways, with nils and every byte", () => {
    const bytes = String.fromCharCode(...Array(256).keys());
    const values = [undefined, true, false, -0, 2 ** 53, 0.1, Infinity, Number.NaN, "", bytes.repeat(9), undefined];
    expect(start().run("return ...", ...values)).toEqual(values);
  });

  it("turns arrays, maps and objects into tables", () => {
    const source = "local list, map, object = ... return #list, list[3][1], map[true], map[1.5], object.a.b, object.c";
    const map = new Map<LuaInput, LuaInput>().set(true, "yes").set(1.5, "half");
    const results = start().run(source, [1, null, ["deep"]], map, { a: { b: 2 }, c: null });
    expect(results).toEqual([3, "deep", "yes", "half", 2, undefined]);
  });

  it("copies tables raw, in sorted order, without cycles or functions", () => {
    const { vm, reference } = start();
    const table = reference(`
      local t = setmetatable({ z = { 1, 2 }, a = {}, [2] = "two", [true] = 1, f = type }, { __index = error })
      t.again, t.cycle, t.__proto__ = t.z, t, "plain"
      return t`);
    expect(Object.entries(vm.toData(table) as object)).toEqual([
      ["2", "two"],
      ["__proto__", "plain"],
      ["a", []],
      ["again", [1, 2]],
      ["cycle", undefined],
      ["f", undefined],
      ["z", [1, 2]],
    ]);
    expect(() => vm.toData(reference("local t = {} for _ = 1, 300 do t = { t } end return t"))).toThrow(/200 deep/);
  });

  it("gets and sets without metamethods", () => {
    const { vm, reference } = start();
    const table = reference("return setmetatable({}, { __index = error, __newindex = error })");
    expect(vm.get(table, "key")).toBeUndefined();
    vm.set(table, "key", 1);
    vm.set(table, table, "itself");
    expect([vm.get(table, "key"), vm.get(table, table)]).toEqual([1, "itself"]);
    expect(() => vm.set(table, undefined, 1)).toThrow("table index is nil");
    expect(() => vm.set(table, Number.NaN, 1)).toThrow("table index is NaN");
    expect(() => vm.get(reference("return type"), 1)).toThrow(/not to a function/);
  });

  it("keeps a reference alive until it is released, and reuses its slot once", () => {
    const { vm, run } = start();
    const held = run("return { 7 }, type, newproxy(), coroutine.create(function() end)") as LuaRef[];
    run("collectgarbage()");
    expect(held.map((each) => vm.typeOf(each))).toEqual(["table", "function", "userdata", "thread"]);
    expect(vm.toData(held[0])).toEqual([7]);
    for (const value of [held[0], held[0], vm.globals, 5]) vm.release(value);
    expect(vm.newTable().slot).toBe(held[0]?.slot);
    expect(vm.newTable().slot).not.toBe(held[0]?.slot);
    expect(vm.get(vm.globals, "_VERSION")).toBe("Lua 5.1");
  });

  it("reads a host function's arguments as Lua converts them", () => {
    const seen: unknown[] = [];
    start({
      look(args) {
        for (let at = 1; at <= args.count() + 1; at++) {
          seen.push([args.type(at), args.boolean(at), args.number(at), args.string(at), args.data(at)]);
        }
      },
    }).run('look(10 / 2, " 0x10 ", false, { 1 })');
    expect(seen).toEqual([
      ["number", true, 5, "5", 5],
      ["string", true, 16, " 0x10 ", " 0x10 "],
      ["boolean", false, undefined, undefined, false],
      ["table", true, undefined, undefined, [1]],
      ["nil", false, undefined, undefined, undefined],
    ]);
  });

  it("lists the strings and numbers in a table", () => {
    const { run } = start({ members: (args) => args.members(1)?.sort().join() ?? false });
    const code = `local mixed = { "a", nil, 7, true, {}, key = "b", gone = "c" } mixed.gone = nil
      return members(mixed), members({}), members("a")`;
    expect(run(code)).toEqual(["7,a,b", "", false]);
  });

  it("picks a list out of a table", () => {
    const { vm, reference } = start();
    expect(vm.toData(vm.pick(reference('return { "a", [100001] = { 5 } }'), [100001, 7, 1]))).toEqual([[5], "a"]);
  });

  it("returns no, one or many results from a host function", () => {
    const { run } = start({ none() {}, one: () => null, many: () => new Results(Array(500).fill("x")) });
    expect(run("return select('#', none()), select('#', one()), select('#', many())")).toEqual([0, 1, 500]);
  });

  it("tells handles apart by kind, and from what a script can make", () => {
    const { vm, run, reference } = start({ id: (args) => args.handle(1, 7) ?? false });
    const metatable = reference("return { __index = { id = id } }");
    const handles = [vm.newHandle(7, -3, metatable), vm.newHandle(8, 1, metatable)];
    const results = run("local a, b = ... return type(a), a:id(), b:id(), id(newproxy()), id({})", ...handles);
    expect(results).toEqual(["userdata", -3, false, false, false]);
  });

  it("reports a syntax error with its place", () => {
    const load = () => compile(start().vm, "\nx = = 1", "@mod/a.lua");
    const reason = "unexpected symbol near '='";
    expect(load).toThrow(LuaSyntaxError);
    expect(load).toThrow(expect.objectContaining({ message: `mod/a.lua:2: ${reason}`, line: 2, reason }));
  });

  it("throws Lua's errors, and works on after them", () => {
    const { run } = start();
    expect(() => run("\nerror('no')")).toThrow(new LuaError("t:2: no"));
    expect(() => run("error({})")).toThrow(new LuaError("(error object is a table value)"));
    expect(run("return 1")).toEqual([1]);
  });

  it("lets pcall catch a script's fault but not the host's", () => {
    const fault = new TypeError("ours");
    const thrower = (error: Error) => () => {
      throw error;
    };
    const { run } = start({ blame: thrower(new ScriptFault("bad")), broken: thrower(fault) });
    expect(run("return pcall(function()\n blame() end)")).toEqual([false, "t:2: bad"]);
    for (const caller of ["pcall(broken)", "xpcall(broken, type)", "coroutine.resume(coroutine.create(f))"]) {
      expect(() => run(`local function f() pcall(broken) end ${caller} survived = true`)).toThrow(fault);
    }
    expect(run("return survived")).toEqual([undefined]);
  });

  it("calls back into Lua from a host function, also in a coroutine", () => {
    const { vm, run } = start({ back: (args) => new Results(vm.call(args.value(1) as LuaRef, args.value(2))) });
    const source = `return coroutine.wrap(function()
      return back(function(x) return back(math.abs, x) + 1 end, -4), pcall(back, function() error("inner", 0) end)
    end)()`;
    expect(run(source)).toEqual([5, false, "inner"]);
    expect(() => run("coroutine.wrap(function() back(coroutine.yield) end)()")).toThrow(/attempt to yield across/);
  });

  it("calls a global if there is one, whatever strict globals say", () => {
    const { vm, run } = start();
    run("function Add(a, b) sum = a + b end sum = 0 setmetatable(_G, { __index = error })");
    vm.callGlobal("Missing");
    vm.callGlobal("Add", 1, 2);
    expect(vm.get(vm.globals, "sum")).toBe(3);
  });

  it("shows the error handler the stack before it unwinds", () => {
    const { vm, run, reference } = start();
    vm.setErrorHandler(reference("return function(text) return text .. ' @' .. debug.getinfo(2, 'l').currentline end"));
    expect(() => run("local x\n\nreturn x.y")).toThrow("t:3: attempt to index local 'x' (a nil value) @3");
    expect(run("return pcall(error, 'mine')")).toEqual([false, "mine"]);
  });

  it("lists the calls in progress", () => {
    const frames: StackFrame[] = [];
    const { vm, run } = start({ look: () => void frames.push(...vm.stack()) });
    run("local t = {}\nfunction t:inner()\n look()\nend\nt:inner()");
    expect(frames).toEqual([
      { source: "=[C]", name: "look" },
      { source: "=t", line: 3, name: "inner" },
      { source: "=t", line: 5 },
    ]);
    expect(vm.stack()).toEqual([]);
  });

  it("reports lines of the chosen chunks, also in coroutines that already exist", () => {
    const { vm, run } = start();
    run(
      "step = coroutine.wrap(function()\nlocal a = 1\ncoroutine.yield()\na = 2\ncoroutine.yield()\na = 3\nend) step()",
    );
    const lines = new Set<number>();
    vm.observeLines((source) => (source === "=t" ? (line) => void lines.add(line) : undefined));
    vm.call(compile(vm, "step()", "=other"));
    vm.observeLines(undefined);
    run("step()");
    expect([...lines]).toEqual([4, 5]);
  });

  it("reports progress with a stack", () => {
    const { vm, run } = start();
    const lines: unknown[] = [];
    vm.observeProgress(() => lines.push(vm.runningCalls()[0]?.definedAt));
    run("local function spin()\nlocal function inner() for _ = 1, 20000 do end end inner() end coroutine.wrap(spin)()");
    expect(lines.filter((line) => line === 2).length).toBeGreaterThan(15);
  });

  it("reads the variables of running functions", () => {
    const { vm, run } = start();
    let seen: unknown;
    const look = vm.newFunction(() => {
      seen = vm
        .runningCalls()
        .map((call) => [
          call.definedAt,
          call.fromFirstParameter(["inst", "prefab"]),
          call.fromUpvalue("owner", ["think"]) === call.source,
        ]);
    });
    vm.set(vm.globals, "look", look);
    run(`local owner = { think = function() end }
      local function inner() local decoy = { inst = { prefab = "decoy" } } look(owner) end
      local function varied(self, ...) pcall(inner) end
      local function outer(self) varied({ inst = { prefab = "spider" } }, 1, 2) end
      outer({ inst = 5 })`);
    expect(seen).toEqual([
      [2, undefined, true],
      [3, "spider", false],
      [4, undefined, false],
      [0, undefined, false],
    ]);
  });

  it("shares nothing between VMs that load the same text", () => {
    const source = "string.mark = (string.mark or 0) + 1 return ('').mark";
    expect([start().run(source), start().run(source)]).toEqual([[1], [1]]);
  });

  it("restores snapshots in any order, after the heap has grown", () => {
    const { vm, run } = start();
    run("count = coroutine.wrap(function() for n = 1, 9 do coroutine.yield(n) end end)");
    const early = vm.snapshot();
    vm.set(
      vm.globals,
      "late",
      vm.newFunction(() => "late"),
    );
    run("count() big = ('x'):rep(2e7)");
    const later = vm.snapshot();
    for (let round = 0; round < 2; round++) {
      early.restore();
      vm.set(
        vm.globals,
        "other",
        vm.newFunction(() => "other"),
      );
      expect(run("return count(), big, late")).toEqual([1, undefined, undefined]);
      later.restore();
      expect(run("return count(), #big, late()")).toEqual([2, 2e7, "late"]);
    }
  });

  it("restores iterations that are under way", () => {
    const { vm, run } = start();
    run(`letters = ("abc"):gmatch(".")
      keys = coroutine.wrap(function() for key in pairs({ 7, 8, 9 }) do coroutine.yield(key) end end)
      letters() keys()`);
    const snapshot = vm.snapshot();
    for (let round = 0; round < 2; round++) {
      expect(run("return letters(), keys()")).toEqual(["b", 2]);
      snapshot.restore();
    }
  });

  it.runIf(name === "fengari")("exposes a live object, whose exceptions are Lua errors", () => {
    const { vm, run } = start();
    const object = { total: 2 ** 30, add: (a: number) => (object.total += a), fail: () => JSON.parse("") };
    const exposed = vm.expose?.(object);
    expect(exposed).toBeInstanceOf(LuaRef);
    const source = "local o = ... o.note = 'é' return o:add(1) .. '', o.total * o.total, (pcall(o.fail, o))";
    expect(vm.call(vm.load(Buffer.from(source), "=t"), exposed)).toEqual(["1073741825", (2 ** 30 + 1) ** 2, false]);
    expect(object).toHaveProperty("note", "é");
    expect(run("return js")).toEqual([undefined]);
  });
});
