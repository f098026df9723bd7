import type { Holder } from "../execution/census.ts";
import { abort, continueAborting, raiseMessage, raiseValue, reworded } from "../execution/failure.ts";
import { position } from "../execution/frames.ts";
import { installHook } from "../execution/hooks.ts";
import { argument, argumentCount, give, giveName, giveNil, pop, push, reserve } from "../execution/stack.ts";
import { globalsOf, stateOf } from "../execution/state.ts";
import { makeString } from "../execution/strings.ts";
import { ldo, lua, STATUS, type Thread, TValue, type Value } from "../internals.ts";
import { asText, booleanValue, CLOSURE, NATIVE, THREAD } from "../values/value.ts";
import { badArgument, type Library } from "./checks.ts";

function create(L: Thread): Thread {
  const body = argument(L, 1);
  if (body.type !== CLOSURE) badArgument(L, 1, "Lua function expected");
  const thread = lua.lua_newthread(L);
  push(thread, body);
  stateOf(L).environments.set(thread, globalsOf(L));
  return thread;
}

function checkThread(L: Thread): Thread {
  const { type, value } = argument(L, 1);
  return type === THREAD ? (value as Thread) : badArgument(L, 1, "coroutine expected");
}

function statusOf(L: Thread, thread: Thread): string {
  if (thread === L) return "running";
  if (thread.status !== STATUS.ok) return thread.status === STATUS.yielded ? "suspended" : "dead";
  if (thread.ci !== thread.base_ci) return "normal";
  return argumentCount(thread) === 0 ? "dead" : "suspended";
}

function move(from: Thread, to: Thread, count: number): void {
  reserve(to, count);
  for (let slot = from.top - count; slot < from.top; slot++) push(to, from.stack[slot] as Value);
  ldo.adjust_top(from, from.top - count);
}

/** Passes the topmost values to the thread. Returns its error, or else leaves its results in their place. */
function resume(L: Thread, thread: Thread, count: number): Value | undefined {
  const status = statusOf(L, thread);
  if (status !== "suspended") return makeString(`cannot resume ${status} coroutine`);
  const state = stateOf(L);
  move(L, thread, count);
  installHook(state, thread);
  // One countdown runs through all threads, or a swarm of short ones would never be checked.
  thread.hookcount = Math.min(L.hookcount, thread.basehookcount);
  state.active.push(thread);
  const outcome = lua.lua_resume(thread, L, count);
  state.active.pop();
  installHook(state, L);
  L.hookcount = Math.min(thread.hookcount, L.basehookcount);

  if (outcome <= STATUS.yielded) {
    move(thread, L, argumentCount(thread));
    return undefined;
  }
  continueAborting(L);
  if (statusOf(L, thread) === "normal") abort(L, new Error("Fengari failed while running a coroutine."));
  return reworded(pop(thread));
}

export const coroutine: Library = {
  create: (L) => give(L, THREAD, create(L)),
  status: (L) => giveName(L, statusOf(L, checkThread(L))),
  running: (L) => (L === stateOf(L).main ? giveNil(L) : give(L, THREAD, L)),

  resume(L) {
    const error = resume(L, checkThread(L), argumentCount(L) - 1);
    if (error) {
      ldo.adjust_top(L, L.ci.funcOff + 2);
      push(L, error);
    }
    argument(L, 1).setfrom(booleanValue(!error));
    return argumentCount(L);
  },

  wrap(creator) {
    const thread = create(creator);
    const wrapper: Holder = (L) => {
      const error = resume(L, thread, argumentCount(L));
      if (!error) return argumentCount(L);
      const text = asText(error);
      return text === undefined ? raiseValue(L, error) : raiseMessage(L, position(L, 1) + text);
    };
    wrapper.holds = new TValue(THREAD, thread);
    return give(creator, NATIVE, wrapper);
  },

  yield(L) {
    const resumer = stateOf(L).active.at(-2);
    // Fengari could yield from a metamethod or an iterator, which a script must not come to rely on.
    if (!resumer || L.nCcalls > resumer.nCcalls + 1) {
      raiseMessage(L, "attempt to yield across metamethod/C-call boundary");
    }
    return lua.lua_yield(L, argumentCount(L));
  },
};
