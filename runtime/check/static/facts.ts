/** One pass over a file's syntax tree, for the globals and the other files that it names. */
import type { Block, Call, Expression, Local, Statement } from "../../syntax/ast.ts";
import { toText } from "../../vm/bytes.ts";
import { calleeName, childrenOf, lastName } from "../source/walk.ts";
import { asksAboutSetup } from "./guards.ts";

export interface Context {
  readonly inFunction: boolean;
  /** Under `pcall`, or under a test of which game or mods there are. */
  readonly isGuarded: boolean;
  /** In a local function that nothing names, or under `if false`. */
  readonly isDead: boolean;
}

/** What nil would do: crash, be handed on, fail a test, or give way to the other side of an `or`. */
export type Use = "needed" | "passed" | "tested" | "optional";

export interface GlobalUse extends Context {
  readonly name: string;
  readonly line: number;
  /** A bare name, or a field of `GLOBAL` or of `env`. */
  readonly via: "name" | "GLOBAL" | "env";
  readonly use: Use | "written";
}

export interface Reference extends Context {
  readonly kind: "module" | "import" | "asset";
  /** As `require`, `modimport` or `Asset` takes it. */
  readonly path: string;
  readonly line: number;
  readonly assetType?: string;
}

export interface Facts {
  readonly globals: GlobalUse[];
  readonly references: Reference[];
  readonly strings: Set<string>;
  /** Names that the file reads or declares by way of a string, as in `rawget(GLOBAL, "X")`. */
  readonly spelt: Set<string>;
  /** The line at which the file's top level moves to another environment. */
  switchesAt?: number;
  /** The file gives functions environments of their own. */
  juggles?: boolean;
}

interface LocalFunction {
  readonly local: Local;
  readonly value: Expression;
}

const MODULE_FOLDERS = new Map([
  ["require", ""],
  ["AddClassPostConstruct", ""],
  ["AddGlobalClassPostConstruct", ""],
  ["AddComponent", "components/"],
  ["SetStateGraph", "stategraphs/"],
]);

