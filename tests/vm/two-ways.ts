/** Runs one snippet on both VMs. lua51 is the real Lua 5.1, so it says what Fengari must do. */
import { expect } from "vitest";
import { createVm } from "../../runtime/vm/create-vm.ts";
import type { Bytes, LuaRef, LuaVm, VmName } from "../../runtime/vm/vm.ts";

const RUNNER = `
local format, concat, sort, type, next, select = string.format, table.concat, table.sort, type, next, select

local function show(value, depth)
    local kind = type(value)
    if kind == "number" then return format("%.17g", value) end
    if kind == "string" then return '"' .. value:gsub("(%a): 0x%x+", "%1") .. '"' end
    if kind == "nil" or kind == "boolean" then return tostring(value) end
    if kind ~= "table" or depth > 3 then return kind end
    local fields = {}
    for key, field in next, value do fields[#fields + 1] = show(key, depth + 1) .. "=" .. show(field, depth + 1) end
    sort(fields)
    return "{" .. concat(fields, ", ") .. "}"
end

local function report(succeeded, ...)
    local shown = {}
    for index = 1, select("#", ...) do shown[index] = show((select(index, ...)), 1) end
    return (succeeded and "" or "error: ") .. concat(shown, ", ")
end

return function(source)
    local chunk, problem = loadstring(source, "=t")
    if not chunk then return "syntax error: " .. problem end
    return report(pcall(setfenv(chunk, setmetatable({}, { __index = _G }))))
end`;

export function compile(vm: LuaVm, source: Bytes, chunkName = "=t"): LuaRef {
  return vm.load(Buffer.from(source, "latin1"), chunkName);
}

const runners = new Map<VmName, (source: Bytes) => Bytes>();

/** The snippet's results or its error, as text. Numbers show every bit, and addresses are left out. */
export function outcome(name: VmName, source: Bytes): Bytes {
  let run = runners.get(name);
  if (!run) {
    const vm = createVm(name);
    const runner = vm.call(compile(vm, RUNNER, "=runner"))[0] as LuaRef;
    run = (text) => vm.call(runner, text)[0] as Bytes;
    runners.set(name, run);
  }
  return run(source);
}

export function expectSameOnBoth(source: Bytes): Bytes {
  const real = outcome("lua51", source);
  expect(outcome("fengari", source), source).toBe(real);
  return real;
}

/** A Lua literal for any bytes. */
export function quote(text: Bytes): string {
  return `"${text.replace(/[^ !#-[\]-~]/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`)}"`;
}

/** A Lua expression for any number. */
export function numeral(value: number): string {
  if (Number.isNaN(value)) return "(0/0)";
  // Lua 5.1 keeps a function's 0 and -0 as one constant.
  if (Object.is(value, -0)) return "(-tonumber('0'))";
  return `(${String(value).replace("Infinity", "1e999")})`;
}
