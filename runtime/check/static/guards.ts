/** Mods ask which game, platform and other mods they run with. Code under such a test may use what is absent here. */
import type { Block, Expression } from "../../syntax/ast.ts";
import { definedName, lastName, type Node, nodesIn } from "../source/walk.ts";

const PROBE =
  /^(rawget|pcall|KnownModIndex|ModManager|IsMod\w*|IsDLC\w+|GetGameID|kleifileexists|softresolvefilepath|PLATFORM|BRANCH|CurrentRelease|IsConsole|IsRail|CHEATS_ENABLED|WORLDGEN_MAIN|workshop-\d+)$|^(is_?)?dst?$|^(is_?)?(sw|rog|ham|hamlet)$/i;

/** The names in one file that hold, or compute, the answer to such a question. */
export function probesIn(file: Block): Set<string> {
  const probes = new Set<string>();
  for (const node of nodesIn(file)) {
    if (node.kind === "local" && asksAboutSetup(node.values, probes)) {
      for (const { name } of node.locals) probes.add(name);
    } else if (node.kind === "assign" && asksAboutSetup(node.values, probes)) {
      for (const target of node.targets) probes.add(lastName(target) ?? "");
    } else if (node.kind === "table") {
      for (const { key, value } of node.fields) {
        if (key?.kind === "string" && /^[A-Z_]+$/.test(key.value) && asksAboutSetup([value], probes))
          probes.add(key.value);
      }
    } else if ((node.kind === "localFunction" || node.kind === "namedFunction") && isShortProbe(node.value, probes)) {
      probes.add(definedName(node) ?? "");
    }
  }
  return probes;
}

export function asksAboutSetup(expressions: readonly Expression[], probes: ReadonlySet<string>): boolean {
  return expressions.some((expression) => {
    if (expression.kind === "function") return isShortProbe(expression, probes);
    return expression.kind !== "table" && mentionsProbe([expression], probes);
  });
}

function isShortProbe(fn: Expression, probes: ReadonlySet<string>): boolean {
  return fn.kind === "function" && fn.endLine - fn.line <= 12 && mentionsProbe(fn.body, probes);
}

function mentionsProbe(roots: readonly Node[], probes: ReadonlySet<string>): boolean {
  for (const node of nodesIn(roots)) {
    const word = wordOf(node);
    if (word && (probes.has(word) || PROBE.test(word))) return true;
  }
  return false;
}

function wordOf(node: Node): string | undefined {
  if (node.kind === "name") return node.name;
  if (node.kind === "call") return node.method;
  return node.kind === "string" ? node.value : undefined;
}
