import { LimitError, ScriptFault } from "../../runtime/vm/errors.ts";
import type { Bytes, LuaValue, LuaVm } from "../../runtime/vm/vm.ts";
import { simulated } from "../declaration/methods.ts";
import { parameter, rest } from "../declaration/parameters.ts";
import type { FunctionsBinding } from "../declaration/types.ts";
import type { Host } from "../host.ts";

/** A line that never ends is broken here, so that it cannot fill the host's memory. */
const LONGEST_UNFINISHED_LINE = 2 ** 20;
const PRINT_MEGABYTES = 64;

const printable = parameter<LuaValue>("value", "any", (args, index) => args.string(index) ?? args.value(index));

export const print: FunctionsBinding = {
  summary: "Printing.",
  functions: {
    print: simulated(
      "Writes its arguments on one line, parted by tabs.",
      { takes: [rest(printable)] },
      (host, _, values) => {
        try {
          finishLine(host, joinArguments(host.vm, values));
        } finally {
          for (const value of values) host.vm.release(value);
        }
      },
    ),
  },
};

/** Output from `io.write`, which reaches the host only in whole lines. */
export function writeOutput(host: Host, text: Bytes): void {
  const lastBreak = text.lastIndexOf("\n");
  if (lastBreak >= 0) finishLine(host, text.slice(0, lastBreak));
  host.engine.unfinishedLine += text.slice(lastBreak + 1);
  if (host.engine.unfinishedLine.length > LONGEST_UNFINISHED_LINE) flushOutput(host);
}

/** Prints what `io.write` left without a line break. Call it when a run or a test ends. */
export function flushOutput(host: Host): void {
  if (host.engine.unfinishedLine !== "") finishLine(host, "");
}

function finishLine(host: Host, ending: Bytes): void {
  const line = host.engine.unfinishedLine + ending;
  host.engine.unfinishedLine = "";
  host.print(line);
}

function joinArguments(vm: LuaVm, values: readonly LuaValue[]): Bytes {
  const texts = values.map((value) => display(vm, value));
  if (texts.reduce((total, text) => total + text.length, 0) > PRINT_MEGABYTES * 2 ** 20) {
    throw new LimitError(`A script printed more than the limit of ${PRINT_MEGABYTES} MB at once.`, vm.stack());
  }
  return texts.join("\t");
}

function display(vm: LuaVm, value: LuaValue): Bytes {
  if (typeof value !== "object") return String(value ?? "nil");
  const tostring = vm.get(vm.globals, "tostring");
  if (typeof tostring !== "object") throw new ScriptFault("'print' needs the global 'tostring'");
  try {
    return textFrom(vm, vm.call(tostring, value)[0]);
  } finally {
    vm.release(tostring);
  }
}

function textFrom(vm: LuaVm, result: LuaValue): Bytes {
  if (typeof result === "string" || typeof result === "number") return String(result);
  vm.release(result);
  throw new ScriptFault("'tostring' must return a string to 'print'");
}
