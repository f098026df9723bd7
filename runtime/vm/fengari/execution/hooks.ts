/** Fengari has one hook per thread. The limits, the host's observers and `debug.sethook` share it. */
import type { LinkedProto } from "../compiler/link.ts";
import { type Closure, type DebugRecord, lua, type Thread } from "../internals.ts";
import { nil, numberValue, stringValue } from "../values/value.ts";
import { checkDepth } from "./depth.ts";
import { abort } from "./failure.ts";
import { isIntrinsic } from "./operators.ts";
import { invoke } from "./stack.ts";
import { type ScriptHook, type State, stateOf } from "./state.ts";

const PROGRESS_INTERVAL = 1000;

/** Brings a thread's hook up to date with what is wanted of it. */
export function installHook(state: State, thread: Thread): void {
  const script = state.scriptHooks.get(thread);
  const mask = lua.LUA_MASKCOUNT | (state.lines ? lua.LUA_MASKLINE : 0) | (script?.mask ?? 0);
  const count = Math.min(state.guard.interval, script?.untilCount ?? Infinity);
  if (thread.hookmask !== mask || thread.basehookcount !== count) lua.lua_sethook(thread, dispatch, mask, count);
}

function dispatch(L: Thread, { event, currentline }: DebugRecord): void {
  const state = stateOf(L);
  const script = state.scriptHooks.get(L);
  if (event === lua.LUA_HOOKCOUNT) onCount(L, state, script);
  else if (event === lua.LUA_HOOKLINE) {
    if (state.lines) notifyHost(L, state.lines((L.ci.func.value as Closure<LinkedProto>).p.chunkName), currentline);
    if (script && script.mask & lua.LUA_MASKLINE) notifyScript(L, script, "line", currentline);
  } else if (script && !isIntrinsic(L.ci.func)) notifyScript(L, script, event === lua.LUA_HOOKRET ? "return" : "call");
}

function onCount(L: Thread, state: State, script: ScriptHook | undefined): void {
  const elapsed = L.basehookcount;
  state.guard.check(L);
  checkDepth(L);
  state.untilProgress -= elapsed;
  if (state.untilProgress <= 0) {
    state.untilProgress = PROGRESS_INTERVAL;
    notifyHost(L, state.progress, undefined);
  }
  if (script && script.count > 0) {
    script.untilCount -= elapsed;
    if (script.untilCount <= 0) {
      script.untilCount = script.count;
      notifyScript(L, script, "count");
    }
  }
  installHook(state, L);
}

function notifyHost<T>(L: Thread, listener: ((detail: T) => void) | undefined, detail: T): void {
  try {
    listener?.(detail);
  } catch (error) {
    abort(L, error);
  }
}

function notifyScript(L: Thread, script: ScriptHook, event: string, line?: number): void {
  if (script.isRunning) return;
  // Fengari turns hooks off inside a hook, which would let an endless loop there escape the time limit.
  const { oldpc } = L;
  L.allowhook = 1;
  script.isRunning = true;
  try {
    invoke(L, script.callee, [stringValue(event), line === undefined ? nil : numberValue(line)]);
  } finally {
    script.isRunning = false;
  }
  L.allowhook = 0;
  L.oldpc = oldpc;
}
