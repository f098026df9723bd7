/** LuaLS definitions of the engine. */
import type { Method, Parameter } from "../../bindings/declaration/types.ts";
import { engineSections, luaLiteral, type Section } from "./catalog.ts";

export function engineDefinitions(): string {
  const header =
    "---@meta\n-- The engine, generated from Vivarium's bindings. Delete it and run `vivarium init` for a fresh copy.";
  return `${[header, ...engineSections.flatMap(defineSection), declareEntityParts()].join("\n\n")}\n`;
}

/** `inst.entity:AddTransform()` sets `inst.Transform`, and so on. LuaLS merges this with the scripts' own class. */
function declareEntityParts(): string {
  const methods = engineSections.find(({ name }) => name === "Entity")?.methods ?? [];
  const parts = methods.flatMap(([key, method]) =>
    method.kind === "simulated" && key === `Add${method.returns}` ? [method.returns] : [],
  );
  return ["---@class EntityScript", ...parts.map((part) => `---@field ${part} ${part}`)].join("\n");
}

function defineSection(section: Section): string[] {
  const { name, isClass, singleton } = section;
  const owner = name === undefined ? "" : `${name}${isClass ? ":" : "."}`;
  const blocks = [
    ...(name === undefined ? [] : [declareOwner(section)]),
    ...(singleton === undefined ? [] : [`---@type ${name}\n${singleton} = nil`]),
    ...section.constants.map(([key, value]) => `---@type ${typeof value}\n${owner}${key} = ${luaLiteral(value)}`),
    ...section.methods.map(([key, method]) => defineMethod(owner + key, method)),
  ];
  // The block ends the local's scope, in which it would hide the constructor of the same name.
  return section.isGlobal ? blocks : ["do", ...blocks, "end"];
}

function declareOwner({ name, summary, isClass, isGlobal }: Section): string {
  return `---${summary}\n${isClass ? `---@class ${name}\n` : ""}${isGlobal ? "" : "local "}${name} = {}`;
}

function defineMethod(title: string, method: Method<never>): string {
  if (method.kind !== "simulated") {
    const summary =
      method.kind === "inert" ? "Inert in Vivarium: it does nothing." : "In the game, but not in Vivarium.";
    return `---${summary}\n---@return any ...\nfunction ${title}(...) end`;
  }
  const { summary, parameters, returns } = method;
  return [
    `---${summary}`,
    ...parameters.map(annotateParameter),
    ...(returns === "" ? [] : [`---@return ${returns}`]),
    `function ${title}(${parameters.map(({ name }) => name).join(", ")}) end`,
  ].join("\n");
}

function annotateParameter({ name, type, optional }: Parameter<unknown>): string {
  return `---@param ${name}${optional ? "?" : ""} ${type}`;
}
