import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { VM_NAMES } from "../../runtime/vm/vm.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { sandbox } from "../stdlib/sandbox.ts";

/** The names of the ways of reading that can reach the file at `...`. */
const WAYS_THAT_REACH = `
  local path, reached = ..., {}
  local function try(way, action)
    local ok, result = pcall(action, path)
    if ok and result then reached[#reached + 1] = way end
  end
  try("open", io.open)
  try("update", function() return io.open(path, "r+") end)
  try("lines", io.lines)
  try("input", io.input)
  try("loadfile", loadfile)
  try("dofile", dofile)
  try("kleiloadlua", kleiloadlua)
  try("kleifileexists", kleifileexists)
  try("require", function() package.path, package.loaded.x = path, nil return require("x") end)
  try("append", function() local file = io.open(path, "a+") file:write("") file:seek("set") return file:read(1) end)
  os.remove(path)
  return reached`;

/** Sets the global \`host\` to the functions beneath io, which a script can dig out of its upvalues. */
const DIG = `
  local function upvalue(f, wanted)
    for index = 1, 60 do
      local name, value = debug.getupvalue(f, index)
      if name == wanted then return value end
    end
  end
  host = upvalue(upvalue(io.open, "open"), "host")`;

describe.each(VM_NAMES)("a script on %s", (vm) => {
  function setUp() {
    const root = temporaryFolder({ "mod/own.lua": "return 'own'", "private/secret.lua": "return 'secret'" });
    return { root, ...sandbox(vm, join(root, "mod")) };
  }

  it("reads its own files in every way, and others in none", () => {
    const { root, host } = setUp();
    const outside = [
      "../private/secret.lua",
      "..\\private\\secret.lua",
      "a/../../private/secret.lua",
      join(root, "private", "secret.lua"),
    ];
    if (process.platform !== "win32") {
      symlinkSync("../private", join(root, "mod", "door"));
      symlinkSync("../private/secret.lua", join(root, "mod", "window.lua"));
      outside.push("door/secret.lua", "window.lua");
    }
    host.evaluate(DIG);
    expect(host.evaluate(WAYS_THAT_REACH, "ways", "own.lua")[0]).toHaveLength(10);
    expect(host.evaluate("return host.read('own.lua')")).toEqual(["return 'own'"]);
    for (const path of outside) {
      expect(host.evaluate(WAYS_THAT_REACH, "ways", path), path).toEqual([[]]);
      expect(host.evaluate("return host.read(...)", "dug", path), path).toEqual([""]);
    }
  });

  it("changes nothing on disk", () => {
    const { root, host } = setUp();
    const before = readdirSync(root, { recursive: true });
    for (const path of ["own.lua", "new.lua", "../private/secret.lua", join(root, "new.lua")]) {
      const overwrite =
        "local file = io.open(..., 'w') file:write('changed') file:close() return io.open(...):read('*a')";
      expect(host.evaluate(overwrite, "overwrite", path)).toEqual(["changed"]);
      expect(host.evaluate("return os.rename(..., 'moved'), os.remove('moved')", "remove", path)).toEqual([true, true]);
    }
    expect(host.evaluate("return os.remove('own.lua')")).toEqual([undefined, "own.lua: Permission denied", 13]);
    expect(host.evaluate("return os.rename('own.lua', 'x')")).toEqual([undefined, "own.lua: Permission denied", 13]);
    expect(readdirSync(root, { recursive: true })).toEqual(before);
    expect(readFileSync(join(root, "mod/own.lua"), "utf8")).toBe("return 'own'");
    expect(readFileSync(join(root, "private/secret.lua"), "utf8")).toBe("return 'secret'");
  });

  it("finds no process, environment or native loader", () => {
    const absent = "return os.execute, os.exit, io.popen, package.loadlib, package.loaders[3], os.getenv('PATH')";
    expect(setUp().host.evaluate(absent)).toEqual(Array(6).fill(undefined));
  });

  it("cannot load bytecode from a file", () => {
    const { host } = sandbox(
      vm,
      temporaryFolder({ "saved.lua": Buffer.from("\x1bLuaQ\0\x01\x04\x04\x04\x08\0", "latin1") }),
    );
    host.evaluate(`io.open("written.lua", "wb"):write("#\\n", io.open("saved.lua", "rb"):read("*a"))`);
    for (const name of ["saved", "written"]) {
      const attempts = `return loadfile("${name}.lua"), type(kleiloadlua("${name}.lua")), (pcall(require, "${name}"))`;
      expect(host.evaluate(attempts)).toEqual([undefined, "string", false]);
    }
  });

  it.each([
    [
      "fills a file",
      "local file, block = io.open('a', 'w'), ('x'):rep(2^20) while true do file:write(block) end",
      "128 MB",
    ],
    ["seeks far and writes", "local file = io.open('a', 'w') file:seek('set', 2^50) file:write('x')", "128 MB"],
    ["makes files without end", "for n = 1, math.huge do io.open(n, 'w') end", "4096 files"],
    [
      "prints too much at once",
      "local block = {} for n = 1, 70 do block[n] = ('x'):rep(2^20) end print(unpack(block))",
      "64 MB",
    ],
  ])("is stopped, even inside pcall, when it %s", (_, code, limit) => {
    const { host } = setUp();
    expect(() => host.evaluate(`pcall(function() ${code} end)`)).toThrow(`limit of ${limit}`);
  });

  it("gets an ordinary error for absurd names, formats and recursion", () => {
    const { host } = setUp();
    const outcomes = host.evaluate(`
      local mirror = setmetatable({}, { __tostring = function(self) print(self) end })
      return io.open(("a/"):rep(1e5), "w"), (pcall(os.date, ("%c"):rep(1e5))), (pcall(print, mirror))`);
    expect(outcomes).toEqual([undefined, false, false]);
  });
});
