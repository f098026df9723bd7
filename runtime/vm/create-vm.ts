import { createFengariVm } from "./fengari/fengari-vm.ts";
import { DEFAULT_LIMITS } from "./limits.ts";
import { createLua51Vm } from "./lua51/lua51-vm.ts";
import type { LuaVm, VmLimits, VmName } from "./vm.ts";

export function createVm(name: VmName, limits: VmLimits = DEFAULT_LIMITS): LuaVm {
  return name === "lua51" ? createLua51Vm(limits) : createFengariVm(limits);
}
