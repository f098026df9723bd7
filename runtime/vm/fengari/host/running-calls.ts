import type { Bytes, RunningCall } from "../../vm.ts";
import { closureOf, levels } from "../execution/frames.ts";
import type { Table, Thread, Value } from "../internals.ts";
import { textOf } from "../values/lua-string.ts";
import { getField } from "../values/table.ts";
import { asText, nil, STRING, TABLE } from "../values/value.ts";

export function runningCalls(thread: Thread): RunningCall[] {
  const calls: RunningCall[] = [];
  for (const level of levels(thread)) {
    const closure = level === "tail" ? undefined : closureOf(level.func);
    if (level === "tail" || closure === undefined) continue;
    const { p: proto, upvals } = closure;
    calls.push({
      source: proto.chunkName,
      definedAt: proto.linedefined,
      fromFirstParameter: (path) => (proto.numparams > 0 ? follow(thread.stack[level.l_base], path) : undefined),
      fromUpvalue: (wanted, path) =>
        follow(upvals[proto.upvalues.findIndex(({ name }) => textOf(name) === wanted)], path),
    });
  }
  return calls;
}

function follow(start: Value | undefined, path: readonly Bytes[]): Bytes | undefined {
  let value = start ?? nil;
  for (const name of path) value = value.type === TABLE ? getField(value.value as Table, name) : nil;
  return value.type === STRING ? asText(value) : closureOf(value)?.p.chunkName;
}
