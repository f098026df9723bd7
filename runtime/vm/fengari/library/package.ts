import type { Bytes } from "../../vm.ts";
import { raise } from "../execution/failure.ts";
import { calleeOf, levelAt } from "../execution/frames.ts";
import { setMetatable } from "../execution/metamethods.ts";
import { argument, argumentCount, giveValue, index, invoke } from "../execution/stack.ts";
import { globalsOf } from "../execution/state.ts";
import { giveString } from "../execution/strings.ts";
import { lvm, type Table, type Thread, TValue, Udata, type Value } from "../internals.ts";
import { getField, getItem, newTable, setField, setItem } from "../values/table.ts";
import {
  asText,
  booleanValue,
  isFunction,
  isTruthy,
  NIL,
  nativeValue,
  stringValue,
  TABLE,
  tableValue,
  USERDATA,
} from "../values/value.ts";
import { checkTable, checkText, type Library } from "./checks.ts";
import { setEnvironment } from "./environments.ts";

/** Fills the `package` table, and returns the global functions that work on it. */
export function openPackage(main: Thread, packageTable: Table, loadedTable: Table): Library {
  const loaded = tableValue(loadedTable);
  const inProgress = new TValue(USERDATA, new Udata(main, 0));

  function setting(L: Thread, name: string): Value {
    const value = index(L, tableValue(packageTable), stringValue(name));
    return value.type === TABLE ? value : raise(L, `'package.${name}' must be a table`);
  }

  function searchPreload(L: Thread): number {
    const name = checkText(L, 1);
    const loader = index(L, setting(L, "preload"), stringValue(name));
    return loader.type === NIL ? giveString(L, `\n\tno field package.preload['${name}']`) : giveValue(L, loader);
  }

  function findLoader(L: Thread, name: Bytes): Value {
    const searchers = setting(L, "loaders").value as Table;
    let excuses = "";
    for (let number = 1; getItem(searchers, number).type !== NIL; number++) {
      const answer = invoke(L, getItem(searchers, number), [stringValue(name)]);
      if (isFunction(answer)) return answer;
      excuses += asText(answer) ?? "";
    }
    return raise(L, `module '${name}' not found:${excuses}`);
  }

  function require(L: Thread): number {
    const name = checkText(L, 1);
    const key = stringValue(name);
    const known = index(L, loaded, key);
    if (known.value === inProgress.value) raise(L, `loop or previous error loading module '${name}'`);
    if (isTruthy(known)) return giveValue(L, known);
    const loader = findLoader(L, name);
    lvm.settable(L, loaded, key, inProgress);
    const result = invoke(L, loader, [key]);
    if (result.type !== NIL) lvm.settable(L, loaded, key, result);
    if (index(L, loaded, key).value === inProgress.value) lvm.settable(L, loaded, key, booleanValue(true));
    return giveValue(L, index(L, loaded, key));
  }

  function module(L: Thread): number {
    const name = checkText(L, 1);
    const known = index(L, loaded, stringValue(name));
    const table = known.type === TABLE ? known : tableAtPath(L, name);
    const set = (object: Value, key: Bytes, value: Value): void => lvm.settable(L, object, stringValue(key), value);
    set(loaded, name, table);
    if (index(L, table, stringValue("_NAME")).type === NIL) {
      set(table, "_M", table);
      set(table, "_NAME", stringValue(name));
      set(table, "_PACKAGE", stringValue(name.slice(0, name.lastIndexOf(".") + 1)));
    }
    const caller = calleeOf(L, levelAt(L, 1) ?? "tail");
    if (!setEnvironment(caller, table.value as Table)) raise(L, "'module' not called from a Lua function");
    for (let option = 2; option <= argumentCount(L); option++) invoke(L, argument(L, option), [table]);
    return 0;
  }

  const searchers = newTable(main);
  setItem(searchers, 1, nativeValue(searchPreload));
  const fields = {
    loaded,
    loaders: tableValue(searchers),
    preload: tableValue(newTable(main)),
    seeall: nativeValue(seeall),
    path: stringValue("./?.lua"),
    cpath: stringValue(""),
    config: stringValue("/\n;\n?\n!\n-"),
  };
  for (const [name, value] of Object.entries(fields)) setField(main, packageTable, name, value);
  return { require, module };
}

/** The global table `a.b.c`, made as far as it is missing. */
function tableAtPath(L: Thread, path: Bytes): Value {
  let table = tableValue(globalsOf(L));
  for (const part of path.split(".")) {
    let inner = getField(table.value as Table, part);
    if (inner.type === NIL) {
      inner = tableValue(newTable(L));
      lvm.settable(L, table, stringValue(part), inner);
    }
    if (inner.type !== TABLE) raise(L, `name conflict for module '${path}'`);
    table = tableValue(inner.value as Table);
  }
  return table;
}

function seeall(L: Thread): number {
  const metatable = checkTable(L, 1).metatable ?? newTable(L);
  setField(L, metatable, "__index", tableValue(globalsOf(L)));
  setMetatable(L, argument(L, 1), metatable);
  return 0;
}
