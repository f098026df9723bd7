import type { Local, Statement } from "../../syntax/ast.ts";
import type { Bytes } from "../../vm/vm.ts";
import { capturesOf, everySite, type FunctionSite, matchFunctions } from "./functions.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { pathOf, walk } from "./walk.ts";

/** Lua source that returns a function, whose upvalues are yet to be joined to live variables. */
export type Factory = Bytes;

/** The difference between two texts of one module. */
export class Edit {
  readonly before: Outline;
  readonly after: Outline;
  private readonly matches: Map<FunctionSite, FunctionSite>;

  constructor(before: Uint8Array, after: Uint8Array) {
    this.before = outlineOf(before);
    this.after = outlineOf(after);
    this.matches = matchFunctions(this.before.functions, this.after.functions);
  }

  /** For a closure of the old text, known by its lines and sorted upvalue names. Nothing if it can stay, or must. */
  successorOf(line: number, endLine: number, upvalues: string): Factory | undefined {
    const candidates = everySite(this.before.functions).filter(
      ({ node, captures }) => node.line === line && node.endLine === endLine && namesOf(captures) === upvalues,
    );
    const old = candidates.length === 1 ? candidates[0] : undefined;
    const edited = old && this.matches.get(old);
    if (!edited || (edited.text === old.text && edited.node.line === line)) return undefined;
    return factory(edited.captures, edited.node.line, edited.text);
  }

  /** The `self.name = value` lines that the edit added to the constructor which now starts on this line. */
  newFieldsOf(line: number): { name: string; factory: Factory }[] {
    const [old, edited] = [...this.matches].find(([, { node }]) => node.line === line) ?? [];
    if (!old || !edited) return [];
    const known = fieldsSetIn(old);
    const parameters = edited.node.parameters.filter(
      ({ name }, index) => index === 0 || (index === 1 && name === "inst"),
    );
    return edited.node.body.flatMap((statement) => {
      const name = fieldSetBy(statement, edited);
      if (name === undefined || known.has(name) || statement.kind !== "assign") return [];
      const captures = [...capturesOf(statement.values)].filter((local) => !parameters.includes(local));
      const value = this.after.source.slice(...statement.valuesRange);
      const text = `(${parameters.map((local) => local.name).join(",")}) return ${value} end`;
      return [{ name, factory: factory(new Set(captures), statement.line, text) }];
    });
  }

  /** Whether a constructor that makes its instance's methods, as `function self:Name()`, now makes others. */
  changesInstanceMethods(): boolean {
    const methods = ({ inner }: FunctionSite): string =>
      String(
        inner
          .filter(({ label, node }) => /^\/self\.\w+$/.test(label) && node.parameters[0]?.name === "self")
          .map(({ label }) => label)
          .sort(),
      );
    return [...this.matches].some(([old, edited]) => old.label.endsWith("Class()") && methods(old) !== methods(edited));
  }
}

function namesOf(locals: ReadonlySet<Local>): string {
  return String([...locals].map(({ name }) => name).sort());
}

/** The function stays on its own line, so that errors still point at the file. */
function factory(captures: ReadonlySet<Local>, line: number, text: Bytes): Factory {
  const declaration = captures.size > 0 ? `local ${namesOf(captures)}` : "";
  return `${declaration}${"\n".repeat(line - 1)} return function${text}`;
}

function fieldSetBy(statement: Statement, { node }: FunctionSite): string | undefined {
  if (statement.kind !== "assign" || statement.targets.length > 1) return undefined;
  const [owner, name, ...deeper] = statement.targets.flatMap((target) => pathOf(target).split("."));
  return owner === node.parameters[0]?.name && deeper.length === 0 ? name : undefined;
}

function fieldsSetIn({ node }: FunctionSite): Set<string | undefined> {
  const names = new Set<string | undefined>();
  walk(node.body, (part) => {
    if (part.kind === "assign") for (const target of part.targets) names.add(pathOf(target).split(".")[1]);
    return part.kind !== "function";
  });
  return names;
}
