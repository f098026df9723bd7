/** Tells a failure that only follows from a statement left out, or a prefab file lost, from a fault of its own. */
import { LuaSyntaxError } from "../../vm/errors.ts";
import type { Place } from "../findings.ts";
import type { ModSource } from "../source/mod-source.ts";
import { calleeName, definedName, lastName, type Node, nodesIn } from "../source/walk.ts";
import { fileOf } from "../static/reach.ts";
import type { Repairs } from "./repairs.ts";

/** The ways in which Lua and the library complain of an absent value. */
export const ABOUT_NIL = /\bnil\b|is not declared|got no value|assertion failed/;

const CALLS_FOLLOWED = 8;
const ADDS_FIELD: Readonly<Record<string, string>> = { SetStateGraph: "sg", SetBrain: "brain" };

/** What Lua's message says was nil. */
export function nilNameIn(reason: string): { readonly sort: string; readonly name: string } | undefined {
  const [, sort, name] = /(global|field|method|local|upvalue|variable) '([^']+)'/.exec(reason) ?? [];
  return sort && name && name !== "?" ? { sort, name } : undefined;
}

/** The names that a statement would have given values to, itself or through the mod's functions and files. */
export function namesMadeBy(mod: ModSource, file: string, statement: Node, path: readonly Node[]): string[] {
  const names = new Set(namesIn([statement]));
  const calls = [...nodesIn([statement])].filter((node) => node.kind === "call").slice(0, CALLS_FOLLOWED);
  for (const call of calls) {
    for (const name of namesIn(bodiesCalledBy(mod, file, call))) names.add(name);
  }
  // The function now returns nothing.
  const owner = statement.kind === "return" ? path.findLast((node) => definedName(node)) : undefined;
  if (owner) names.add(definedName(owner) ?? "");
  return [...names];
}

export function isConsequence(
  { applied: repairs, lostPrefabs }: Repairs,
  mod: ModSource,
  place: Place,
  reason: string,
): boolean {
  if (repairs.length + lostPrefabs.size === 0 || !ABOUT_NIL.test(reason)) return false;
  const missing = nilNameIn(reason);
  const isGlobal = missing?.sort === "global" || missing?.sort === "variable";
  if (!isGlobal && repairs.some(({ mod, file, isOpaque }) => isOpaque && mod === place.mod && file === place.file))
    return true;

  const lost = new Set([...lostPrefabs, ...repairs.flatMap((repair) => repair.lost)]);
  if (missing && lost.has(missing.name)) return true;
  if (isGlobal) return false;
  // The value may have been copied on its way here.
  const lines = mod.lines(place.file);
  const suspects = missing ? [missing.name] : wordsOf(lines[place.line - 1] ?? "");
  const copy = new RegExp(`\\b(${suspects.join("|")})\\b[\\w\\s,]*=(?!=)(.*)`);
  const sources = lines.flatMap((line) => wordsOf(copy.exec(line)?.[2] ?? ""));
  return [...suspects, ...sources].some((word) => lost.has(word));
}

function wordsOf(text: string): string[] {
  return (text.match(/[A-Za-z_]\w*/g) ?? []).filter((word) => word !== "inst" && word !== "self");
}

function* namesIn(roots: readonly Node[]): Generator<string> {
  for (const node of nodesIn(roots)) {
    if (node.kind === "local") yield* node.locals.map(({ name }) => name);
    else if (node.kind === "assign") yield* node.targets.flatMap((target) => lastName(target) ?? []);
    else if (node.kind === "table") yield* node.fields.flatMap(({ key }) => (key?.kind === "string" ? key.value : []));
    else if (node.kind === "call") yield* namesAddedBy(node);
    else yield* [definedName(node) ?? []].flat();
  }
}

function namesAddedBy(call: Node & { kind: "call" }): string[] {
  const [callee = "", first] = [calleeName(call), call.args[0]];
  if (/^(Add\w+|Prefab|global)$/.test(callee) && first?.kind === "string") return [first.value];
  return Object.hasOwn(ADDS_FIELD, callee) ? [ADDS_FIELD[callee] as string] : [];
}

function bodiesCalledBy(mod: ModSource, from: string, call: Node & { kind: "call" }): Node[] {
  const [callee = "", first] = [calleeName(call), call.args[0]];
  if ((callee === "require" || callee === "modimport") && first?.kind === "string") {
    return [...treeOrNames(mod, fileOf({ kind: callee === "require" ? "module" : "import", path: first.value }))];
  }
  if (!/^\w+$/.test(callee)) return [];
  const definition = new RegExp(`function\\s+(\\w+[.:])*${callee}\\s*\\(`);
  const home = mod.find([from, ...mod.luaFiles()], (line) => definition.test(line));
  return home ? [...nodesIn(treeOrNames(mod, home.file))].filter((node) => definedName(node) === callee) : [];
}

/** For a file that does not parse, a stand-in that declares whatever seems to be assigned in it. */
function treeOrNames(mod: ModSource, file: string): readonly Node[] {
  const tree = mod.parse(file);
  if (!(tree instanceof LuaSyntaxError)) return tree;
  const names = mod.lines(file).flatMap((line) => line.match(/\w+(?=\s*=[^=])|(?<=function [\w.:]*)\w+(?=\()/g) ?? []);
  const locals = names.map((name) => ({ name, line: 1, used: true }));
  return [{ kind: "local", line: 1, endLine: 1, locals, values: [] } as unknown as Node];
}
