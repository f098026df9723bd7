import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { flushOutput } from "../../../bindings/stdlib/index.ts";
import { OWN_CHUNK } from "../../errors/diagnosis.ts";
import { readBinaryFile } from "../../files/read-text-file.ts";
import { decodeSource } from "../../files/source-encoding.ts";
import { packagePath } from "../../package-path.ts";
import type { HostOptions, PlainHost } from "../../plain-host.ts";
import { toText } from "../../vm/bytes.ts";
import { ScriptFault } from "../../vm/errors.ts";
import type { HostFunction, LuaData, LuaInput, LuaRef } from "../../vm/vm.ts";
import type { SpecNode } from "../job.ts";
import type { Status } from "../results.ts";
import { Session } from "./session.ts";

/** Where a walk stopped for want of a new world, and which world. */
export interface Handover extends SpecNode {
  readonly world?: LuaData;
}

const MODULE_NAME = /^[\w-]+(\.[\w-]+)*$/;
const COMMON_MODULES = ["doubles.match", "doubles.mock", "doubles.stub"];
const sources = new Map<string, Uint8Array>();

export const sessionOutput: HostOptions = {
  onPrint: (line) => Session.current.print(toText(line)),
  onNotice: (notice) => Session.current.notice(notice),
};

/** The spec library of lua/testing, loaded into a VM. */
export class SpecHost {
  private readonly requireModule: LuaRef;

  constructor(
    readonly host: PlainHost,
    extra: Readonly<Record<string, HostFunction>>,
  ) {
    const { vm } = host;
    const functions = Object.entries({ ...commonFunctions(host), ...extra });
    const table = new Map(functions.map(([name, run]) => [name, vm.newFunction(run)]));
    this.requireModule = vm.call(loadModule(host, "init"), table)[0] as LuaRef;
  }

  /** Calls a function of one of the library's modules, and gives a copy of its result. */
  call(module: string, name: string, ...args: LuaInput[]): LuaData {
    const { vm } = this.host;
    const [functions] = vm.call(this.requireModule, module);
    return vm.toData(vm.call(vm.get(functions as LuaRef, name) as LuaRef, ...args)[0]);
  }

  /** False if the project's helper failed, which has been reported. */
  prepare(plan: LuaInput): boolean {
    return this.host.guard(() => this.call("suite.run", "prepare", plan) === true);
  }

  /** Does once, before the VM is copied, what would otherwise fall due after every restore. */
  settle(): void {
    const { vm } = this.host;
    for (const name of COMMON_MODULES) vm.call(this.requireModule, name);
    if (vm.name === "lua51") vm.callGlobal("collectgarbage");
  }

  /** Runs the session's file as the plan says. Throws `ScriptError` if it does not compile or hits a limit. */
  run(plan: LuaInput): Handover | undefined {
    const { host } = this;
    return host.guard(() => {
      const handover = this.call("suite.run", "run", compileLoose(host, Session.current.job.file.path), plan);
      flushOutput(host);
      return handover as Handover | undefined;
    });
  }
}

/** Compiles a spec or its helper, under its name in the project. */
export function compileLoose(host: PlainHost, path: string): LuaRef {
  const { job, looseFiles } = Session.current;
  const name = relative(job.file.project.root, path).replaceAll(sep, "/");
  looseFiles.set(name, path);
  const source = decodeSource(readBinaryFile(path));
  const hasShebang = source[0] === "#".charCodeAt(0);
  return host.compile(hasShebang ? Buffer.concat([Buffer.from("--"), source]) : source, name);
}

function loadModule({ vm }: PlainHost, name: string): LuaRef {
  if (!MODULE_NAME.test(name)) throw new ScriptFault(`the spec library has no module '${name}'`);
  const file = `testing/${name.replaceAll(".", "/")}.lua`;
  if (!sources.has(file)) sources.set(file, readFileSync(packagePath("lua", file)));
  return vm.load(sources.get(file) as Uint8Array, OWN_CHUNK + file);
}

function commonFunctions(host: PlainHost): Record<string, HostFunction> {
  let resetAt = 0;
  return {
    load_module: (args) => host.giving(loadModule(host, args.string(1) ?? "")),
    begin(args) {
      // Each test has the whole time limit, give or take: the limit's clock is slow to read.
      if (performance.now() - resetAt > 20) {
        resetAt = performance.now();
        host.vm.resetDeadline();
      }
      host.diagnosis.forget();
      Session.current.begin({ position: args.data(1), titles: args.data(2), line: args.number(3) } as SpecNode);
    },
    finish(args) {
      flushOutput(host);
      Session.current.finish(host, args.string(1) as Status, args.data(2), args.string(3));
    },
    note_origin: (args) => Session.current.noteOrigin(host, args.string(1) ?? ""),
    match_snapshot(args) {
      const { snapshots, seed } = Session.current;
      return snapshots.check(args.string(1) ?? "", args.string(2) ?? "", args.data(3), seed);
    },
  };
}
