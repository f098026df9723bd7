/** A session, written as a spec. */
import type { Session } from "../../dev/session.ts";
import { TICKS_PER_SECOND } from "../../engine/clock.ts";
import { readTextFile } from "../../files/read-text-file.ts";
import { toText } from "../../vm/bytes.ts";
import { type EntityName, nameOf } from "./entity-name.ts";
import type { Deed } from "./history.ts";

interface Facts {
  readonly state?: string;
  readonly branch: readonly string[];
  readonly health?: number;
}

const MOST_SUBJECTS = 5;

/** `expectations` are lines for the end of the test, beside its snapshot. */
export function specText(
  title: string,
  steps: readonly string[],
  world: string,
  expectations: readonly string[],
): string {
  const body = ["local trace = sim.trace()", "", ...steps, "", ...expectations, "assert.matches_snapshot(trace)"];
  const indented = body.map((line) => line && `    ${line}`);
  return ['local sim = require("sim")', "", world, "", `it(${quoted(title)}, function()`, ...indented, "end)", ""].join(
    "\n",
  );
}

export function worldLine({ world }: Session): string {
  const config = (world.options.config ?? []).map(({ mod, key, value }) => {
    const name = mod === undefined ? key : `${mod}.${key}`;
    return `[${quoted(name)}] = ${typeof value === "string" ? quoted(value) : value}`;
  });
  const fields = [
    `seed = ${world.engine.seed}`,
    ...(world.location === "forest" ? [] : [`location = ${quoted(world.location)}`]),
    ...(config.length === 0 ? [] : [`config = { ${config.join(", ")} }`]),
  ];
  return `sim.world({ ${fields.join(", ")} })`;
}

export function stepLines({ options, tick }: Session, deeds: readonly Deed[]): string[] {
  const lines = [
    ...(options.player === undefined ? [] : [`sim.add_player(${quoted(options.player)}, 0, 0)`]),
    ...(options.script === undefined ? [] : [consoleCall(readTextFile(options.script))]),
  ];
  // A selection shows only through the console.
  const usesConsole = deeds.some(({ input }) => input.kind === "lua");
  let now = 0;
  for (const deed of deeds.filter(({ input }) => usesConsole || input.kind !== "select")) {
    const line = deedLine(deed);
    if (line === undefined) continue;
    lines.push(...waitLines(deed.tick - now), line);
    now = deed.tick;
  }
  return [...lines, ...waitLines(tick - now)];
}

/** What is true now of the selected entity, and of those that the user made. */
export function expectationLines({ world, selected }: Session, deeds: readonly Deed[]): string[] {
  const guids = new Set([selected, ...deeds.map(({ outcome }) => outcome.guid)]);
  const living = [...guids].filter(
    (guid): guid is number => guid !== undefined && !!world.engine.entities.get(guid)?.valid,
  );
  return living.slice(0, MOST_SUBJECTS).flatMap((guid) => {
    const name = nameOf(world.engine, guid);
    if (name === undefined) return [];
    const { state, branch, health } = world.askHost("inspector/probe", "facts", guid) as unknown as Facts;
    const [entity, leaf] = [found(name), branch.at(-1)];
    return [
      ...(leaf === undefined ? [] : [`assert.running(${entity}, ${quoted(toText(leaf))})`]),
      ...(state === undefined ? [] : [`assert.in_state(${entity}, ${quoted(toText(state))})`]),
      ...(health === undefined
        ? []
        : [`assert.near(${Number(health.toFixed(2))}, ${entity}.components.health.currenthealth, 0.01)`]),
    ];
  });
}

function deedLine({ input, subject, error }: Deed): string | undefined {
  // A line of Lua may have had effects before it failed.
  if (input.kind === "lua") return error ? `pcall(sim.console, ${longString(input.code)})` : consoleCall(input.code);
  if (error) return undefined;
  switch (input.kind) {
    case "spawn":
      return `sim.spawn(${quoted(input.prefab)}, ${input.x}, ${input.z})`;
    case "add-player":
      return `sim.add_player(${quoted(input.character)}, ${input.x}, ${input.z})`;
    case "teleport":
      return subject && `sim.teleport(${found(subject)}, ${input.x}, ${input.z})`;
    case "remove":
      return subject && (subject.isPlayer ? `sim.remove_player(${found(subject)})` : `${found(subject)}:Remove()`);
    case "select":
      return `SetDebugEntity(${subject ? found(subject) : "nil"})`;
  }
}

function waitLines(ticks: number): string[] {
  if (ticks === 0) return [];
  // Three ticks are a tenth of a second; any other count has no short decimal.
  return [ticks % 3 === 0 ? `sim.advance(${ticks / TICKS_PER_SECOND})` : `sim.tick(${ticks})`];
}

function found({ prefab, place }: EntityName): string {
  return `sim.find(${quoted(toText(prefab))})[${place}]`;
}

function consoleCall(code: string): string {
  return `sim.console(${longString(code)})`;
}

/** Lua 5.1 refuses `[[` inside a long string of level 0, as well as its closing brackets. */
function longString(text: string): string {
  let level = text.includes("[[") ? "=" : "";
  while (`${text}]`.includes(`]${level}]`)) level += "=";
  return `[${level}[${text.includes("\n") ? "\n" : ""}${text}]${level}]`;
}

function quoted(text: string): string {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -\uffff]/g, (control) => `\\${String(control.charCodeAt(0)).padStart(3, "0")}`);
  return `"${escaped}"`;
}
