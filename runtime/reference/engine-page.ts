/** docs/engine.md. */
import type { InertMethod, SimulatedMethod } from "../../bindings/declaration/types.ts";
import { engineSections, luaLiteral, type Section, stdlibSections } from "./catalog.ts";

export function enginePage(): string {
  const sections = [...engineSections, ...stdlibSections];
  const count = (kind: string): number =>
    sections.flatMap(({ methods }) => methods).filter(([, method]) => method.kind === kind).length;
  const named = sections.filter(({ name }) => name !== undefined);
  const blocks = [
    "# Engine reference",
    "What Lua sees of the engine, on either script library. `npm run docs` generates this page from `bindings/`.",
    [
      "| Kind | Methods | What a call does |",
      "|---|---|---|",
      `| Simulated | ${count("simulated")} | Checks its arguments and acts on the world. |`,
      `| Inert | ${count("inert")} | Takes any arguments, does nothing, and gives the fixed answer shown, if any. |`,
      `| Not provided | ${count("missing")} | Fails, with a message that the gap is Vivarium's. |`,
    ].join("\n"),
    "Any other name is nil, as a misspelling is in the game. `?` marks an optional argument.",
    ["[Globals](#globals)", ...named.map((section) => link(heading(section)))].join(" · "),
    "## Globals",
    ...sections.filter(({ name }) => name === undefined).flatMap(describeSection),
    ...named.flatMap((section) => [`## ${heading(section)}`, ...describeSection(section)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function heading({ name, singleton }: Section): string {
  return singleton ?? name ?? "";
}

function link(title: string): string {
  return `[${title}](#${title.toLowerCase()})`;
}

function describeSection({ summary, methods, constants }: Section): string[] {
  const rows = methods.flatMap(([name, method]) => (method.kind === "simulated" ? [row(name, method)] : []));
  const inert = methods.flatMap(([name, method]) => (method.kind === "inert" ? [inertEntry(name, method)] : []));
  const missing = methods.flatMap(([name, method]) => (method.kind === "missing" ? [`\`${name}\``] : []));
  const values = constants.map(([name, value]) => `\`${name} = ${luaLiteral(value)}\``);
  return [
    summary,
    ...(rows.length === 0 ? [] : [["| Simulated | Returns | Meaning |", "|---|---|---|", ...rows].join("\n")]),
    ...list("Constants", values),
    ...list("Inert", inert),
    ...list("Not provided", missing),
  ];
}

function row(name: string, { parameters, returns, summary }: SimulatedMethod<never>): string {
  const taken = parameters.map((each) => `${each.name}${each.optional ? "?" : ""}: ${each.type}`);
  const cells = [`\`${name}(${taken.join(", ")})\``, returns === "" ? "" : `\`${returns}\``, summary];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

function inertEntry(name: string, { answer }: InertMethod): string {
  return answer.length === 0 ? `\`${name}\`` : `\`${name}\` → \`${answer.map(luaLiteral).join(", ")}\``;
}

function list(label: string, entries: readonly string[]): string[] {
  return entries.length === 0 ? [] : [`**${label}:** ${entries.join(", ")}`];
}
