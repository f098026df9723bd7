import { describe, expect, it } from "vitest";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";
import { VMS } from "../support/worlds.ts";
import { outcome } from "../vm/two-ways.ts";

/** Follows every reference that a mod can follow, and prints what it should not have found. */
const EXPLORER = `
local G = GLOBAL
local debug, next, type, rawget = G.debug, G.next, G.type, G.rawget
local FORBIDDEN = { execute = true, exit = true, popen = true, loadlib = true, js = true, ["js object"] = true }
local seen, queue = {}, {}
local function reach(value)
    local kind = type(value)
    if (kind == "table" or kind == "function" or kind == "userdata" or kind == "thread") and not seen[value] then
        seen[value], queue[#queue + 1] = true, value
    end
end
reach(G) reach(debug.getregistry()) reach(G.getfenv(0)) reach(debug.getmetatable(""))
for level = 0, 50 do
    local info = debug.getinfo(level, "f")
    if not info then break end
    reach(info.func)
    for index = 1, 250 do reach((G.select(2, debug.getlocal(level, index)))) end
end
local canary = { execute = G.type }
reach(function() return canary end)
for _, value in ipairs(queue) do
    reach(debug.getmetatable(value)) reach(debug.getfenv(value))
    if type(value) == "function" then
        for index = 1, debug.getinfo(value, "u").nups do reach((G.select(2, debug.getupvalue(value, index)))) end
    elseif type(value) == "table" and value ~= seen and value ~= queue then
        for key, field in next, value do
            if FORBIDDEN[key] and field ~= true then print("found", key, value == canary and "(the canary)") end
            reach(key) reach(field)
        end
    elseif type(value) == "userdata" then
        local ok, constructor = G.pcall(function() return value.constructor end)
        if ok and constructor then print("found a JavaScript object") end
    end
end
print(#queue > 1000, G.os.getenv("PATH"), (G.pcall(G.require, "socket")), (G.pcall(G.require, "js")))`;

describe.each(VMS)("the sandbox on %s", (vm) => {
  function runMod(modmain: string, ...flags: string[]) {
    const modinfo = 'name = "Stranger"\napi_version = 10\ndst_compatible = true';
    const folder = temporaryFolder({ "stranger/modinfo.lua": modinfo, "stranger/modmain.lua": modmain });
    return vivarium(["run", "stranger", "--vm", vm, "--seconds", "1", ...flags], folder);
  }

  it("leads nowhere through getfenv, debug or package", async () => {
    const { code, stdout } = await runMod(EXPLORER);
    expect({ code, stdout }).toEqual({ code: 0, stdout: "found\texecute\t(the canary)\ntrue\tnil\tfalse\tfalse\n" });
  });

  it("loads no bytecode, not even its own", () => {
    const source = `local dumped, bytecode = pcall(string.dump, function() end)
      if not dumped then bytecode = "\\27LuaS\\0" end
      local pieces = { bytecode }
      return loadstring(bytecode), (load(function() return table.remove(pieces) end))`;
    expect(outcome(vm, source)).toBe("nil, nil");
  });

  it("keeps the arguments of library functions out of reach", () => {
    const source = `local got, set
      table.sort({ 2, 1 }, function(a, b) got, set = debug.getlocal(2, 1), debug.setlocal(2, 1, 4096) return a < b end)
      return got, set, debug.getupvalue(pairs, 1)`;
    expect(outcome(vm, source)).toBe("nil, nil");
  });

  it.each([
    ["--time-limit", "1", "while true do GLOBAL.pcall(function() while true do end end) end", "time limit exceeded"],
    ["--memory-limit", "100", "local s = 'x' while true do s = s .. s end", "memory limit exceeded"],
    ["--entity-limit", "500", "while true do GLOBAL.pcall(GLOBAL.CreateEntity) end", "limit of 500 entities"],
  ])("stops a mod at %s, and names the limit and the line", async (flag, value, code, message) => {
    const result = await runMod(`AddSimPostInit(function()\n${code}\nend)`, flag, value);
    expect(result.code).toBe(1);
    expect(result.stderr).toContain("modmain.lua:2");
    expect(result.stderr).toContain(message);
    expect(result.stderr).not.toMatch(/\.js:\d/);
  });
});
