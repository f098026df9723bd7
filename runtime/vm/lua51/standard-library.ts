import type { CFunction } from "./c-api.ts";
import type { Machine } from "./machine.ts";
import type { Stack } from "./stack.ts";

/** Opens every library but `io` and `os`. */
export function openLibraries({ c, mainThread: L }: Machine, stack: Stack): void {
  const open = (name: string, opener: CFunction): void => {
    const pointer = c.__indirect_function_table.grow(1);
    c.__indirect_function_table.set(pointer, opener);
    stack.pushClosure(L, pointer, 0);
    stack.push(L, name);
    c.lua_call(L, 1, 0);
  };
  open("", c.luaopen_base);
  open("package", c.luaopen_package);
  open("table", c.luaopen_table);
  open("string", c.luaopen_string);
  open("math", c.luaopen_math);
  open("debug", c.luaopen_debug);
}

/** Takes away whatever leads out of the VM or into its insides. */
export const SANDBOX = `
print, dofile, loadfile = nil
math.random, math.randomseed = nil
package.loadlib, package.cpath = nil, ""
for index = #package.loaders, 2, -1 do package.loaders[index] = nil end
debug.debug = nil
local registry = { _LOADED = package.loaded }
function debug.getregistry() return registry end
`;