export function factsOf(file: Block, probes: ReadonlySet<string>, isPrefab: (name: string) => boolean): Facts {
  const facts: Facts = { globals: [], references: [], strings: new Set(), spelt: new Set() };
  const aliases = new Set<Local>();
  const mentions = new Map<Local, Context[]>();

  function tableOf(object: Expression): "GLOBAL" | "env" | undefined {
    if (object.kind === "index") return lastName(object) === "GLOBAL" && tableOf(object.object) ? "GLOBAL" : undefined;
    if (object.kind !== "name") return undefined;
    if (object.local) return aliases.has(object.local) ? "GLOBAL" : undefined;
    if (object.name === "env") return "env";
    return object.name === "GLOBAL" || object.name === "_G" ? "GLOBAL" : undefined;
  }

  function visit(node: Expression, use: GlobalUse["use"], context: Context): void {
    switch (node.kind) {
      case "name":
        if (!node.local) facts.globals.push({ ...context, name: node.name, line: node.line, via: "name", use });
        else mentions.get(node.local)?.push(context);
        break;
      case "index": {
        const [via, name] = [tableOf(node.object), lastName(node)];
        if (via && name) facts.globals.push({ ...context, name, line: node.endLine, via, use });
        visit(node.object, "needed", context);
        visit(node.key, use === "written" ? "needed" : "passed", context);
        break;
      }
      case "string":
        facts.strings.add(node.value);
        break;
      case "call":
        visitCall(node, context);
        break;
      case "function":
        visitBlock(node.body, { ...context, inFunction: true });
        break;
      case "parentheses":
        visit(node.inner, use, context);
        break;
      case "unary":
        visit(node.operand, node.operator === "not" ? "tested" : "needed", context);
        break;
      case "binary":
        if (node.operator === "and" || node.operator === "or") {
          visit(node.left, node.operator === "or" && use !== "tested" ? "optional" : "tested", context);
          visit(node.right, use, under(node.left, context));
        } else {
          const isEquality = node.operator === "==" || node.operator === "~=";
          for (const side of [node.left, node.right]) visit(side, isEquality ? "tested" : "needed", context);
        }
        break;
      default:
        for (const child of childrenOf(node)) visit(child as Expression, "passed", context);
    }
  }

  function visitCall(call: Call, context: Context): void {
    const callee = calleeName(call) ?? "";
    const [first, second] = call.args.map((arg) => (arg.kind === "string" ? toText(arg.value) : undefined));
    const at = { ...context, line: call.args[0]?.line ?? call.line };
    const folder = MODULE_FOLDERS.get(callee);
    if (folder !== undefined && first) facts.references.push({ ...at, kind: "module", path: folder + first });
    else if (callee === "modimport" && first) facts.references.push({ ...at, kind: "import", path: first });
    else if (callee === "Asset" && first && second) {
      facts.references.push({ ...at, kind: "asset", path: second, assetType: first });
    } else if (callee === "setfenv") {
      const [level] = call.args;
      if (level?.kind === "number" && !context.inFunction) facts.switchesAt ??= call.line;
      else facts.juggles = true;
    } else if (callee === "module" && !context.inFunction) facts.switchesAt ??= call.line;
    if (["rawget", "rawset", "global"].includes(callee)) {
      for (const arg of call.args) if (arg.kind === "string") facts.spelt.add(arg.value);
    }

    visit(call.callee, "needed", context);
    // A hook on a prefab that is absent waits for the mod that has it.
    const isGuard =
      /^x?pcall$/.test(callee) || (callee === "AddPrefabPostInit" && first !== undefined && !isPrefab(first));
    const inner = isGuard ? { ...context, isGuarded: true } : context;
    const use = callee === "type" ? "tested" : callee === "pairs" || callee === "ipairs" ? "needed" : "passed";
    for (const arg of call.args) visit(arg, use, inner);
  }

  function under(condition: Expression, context: Context): Context {
    return !context.isGuarded && asksAboutSetup([condition], probes) ? { ...context, isGuarded: true } : context;
  }

  function visitBlock(block: Block, outer: Context): void {
    let context = outer;
    const functions: [LocalFunction, Context][] = [];
    for (const statement of block) {
      const defined = localFunctionOf(statement);
      if (defined) {
        mentions.set(defined.local, []);
        functions.push([defined, context]);
      } else visitStatement(statement, context);
      // `if not wanted then return end` guards all that follows.
      const exit =
        statement.kind === "if" ? statement.clauses.find(({ body }) => body.at(-1)?.kind === "return") : undefined;
      if (exit) context = under(exit.condition, context);
    }
    // A local function is as dead or as guarded as all the code that names it, which lies below it.
    for (const [{ local, value }, around] of functions.reverse()) {
      const living = mentions.get(local)?.filter(({ isDead }) => !isDead) ?? [];
      const isGuarded = around.isGuarded || (living.length > 0 && living.every((mention) => mention.isGuarded));
      visit(value, "passed", { ...around, isGuarded, isDead: around.isDead || living.length === 0 });
    }
  }

  function visitStatement(statement: Statement, context: Context): void {
    switch (statement.kind) {
      case "local":
        statement.values.forEach((value, index) => {
          const local = statement.locals[index];
          if (local && tableOf(value) === "GLOBAL") aliases.add(local);
          visit(value, local?.used === false ? "optional" : "passed", context);
        });
        break;
      case "namedFunction":
        visit(statement.target, "written", context);
        visit(statement.value, "passed", context);
        break;
      case "assign":
        for (const target of statement.targets) visit(target, "written", context);
        for (const value of statement.values) visit(value, "passed", context);
        if (statement.targets.some((target) => lastName(target) === "PrefabFiles")) notePrefabFiles(statement, context);
        break;
      case "if": {
        let inner = context;
        for (const { condition, body } of statement.clauses) {
          visit(condition, "tested", inner);
          inner = under(condition, inner);
          visitBlock(body, condition.kind === "false" || condition.kind === "nil" ? dead(inner) : inner);
        }
        visitBlock(statement.otherwise ?? [], inner);
        break;
      }
      case "while":
      case "repeat":
        visit(statement.condition, "tested", context);
        visitBlock(statement.body, context);
        break;
      case "numericFor":
      case "genericFor":
        for (const value of statement.values) visit(value, "needed", context);
        visitBlock(statement.body, context);
        break;
      case "do":
        visitBlock(statement.body, context);
        break;
      case "return":
        for (const value of statement.values) visit(value, "passed", context);
        break;
      case "call":
        visitCall(statement, context);
    }
  }

  function notePrefabFiles({ values: [list] }: Statement & { kind: "assign" }, context: Context): void {
    for (const { value } of list?.kind === "table" ? list.fields : []) {
      if (value.kind !== "string") continue;
      facts.references.push({ ...context, kind: "module", path: `prefabs/${toText(value.value)}`, line: value.line });
    }
  }

  visitBlock(file, { inFunction: false, isGuarded: false, isDead: false });
  return facts;
}

function localFunctionOf(statement: Statement): LocalFunction | undefined {
  if (statement.kind === "localFunction") return statement;
  if (statement.kind !== "local" || statement.values.length !== 1) return undefined;
  const [[local], [value]] = [statement.locals, statement.values];
  return local && value?.kind === "function" ? { local, value } : undefined;
}

function dead(context: Context): Context {
  return { ...context, isDead: true };
}
