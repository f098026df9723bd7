import type { Polygon } from "../../runtime/engine/polygon.ts";
import type { Bytes, LuaData, LuaRef, LuaType, LuaValue } from "../../runtime/vm/vm.ts";
import { MISMATCH, type Parameter } from "./types.ts";

export function parameter<T>(name: string, type: string, read: Parameter<T>["read"]): Parameter<T> {
  return { name, type, optional: false, read };
}

export function number(name: string): Parameter<number> {
  return parameter(name, "number", (args, index) => args.number(index) ?? MISMATCH);
}

export function string(name: string): Parameter<Bytes> {
  return parameter(name, "string", (args, index) => args.string(index) ?? MISMATCH);
}

/** Any value, by Lua's truth: scripts pass nil for false and objects for true. */
export function flag(name: string): Parameter<boolean> {
  return { name, type: "boolean", optional: true, read: (args, index) => args.boolean(index) };
}

/** A deep copy of a table. */
export function table(name: string): Parameter<LuaData[] | Record<Bytes, LuaData>> {
  return parameter(name, "table", (args, index) => {
    const copy = args.type(index) === "table" ? args.data(index) : undefined;
    return typeof copy === "object" ? copy : MISMATCH;
  });
}

/** A deep copy of anything. */
export function data(name: string): Parameter<LuaData> {
  return { name, type: "any", optional: true, read: (args, index) => args.data(index) };
}

/** A reference, which the method must release. */
export function reference(name: string, type: LuaType): Parameter<LuaRef> {
  return parameter(name, type, (args, index) => (args.type(index) === type ? (args.value(index) as LuaRef) : MISMATCH));
}

/** Anything at all; the method must release it. */
export function value(name: string): Parameter<LuaValue> {
  return { name, type: "any", optional: true, read: (args, index) => args.value(index) };
}

export function optional<T>(inner: Parameter<T>): Parameter<T | undefined> {
  return {
    ...inner,
    optional: true,
    read: (args, index, host) => (args.type(index) === "nil" ? undefined : inner.read(args, index, host)),
  };
}

/** Every remaining argument. */
export function rest<T>(inner: Parameter<T>): Parameter<T[]> {
  const all = parameter("...", inner.type, (args, first, host) => {
    const values: T[] = [];
    for (let index = first, last = args.count(); index <= last; index++) {
      const read = inner.read(args, index, host);
      if (read === MISMATCH) return MISMATCH;
      values.push(read);
    }
    return values;
  });
  return { ...all, element: inner };
}

/** The three coordinates of a point. */
export const POINT = [number("x"), number("y"), number("z")] as const;
export const POINT_RESULTS = "number x, number y, number z";

export const TILE = [number("column"), number("row")] as const;

export const polygon: Parameter<Polygon> = parameter("polygon", "number[][]", (args, index) => {
  const corners = args.data(index);
  return Array.isArray(corners) && corners.every(Array.isArray) ? (corners as unknown as Polygon) : MISMATCH;
});

/** A name, or the hash of one. */
export function nameOrHash(name: string): Parameter<Bytes | number> {
  return parameter(name, "string|integer", (args, index) => {
    const read = args.type(index) === "number" ? args.number(index) : args.string(index);
    return read ?? MISMATCH;
  });
}
