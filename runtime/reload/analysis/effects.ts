/** Judges what a file does to the world outside itself when it runs, and so whether it is safe to run again. */
import type { Block, Call, Expression, FunctionBody, Local } from "../../syntax/ast.ts";
import type { Node } from "../../syntax/children.ts";
import { pathOf, walk } from "./walk.ts";

export interface Effects {
  /** The globals that it defines. */
  readonly globals: readonly string[];
  /** It changes something that it did not make, as `TUNING.X = 5` does. */
  readonly reachesOut: boolean;
  /** A second run would build on the first, as with a wrapper, a listener or `TUNING.X = TUNING.X * 2`. */
  readonly accumulates: boolean;
}

const GLOBAL_TABLES = new Set(["_G", "GLOBAL"]);
const HARMLESS_CALLS = new Set(["require", "print", "assert", "error", "global"]);
const PASS_THROUGH = new Set(["pairs", "ipairs", "setmetatable"]);
const LOOKUPS = new Set(["require", "rawget", "getmetatable", "getfenv"]);
const REGISTERS = /^(table\.insert$|(.*\.)?Add[A-Z])/;
const ONLY_READS = /^(Get|Is|Has|Find|[a-z])/;

export function effectsOf(block: Block): Effects {
  const reader = new TopLevel();
  reader.read(block);
  return { globals: [...reader.globals.keys()], reachesOut: reader.reachesOut, accumulates: reader.accumulates };
}

class TopLevel {
  /** Whether each holds something of the file's own making. */
  readonly globals = new Map<string, boolean>();
  reachesOut = false;
  accumulates = false;
  private readonly locals = new Map<Local, boolean>();
  private readonly uncalled = new Map<Local, FunctionBody>();
  private readonly pathsRead = new Set<string>();
  private readonly globalsKept = new Set<string>();
  private readonly targets = new Set<Node>();
  private readonly operands = new Set<Node>();

  read(block: Block): void {
    walk(block, (node) => {
      if (node.kind === "index" && !this.targets.has(node)) this.pathsRead.add(pathOf(node));
      else if (node.kind === "call") this.call(node);
      else if (node.kind === "localFunction") this.uncalled.set(node.local, node.value);
      else if (node.kind === "namedFunction") this.assign(node.target, node.value);
      else if (node.kind === "local" || node.kind === "genericFor") this.declare(node.locals, node.values);
      else if (node.kind === "assign") {
        for (const [index, target] of node.targets.entries()) this.assign(target, node.values[index]);
      }
      if ("values" in node) for (const part of evaluated(node.values)) this.operands.add(part);
      return node.kind !== "function";
    });
  }

  private declare(locals: readonly Local[], values: readonly Expression[]): void {
    for (const [index, local] of locals.entries()) {
      const value = values[index] ?? values.at(-1);
      this.locals.set(local, value === undefined || this.isOwn(value));
      const global = value && globalNamed(value);
      if (global !== undefined) this.globalsKept.add(global);
    }
  }

  private assign(target: Expression, value: Expression | undefined): void {
    this.targets.add(target);
    const global = globalNamed(target);
    if (global !== undefined) this.define(global, value);
    else if (target.kind === "index" && !this.isOwn(target.object)) {
      this.reachesOut = true;
      for (const part of evaluated(value ? [value] : [])) this.pathsRead.add(pathOf(part));
      this.accumulates ||= pathOf(target) === "" || this.pathsRead.has(pathOf(target));
    }
  }

  private define(global: string, value: Expression | undefined): void {
    if (this.globalsKept.has(global) && !this.globals.has(global)) this.reachesOut = this.accumulates = true;
    this.globals.set(global, value === undefined || this.isOwn(value));
  }

  private call(call: Call): void {
    const { callee, method, args } = call;
    const [first, second, third] = args;
    const name = pathOf(callee);
    const body = callee.kind === "name" && callee.local && this.uncalled.get(callee.local);
    if (body) {
      this.uncalled.delete(callee.local as Local);
      for (const [index, local] of body.parameters.entries()) this.declare([local], args.slice(index, index + 1));
      this.read(body.body);
    } else if (this.isOwn(callee) || HARMLESS_CALLS.has(name)) return;
    else if (method !== undefined) {
      if (!ONLY_READS.test(method)) this.reachesOut = this.accumulates = true;
    } else if (name === "rawset" && first && GLOBAL_TABLES.has(pathOf(first)) && second?.kind === "string") {
      this.define(second.value, third);
    } else if (!this.operands.has(call) && !(first && this.isOwn(first) && !isLiteral(first))) {
      this.reachesOut = true;
      this.accumulates ||= REGISTERS.test(name);
    }
  }

  private isOwn(value: Expression): boolean {
    switch (value.kind) {
      case "name":
        return value.local ? (this.locals.get(value.local) ?? true) : (this.globals.get(value.name) ?? false);
      case "index":
        return this.globals.get(globalNamed(value) ?? "") ?? this.isOwn(value.object);
      case "parentheses":
        return this.isOwn(value.inner);
      case "binary":
        return value.operator !== "or" || this.isOwn(value.right);
      case "call": {
        const name = pathOf(value.callee).replace(/^(_G|GLOBAL)\./, "");
        return PASS_THROUGH.has(name) && value.args[0] ? this.isOwn(value.args[0]) : !LOOKUPS.has(name);
      }
      default:
        return true;
    }
  }
}

/** The parts of expressions, outside the bodies of functions. */
function evaluated(values: readonly Expression[]): Node[] {
  const parts: Node[] = [];
  walk(values, (part) => {
    parts.push(part);
    return part.kind !== "function";
  });
  return parts;
}

function globalNamed(node: Expression): string | undefined {
  if (node.kind === "name") return node.local || GLOBAL_TABLES.has(node.name) ? undefined : node.name;
  if (node.kind !== "index" || node.key.kind !== "string") return undefined;
  return GLOBAL_TABLES.has(pathOf(node.object)) ? node.key.value : undefined;
}

function isLiteral({ kind }: Expression): boolean {
  return kind === "string" || kind === "number" || kind === "function" || kind === "binary" || kind === "call";
}
