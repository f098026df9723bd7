import { readNumeral } from "../../../syntax/numeral.ts";
import type { Bytes, LuaType } from "../../vm.ts";
import { type FengariString, type Native, type Table, TValue, type Value } from "../internals.ts";
import { intern, textOf } from "./lua-string.ts";
import { numberToText } from "./number-format.ts";

/** Fengari's type tags. The low four bits give the basic type. Lua 5.1 code never gets hold of an `INTEGER`. */
export const NIL = 0;
export const BOOLEAN = 1;
export const NUMBER = 3;
export const INTEGER = 19;
export const STRING = 20;
export const TABLE = 5;
export const CLOSURE = 6;
export const NATIVE = 22;
export const USERDATA = 7;
export const THREAD = 8;

const TYPE_NAMES = "nil boolean userdata number string table function userdata thread".split(" ") as LuaType[];

export const nil: Value = new TValue(NIL, null);

export const copyOf = ({ type, value }: Value): Value => new TValue(type, value);
export const booleanValue = (value: boolean): Value => new TValue(BOOLEAN, value);
export const numberValue = (value: number): Value => new TValue(NUMBER, value);
export const stringValue = (text: Bytes): Value => new TValue(STRING, intern(text));
export const tableValue = (table: Table): Value => new TValue(TABLE, table);
export const nativeValue = (native: Native): Value => new TValue(NATIVE, native);

export const basicType = ({ type }: Value): number => type & 15;
export const typeName = (value: Value): LuaType => TYPE_NAMES[basicType(value)] as LuaType;
export const isFunction = (value: Value): boolean => basicType(value) === CLOSURE;
export const isTruthy = ({ type, value }: Value): boolean => type !== NIL && value !== false;

/** A number, or a string that converts to one. */
export function asNumber(value: Value): number | undefined {
  if (basicType(value) === NUMBER) return value.value as number;
  return value.type === STRING ? readNumeral(textOf(value.value as FengariString)) : undefined;
}

/** A string, or a number as Lua writes it. */
export function asText(value: Value): Bytes | undefined {
  if (value.type === STRING) return textOf(value.value as FengariString);
  return basicType(value) === NUMBER ? numberToText(value.value as number) : undefined;
}

export function rawEqual(left: Value, right: Value): boolean {
  if (left.type === STRING && right.type === STRING) return asText(left) === asText(right);
  return basicType(left) === basicType(right) && (left.type === NIL || left.value === right.value);
}
