/**
 * A sampling profiler. It only reads the VM, so the run is the same as without it.
 *
 * Time in Lua and time in host functions are counted apart, and each is sampled only while it passes. Otherwise a
 * slow `FindEntities`, which takes one instruction, would be charged to whatever code came next.
 */
import type { Bytes, LuaVm } from "../vm/vm.ts";
import { type Subjects, subjectsOf } from "./subjects.ts";

export type Phase = "loading" | "simulation";

/** A Lua function, known by where it begins. */
export interface Place {
  readonly source: Bytes;
  readonly definedAt: number;
}

export interface Sample extends Subjects {
  readonly milliseconds: number;
  /** Outermost first. */
  readonly calls: readonly Place[];
  /** The host function that the innermost call was waiting for. */
  readonly hostFunction?: Bytes;
}

export interface Recording {
  readonly samples: Sample[];
  /** By who was at work. "engine" is the host outside any Lua call: physics, sleep, light and animation. */
  readonly milliseconds: Record<Worker, number>;
}

type Worker = "engine" | "lua" | "hostFunction";

const MILLISECONDS_PER_SAMPLE = 0.5;
/** Of a deeper stack only the two ends are kept. */
const MOST_CALLS = 200;

export class Profiler {
  readonly recordings: Readonly<Record<Phase, Recording>> = { loading: newRecording(), simulation: newRecording() };
  ticks = 0;
  private recording: Recording | undefined = this.recordings.loading;
  private worker: Worker = "engine";
  private since = performance.now();
  private sampled = { lua: 0, hostFunction: 0 };
  private readonly places = new Map<Bytes, Place[]>();

  /** Call it before any host function is made. */
  attach(vm: LuaVm): void {
    const { call, callGlobal, newFunction } = vm;
    vm.call = (...args) => this.as("lua", () => call.apply(vm, args));
    vm.callGlobal = (...args) => this.as("lua", () => callGlobal.apply(vm, args));
    vm.newFunction = (implementation) =>
      newFunction.call(vm, (args) =>
        this.as("hostFunction", () => {
          const result = implementation(args);
          this.sampleIfDue(vm, "hostFunction");
          return result;
        }),
      );
    vm.observeProgress(() => this.sampleIfDue(vm, "lua"));
  }

  /** Loading lasts until the first tick. From then on, nothing but ticks is recorded. */
  tick(step: () => void): void {
    this.charge();
    if (this.ticks++ === 0) this.sampled = { lua: 0, hostFunction: 0 };
    this.recording = this.recordings.simulation;
    try {
      step();
    } finally {
      this.stop();
    }
  }

  stop(): void {
    this.charge();
    this.recording = undefined;
  }

  private as<T>(worker: Worker, work: () => T): T {
    const previous = this.worker;
    this.charge();
    this.worker = worker;
    try {
      return work();
    } finally {
      this.charge();
      this.worker = previous;
    }
  }

  private charge(): void {
    const now = performance.now();
    if (this.recording) this.recording.milliseconds[this.worker] += now - this.since;
    this.since = now;
  }

  private sampleIfDue(vm: LuaVm, worker: "lua" | "hostFunction"): void {
    const { recording } = this;
    if (!recording || this.worker !== worker) return;
    this.charge();
    const milliseconds = recording.milliseconds[worker] - this.sampled[worker];
    if (milliseconds < MILLISECONDS_PER_SAMPLE) return;
    const calls = vm.runningCalls().reverse();
    if (calls.length === 0) return;
    calls.splice(MOST_CALLS / 2, calls.length - MOST_CALLS);
    recording.samples.push({
      milliseconds,
      calls: calls.map((call) => this.placeOf(call)),
      hostFunction: worker === "hostFunction" ? (vm.stack()[0]?.name ?? "?") : undefined,
      ...subjectsOf(calls),
    });
    this.sampled[worker] += milliseconds;
    // Taking the sample is nobody's time.
    this.since = performance.now();
  }

  /** The same object for the same function. */
  private placeOf({ source, definedAt }: Place): Place {
    const places = this.places.get(source) ?? [];
    this.places.set(source, places);
    places[definedAt] ??= { source, definedAt };
    return places[definedAt];
  }
}

function newRecording(): Recording {
  return { samples: [], milliseconds: { engine: 0, lua: 0, hostFunction: 0 } };
}
