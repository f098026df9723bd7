import { createLua51Vm } from "./lua51/lua51-vm.ts";
import type { LuaVm, VmLimits, VmName } from "./vm.ts";

export const DEFAULT_LIMITS: VmLimits = { seconds: 6, memoryMegabytes: 1024 };

/** Each VM reads its Lua package only when the first one is made. */
export function createVm(name: VmName, limits: VmLimits = DEFAULT_LIMITS): LuaVm {
  if (name === "lua51") return createLua51Vm(limits);
  throw new Error(`The ${name} VM is not available.`);
}
