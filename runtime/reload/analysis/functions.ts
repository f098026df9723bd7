/** The functions in a file, labelled so that each can be found again in an edited copy. */
import type { Block, Call, FunctionBody, Local } from "../../syntax/ast.ts";
import type { Node } from "../../syntax/children.ts";
import type { Bytes } from "../../vm/vm.ts";
import { pathOf, walk } from "./walk.ts";

export interface FunctionSite {
  readonly node: FunctionBody;
  /** What it is called or assigned to, or what it is passed to. */
  readonly label: string;
  /** Its text from the parameters on. */
  readonly text: Bytes;
  readonly captures: ReadonlySet<Local>;
  readonly inner: readonly FunctionSite[];
}

export function functionsIn(block: Block, source: Bytes): FunctionSite[] {
  const sites: FunctionSite[] = [];
  const labels = new Map<Node, string>();
  walk(block, (node) => {
    const label = labels.get(node) ?? "";
    for (const [part, name] of namedParts(node)) labels.set(part, `${label}/${name}`);
    if (node.kind !== "function") return true;
    const parameters = [...node.parameters.map(({ name }) => name), ...(node.varargs ? ["..."] : [])];
    const text = `(${parameters.join(",")})${source.slice(...node.bodyRange)}`;
    sites.push({ node, label, text, captures: capturesOf([node]), inner: functionsIn(node.body, source) });
    return false;
  });
  return sites;
}

export function everySite(sites: readonly FunctionSite[]): FunctionSite[] {
  return sites.flatMap((site) => [site, ...everySite(site.inner)]);
}

/** The variables that these nodes use and do not declare. */
export function capturesOf(nodes: readonly Node[]): Set<Local> {
  const declared = new Set<Local>();
  const used = new Set<Local>();
  walk(nodes, (node) => {
    if (node.kind === "name" && node.local) used.add(node.local);
    for (const local of declaredBy(node)) declared.add(local);
    return true;
  });
  return new Set([...used].filter((local) => !declared.has(local)));
}

/** Leads from each old function to its new self. One whose label is gone, or has become ambiguous, has none. */
export function matchFunctions(
  old: readonly FunctionSite[],
  edited: readonly FunctionSite[],
  matches = new Map<FunctionSite, FunctionSite>(),
): Map<FunctionSite, FunctionSite> {
  const candidates = byLabel(edited);
  for (const [label, namesakes] of byLabel(old)) {
    const free = new Set(candidates.get(label));
    for (const site of namesakes) {
      const twin = [...free].find(({ text }) => text === site.text);
      if (twin && free.delete(twin)) matches.set(site, twin);
    }
    const changed = namesakes.filter((site) => !matches.has(site));
    if (changed.length !== free.size) continue;
    for (const [index, site] of [...free].entries()) matches.set(changed[index] as FunctionSite, site);
  }
  for (const site of old) matchFunctions(site.inner, matches.get(site)?.inner ?? [], matches);
  return matches;
}

function byLabel(sites: readonly FunctionSite[]): Map<string, FunctionSite[]> {
  const groups = new Map<string, FunctionSite[]>();
  for (const site of sites) groups.get(site.label)?.push(site) ?? groups.set(site.label, [site]);
  return groups;
}

function declaredBy(node: Node): readonly Local[] {
  if (node.kind === "function") return node.varargs ? [...node.parameters, node.varargs.arg] : node.parameters;
  if (node.kind === "localFunction") return [node.local];
  return "locals" in node ? node.locals : [];
}

function namedParts(node: Node): (readonly [Node, string])[] {
  switch (node.kind) {
    case "localFunction":
      return [[node.value, node.local.name]];
    case "namedFunction":
      return [[node.value, pathOf(node.target)]];
    case "local":
      return node.values.map((value, index) => [value, node.locals[index]?.name ?? ""]);
    case "assign":
      return node.values.map((value, index) => [value, pathOf(node.targets[index] ?? value)]);
    case "call":
      return node.args.map((value) => [value, callLabel(node)]);
    case "table":
      return node.fields.map(({ key, value }) => [value, key?.kind === "string" ? key.value : ""]);
    default:
      return [];
  }
}

function callLabel({ callee, method, args: [first] }: Call): string {
  return `${method ?? pathOf(callee)}(${first?.kind === "string" ? first.value : ""})`;
}
