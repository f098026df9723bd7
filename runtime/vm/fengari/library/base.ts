import { raise } from "../execution/failure.ts";
import { setMetatable } from "../execution/metamethods.ts";
import { metafield, metatableOf } from "../execution/metatables.ts";
import {
  argument,
  argumentCount,
  give,
  giveBoolean,
  giveName,
  giveNil,
  giveNumber,
  giveValue,
  invoke,
} from "../execution/stack.ts";
import { stateOf } from "../execution/state.ts";
import { giveString } from "../execution/strings.ts";
import { ltable, type Table, type Thread, TValue, Udata, type Value } from "../internals.ts";
import { newTable, rawSet } from "../values/table.ts";
import {
  asNumber,
  asText,
  BOOLEAN,
  isTruthy,
  NATIVE,
  NIL,
  NUMBER,
  rawEqual,
  STRING,
  TABLE,
  typeName,
  USERDATA,
} from "../values/value.ts";
import { badArgument, checkAny, checkInteger, checkMetatable, checkTable, checkText, type Library } from "./checks.ts";

const PROXY_METATABLES = new WeakSet<Table>();
const COLLECTOR_OPTIONS = new Set(["stop", "restart", "collect", "count", "step", "setpause", "setstepmul"]);
const DEFAULT_COLLECTOR_SETTING = 200;

/** Stands in for an address. Fengari numbers every object but a native function. */
function identityOf(L: Thread, { type, value }: Value): number {
  if (type !== NATIVE) return (value as Table).id;
  const { ids } = L.l_G;
  if (!ids.has(value as object)) ids.set(value as object, L.l_G.id_counter++);
  return ids.get(value as object) as number;
}

function readInBase(text: string, base: number): number | undefined {
  const [, sign, digits] = /^[\t-\r ]*([+-]?)([\da-z]+)[\t-\r ]*$/i.exec(text) ?? [];
  const bare = base === 16 ? digits?.replace(/^0x(?=.)/i, "") : digits;
  if (!bare || [...bare].some((digit) => Number.parseInt(digit, 36) >= base)) return undefined;
  // C reads an unsigned long, of 32 bits as on Windows: too large a number sticks, and a minus sign wraps round.
  const magnitude = Number.parseInt(bare, base);
  if (magnitude >= 2 ** 32) return 2 ** 32 - 1;
  return sign === "-" ? -magnitude >>> 0 : magnitude;
}

/** Counting takes as long as the heap is large. */
function kilobytesInUse(L: Thread): number {
  const { guard } = stateOf(L);
  guard.check(L);
  return guard.measure() / 1024;
}

export const base: Library = {
  type: (L) => giveName(L, typeName(checkAny(L, 1))),

  tostring(L) {
    const value = checkAny(L, 1);
    const method = metafield(L, value, "__tostring");
    if (method.type !== NIL) return giveValue(L, invoke(L, method, [value]));
    if (value.type === STRING) return giveValue(L, value);
    if (value.type === NIL || value.type === BOOLEAN) return giveName(L, String(value.value ?? "nil"));
    return giveString(
      L,
      asText(value) ?? `${typeName(value)}: 0x${identityOf(L, value).toString(16).padStart(8, "0")}`,
    );
  },

  tonumber(L) {
    const radix = checkInteger(L, 2, 10);
    const text = radix === 10 ? undefined : checkText(L, 1);
    if (radix < 2 || radix > 36) badArgument(L, 2, "base out of range");
    const number = text === undefined ? asNumber(checkAny(L, 1)) : readInBase(text, radix);
    return number === undefined ? giveNil(L) : giveNumber(L, number);
  },

  select(L) {
    const count = argumentCount(L) - 1;
    const selector = argument(L, 1);
    if (selector.type === STRING && asText(selector)?.startsWith("#")) return giveNumber(L, count);
    const first = checkInteger(L, 1);
    if (first === 0 || first < -count) badArgument(L, 1, "index out of range");
    return first < 0 ? -first : Math.max(count - first + 1, 0);
  },

  rawequal: (L) => giveBoolean(L, rawEqual(checkAny(L, 1), checkAny(L, 2))),
  rawget: (L) => giveValue(L, ltable.luaH_get(L, checkTable(L, 1), checkAny(L, 2))),

  rawset(L) {
    const table = checkTable(L, 1);
    rawSet(L, table, checkAny(L, 2), checkAny(L, 3));
    return give(L, TABLE, table);
  },

  getmetatable(L) {
    const value = checkAny(L, 1);
    const metatable = metatableOf(L, value);
    if (!metatable) return giveNil(L);
    const disguise = metafield(L, value, "__metatable");
    return disguise.type === NIL ? give(L, TABLE, metatable) : giveValue(L, disguise);
  },

  setmetatable(L) {
    const table = checkTable(L, 1);
    const metatable = checkMetatable(L, 2);
    if (metafield(L, argument(L, 1), "__metatable").type !== NIL) raise(L, "cannot change a protected metatable");
    setMetatable(L, argument(L, 1), metatable);
    return give(L, TABLE, table);
  },

  newproxy(L) {
    const model = argument(L, 1);
    const proxy = new TValue(USERDATA, new Udata(L, 0));
    if (!isTruthy(model)) return giveValue(L, proxy);
    const metatable = model.type === BOOLEAN ? newTable(L) : metatableOf(L, model);
    if (model.type === BOOLEAN) PROXY_METATABLES.add(metatable as Table);
    if (!metatable || !PROXY_METATABLES.has(metatable)) return badArgument(L, 1, "boolean or proxy expected");
    setMetatable(L, proxy, metatable);
    return giveValue(L, proxy);
  },

  /** JavaScript collects the garbage in its own time, so every option but "count" is inert. */
  collectgarbage(L) {
    const option = checkText(L, 1, "collect");
    if (!COLLECTOR_OPTIONS.has(option)) badArgument(L, 1, `invalid option '${option}'`);
    if (option === "step") return giveBoolean(L, true);
    if (option === "count") return give(L, NUMBER, kilobytesInUse(L));
    return giveNumber(L, option.startsWith("set") ? DEFAULT_COLLECTOR_SETTING : 0);
  },

  gcinfo: (L) => giveNumber(L, Math.floor(kilobytesInUse(L))),
};
