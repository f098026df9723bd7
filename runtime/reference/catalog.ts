/** The bindings in the one shape that the reference page and the editor definitions both read. */
import { engineBindings } from "../../bindings/all.ts";
import type { Binding, Method } from "../../bindings/declaration/types.ts";
import { stdlib } from "../../bindings/stdlib/index.ts";

export interface Section {
  /** A class, a table of functions, or nothing for globals. */
  readonly name?: string;
  readonly summary: string;
  readonly isClass: boolean;
  /** Whether `name` is a global. */
  readonly isGlobal: boolean;
  readonly singleton?: string;
  readonly methods: readonly (readonly [name: string, method: Method<never>])[];
  readonly constants: readonly (readonly [name: string, value: unknown])[];
}

export const engineSections: readonly Section[] = engineBindings.map(sectionOf);
export const stdlibSections: readonly Section[] = stdlib.map(sectionOf);

function sectionOf(binding: Binding): Section {
  const { summary } = binding;
  if ("functions" in binding) {
    const { table: name, functions, constants = {} } = binding;
    return { name, summary, isClass: false, isGlobal: true, methods: byName(functions), constants: byName(constants) };
  }
  const { name, singleton, classGlobal = true, methods } = binding;
  return { name, summary, isClass: true, isGlobal: classGlobal, singleton, methods: byName(methods), constants: [] };
}

function byName<T>(members: Readonly<Record<string, T>>): [string, T][] {
  return Object.entries(members).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** A fixed answer or a constant, as Lua writes it. */
export function luaLiteral(value: unknown): string {
  if (value === undefined || value === null) return "nil";
  if (typeof value !== "object") return typeof value === "string" ? JSON.stringify(value) : String(value);
  const fields = Array.isArray(value)
    ? value.map(luaLiteral)
    : Object.entries(value).map(([key, field]) => `[${luaLiteral(key)}] = ${luaLiteral(field)}`);
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}
