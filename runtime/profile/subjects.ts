/** Whose work a stack is doing, told from the fields that both script libraries share. */
import type { Bytes, RunningCall } from "../vm/vm.ts";

export interface Subjects {
  /** Of the entity whose turn it is: the outermost on the stack, whatever others it goes on to touch. */
  readonly prefab?: Bytes;
  readonly brain?: Bytes;
  readonly stategraph?: Bytes;
}

const BRAIN_RUNNER = /scripts[\\/]brain\.lua$/;
const STATEGRAPH_RUNNER = /scripts[\\/]stategraph([\\/]\w+)?\.lua$/;
const BRAIN_FILE = /[\\/]brains[\\/](.+)\.lua$/;
/** Hooks may have replaced one of these with a function from elsewhere. */
const BRAIN_FUNCTIONS = [["brainfn", "OnStart"], ["brainfn", "_ctor"], ["brain", "OnStart"], ["brainfn"]];

/** `calls` run from the outermost in. */
export function subjectsOf(calls: readonly RunningCall[]): Subjects {
  const within = (runner: RegExp): RunningCall[] => calls.filter(({ source }) => runner.test(source));
  return {
    prefab: firstOf(calls, (call) => fromEntity(call, ["prefab"])),
    brain: firstOf(within(BRAIN_RUNNER), brainName),
    stategraph: firstOf(within(STATEGRAPH_RUNNER), (call) => call.fromFirstParameter(["sg", "name"])),
  };
}

/** By convention the entity is the first parameter, that one's `inst`, or an upvalue `inst` or `self.inst`. */
function fromEntity(call: RunningCall, path: readonly Bytes[]): Bytes | undefined {
  const owned = ["inst", ...path];
  return (
    call.fromFirstParameter(owned) ??
    call.fromFirstParameter(path) ??
    call.fromUpvalue("inst", path) ??
    call.fromUpvalue("self", owned)
  );
}

/** A brain has no name but that of its file. */
function brainName(call: RunningCall): Bytes | undefined {
  const sources = BRAIN_FUNCTIONS.flatMap((path) => call.fromFirstParameter(["inst", ...path]) ?? []);
  const prefab = call.fromFirstParameter(["inst", "prefab"]);
  return firstOf(sources, (source) => BRAIN_FILE.exec(source)?.[1]) ?? (prefab && `(of ${prefab})`);
}

function firstOf<T>(items: readonly T[], read: (item: T) => Bytes | undefined): Bytes | undefined {
  for (const item of items) {
    const found = read(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
