import { describe, expect, it } from "vitest";
import { EPOCH } from "../../runtime/engine/clock.ts";
import { VM_NAMES, type VmName } from "../../runtime/vm/vm.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { sandbox } from "./sandbox.ts";

function draws(vm: VmName, seed: number, prelude = ""): unknown[] {
  const { host } = sandbox(vm, temporaryFolder(), { seed });
  return host.evaluate(`${prelude} return math.random(), math.random(1e6), math.random(-1e6, 1e6)`);
}

it("draws the same random numbers on both VMs", () => {
  expect(draws("fengari", 3, "math.randomseed(os.time())")).toEqual(draws("lua51", 3, "math.randomseed(os.time())"));
});

describe.each(VM_NAMES)("the standard library on %s", (vm) => {
  it("reseeds repeatably, by both the script's seed and the world's", () => {
    const reseeded = draws(vm, 1, "math.randomseed(2)");
    expect(draws(vm, 1, "math.random() math.randomseed(2.5)")).toEqual(reseeded);
    const others = [
      draws(vm, 1),
      draws(vm, 1, "math.randomseed(1)"),
      draws(vm, 2, "math.randomseed(2)"),
      draws(vm, 2, "math.randomseed(1)"),
    ];
    expect(new Set([reseeded, ...others].map(String)).size).toBe(5);
  });

  it("draws every whole number of a range, evenly, and no other", () => {
    const [counts] = sandbox(vm, temporaryFolder()).host.evaluate(`
      local counts = {}
      for _ = 1, 3000 do local n = math.random(-1, 1) + 2 counts[n] = (counts[n] or 0) + 1 end
      return counts`);
    expect(counts).toEqual(Array(3).fill(expect.closeTo(1000, -2.3)));
  });

  it("tells the time by the tick, and lets a busy-wait end", () => {
    const { host } = sandbox(vm, temporaryFolder());
    expect(host.evaluate("return os.clock(), os.time()")).toEqual([0, EPOCH]);
    host.engine.tick = 30 * 90;
    expect(host.evaluate("return os.clock(), os.date('%X')")).toEqual([expect.closeTo(90), "12:01:30"]);
    expect(host.evaluate("local t = os.clock() repeat until os.clock() > t + 0.1 return os.clock()")).toEqual([
      expect.closeTo(90.1),
    ]);
    expect(host.evaluate("local t = os.time() repeat until os.time() > t return os.time() - t")).toEqual([1]);
  });

  it("prints an unfinished line at the end", () => {
    const { host, printed } = sandbox(vm, temporaryFolder());
    host.evaluate("io.write('a') io.stderr:write('b')");
    expect(printed).toEqual([]);
    host.dispose();
    expect(printed).toEqual(["ab"]);
  });

  it("reads a saved file with line feeds in text mode, and as it is in binary mode", () => {
    const { host } = sandbox(vm, temporaryFolder({ "a.po": "a\r\nb\r\n", "a.lua": "\ufeffreturn 1\r\n" }));
    const read = (path: string, mode: string) => host.evaluate(`return io.open("${path}", "${mode}"):read("*a")`)[0];
    expect([read("a.po", "r"), read("a.po", "rb")]).toEqual(["a\nb\n", "a\r\nb\r\n"]);
    expect([read("a.lua", "r"), read("a.lua", "rb")]).toEqual(["return 1\n", "\xef\xbb\xbfreturn 1\r\n"]);
  });

  it("blames the caller's line for a bad argument", () => {
    const { host } = sandbox(vm, temporaryFolder());
    for (const call of [
      "io.open()",
      "io.write({})",
      "io.read('x')",
      "io.stdout.write()",
      "io.lines('absent')",
      "math.random(0)",
    ]) {
      const [, problem] = host.evaluate(`return pcall(function()\n${call} end)`, "caller.lua");
      expect(problem, call).toMatch(/^caller\.lua:2: bad argument #1/);
    }
  });

  it("loads as the game does: a chunk named by its path, the compiler's message, or nil", () => {
    const tree = { "scripts/猪.lua": "return debug.getinfo(1, 'S').source", "broken.lua": "\nreturn +" };
    const { host } = sandbox(vm, temporaryFolder(tree));
    expect(
      host.evaluate(String.raw`return kleiloadlua("./scripts\\猪.lua", "manifest")() == "scripts/猪.lua"`),
    ).toEqual([true]);
    expect(host.evaluate("return kleiloadlua('broken.lua')")).toEqual([expect.stringContaining('broken.lua"]:2:')]);
    expect(
      host.evaluate(
        "return type(kleiloadlua('Broken.lua')), kleifileexists('Broken.lua'), kleifileexists('broken.lua')",
      ),
    ).toEqual(["nil", false, true]);
  });

  it("loads a module that a script wrote", () => {
    const { host } = sandbox(vm, temporaryFolder());
    host.evaluate(String.raw`io.open("made\\up.lua", "w"):write("return 7")`);
    expect(
      host.evaluate("return kleifileexists('made/up.lua'), kleiloadlua('made/up.lua')(), require('made.up')"),
    ).toEqual([true, 7, 7]);
  });
});

it("puts an open file back with a snapshot of the heap and the engine", () => {
  const { host } = sandbox("lua51", temporaryFolder());
  host.evaluate("file = io.open('log', 'w+') file:write('one')");
  const [heap, engine] = [host.vm.snapshot?.(), structuredClone(host.engine)];
  host.evaluate("file:write('two') file:close()");
  heap?.restore();
  host.engine = engine;
  expect(host.evaluate("file:write('!') file:seek('set') return file:read('*a')")).toEqual(["one!"]);
});
