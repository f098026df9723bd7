/** Pure Lua on each VM, against its peer: native `lua5.1` for lua51, and stock Fengari for our dialect. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { packagePath } from "../runtime/package-path.ts";
import { createVm } from "../runtime/vm/create-vm.ts";
import { DEFAULT_LIMITS } from "../runtime/vm/limits.ts";
import type { VmName } from "../runtime/vm/vm.ts";
import { type Figure, type Inputs, round } from "./figure.ts";

/** Processor seconds: the best of several runs. */
interface WorkloadTimes {
  readonly workload: string;
  readonly ours: number;
  readonly peer: number;
}

/** Runs a workload at a scale. Its checksum shows that both sides did the same work. */
type Runner = (source: string, scale: number) => { readonly seconds: number; readonly checksum: number };

const WORKLOADS = packagePath("bench", "workloads");
const NATIVE = "lua5.1";
const ROUNDS = 9;

function timed(run: () => number): ReturnType<Runner> {
  const start = process.cpuUsage();
  const checksum = run();
  const { user, system } = process.cpuUsage(start);
  return { seconds: (user + system) / 1e6, checksum };
}

function ourRunner(name: VmName): Runner {
  return (source, scale) => {
    const vm = createVm(name, { ...DEFAULT_LIMITS, seconds: 600 });
    const chunk = vm.load(Buffer.from(source), "=workload");
    const result = timed(() => vm.call(chunk, scale)[0] as number);
    vm.dispose();
    return result;
  };
}

const nativeRunner: Runner = (source, scale) => {
  const input = `local run = function(...) ${source} end
    local start = os.clock()
    local checksum = run(${scale})
    io.write(("%.17g %.17g"):format(os.clock() - start, checksum))`;
  const [seconds, checksum] = spawnSync(NATIVE, ["-"], { input, encoding: "utf8" }).stdout.split(" ").map(Number);
  return { seconds: seconds as number, checksum: checksum as number };
};

/** A copy of the package to itself: V8 tunes code to the objects that it has met, so sharing would slow both sides. */
function stockRunner(): Runner {
  const require = createRequire(import.meta.url);
  const ours = Object.entries(require.cache).filter(([path]) => /[\\/]fengari[\\/]/.test(path));
  for (const [path] of ours) delete require.cache[path];
  const { lua, lauxlib, lualib, to_luastring } = require("fengari");
  Object.assign(require.cache, Object.fromEntries(ours));
  return (source, scale) => {
    const L = lauxlib.luaL_newstate();
    lualib.luaL_openlibs(L);
    lauxlib.luaL_loadstring(L, to_luastring(source));
    lua.lua_pushinteger(L, scale);
    return timed(() => {
      lua.lua_call(L, 1, 1);
      return lua.lua_tonumber(L, -1);
    });
  };
}

function compare(ourRun: Runner, peerRun: Runner, scale: number): WorkloadTimes[] {
  return readdirSync(WORKLOADS).map((file) => {
    const source = readFileSync(join(WORKLOADS, file), "utf8");
    const times = { workload: basename(file, ".lua"), ours: Infinity, peer: Infinity };
    for (let run = 0; run < ROUNDS; run++) {
      const [ours, peer] = [ourRun(source, scale), peerRun(source, scale)];
      if (ours.checksum !== peer.checksum) throw new Error(`${file} gave ${ours.checksum}, not ${peer.checksum}.`);
      times.ours = Math.min(times.ours, ours.seconds);
      times.peer = Math.min(times.peer, peer.seconds);
    }
    return times;
  });
}

/** The geometric mean of ours divided by the peer's. */
function summarize(work: string, atMost: number, workloads: readonly WorkloadTimes[]): Figure {
  const product = workloads.reduce((total, times) => (total * times.ours) / times.peer, 1);
  const detail = workloads.map(({ workload, ours, peer }) => `${workload} ${round(ours / peer)}`).join(", ");
  return { work, value: product ** (1 / workloads.length), unit: "times as long", target: { atMost }, detail };
}

export function* pureLua({ skip }: Inputs): Iterable<Figure> {
  if (spawnSync(NATIVE, ["-v"]).status !== 0) skip(`${NATIVE} is not installed`);
  else yield summarize(`lua51 against native ${NATIVE}`, 1.75, compare(ourRunner("lua51"), nativeRunner, 50));
  yield summarize("our dialect against stock Fengari", 1.15, compare(ourRunner("fengari"), stockRunner(), 4));
}
