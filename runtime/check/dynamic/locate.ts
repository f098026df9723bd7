import type { ScriptErrorDetails, SourceLocation } from "../../errors/script-error.ts";
import { toText } from "../../vm/bytes.ts";
import { LuaSyntaxError } from "../../vm/errors.ts";
import type { LuaData } from "../../vm/vm.ts";
import { type Place, placeKey } from "../findings.ts";
import { calleeName, definedName, type Node, nodesIn, pathTo } from "../source/walk.ts";
import type { Inquiry } from "./inquiry.ts";

export const RECURSION = /stack overflow|stack limit exceeded/;

/** A `Site` of lua/host/check/sites.lua. */
export function placeOfSite(site: LuaData): Place | undefined {
  const { source, line } = (site ?? {}) as { source?: string; line?: number };
  const [, mod, file] = /^\.\.\/mods\/([^/]+)\/(.+)$/.exec(toText(source ?? "")) ?? [];
  return mod && file ? { mod, file, line: Math.max(1, line ?? 1) } : undefined;
}

export function placeOf(location: SourceLocation | undefined): Place | undefined {
  return location?.mod === undefined ? undefined : { mod: location.mod, file: location.file, line: location.line };
}

/** The line of a mod to answer for a failure, if one was running. */
export function blamedLine(
  inquiry: Inquiry,
  { reason, location, traceback, hitLimit }: ScriptErrorDetails,
): Place | undefined {
  const frames = traceback.flatMap((frame) => placeOf(frame) ?? []);
  if (RECURSION.test(reason)) return mostRepeated(frames) ?? placeOf(location);
  if (hitLimit) return frames.map((frame) => enclosingLoop(inquiry, frame)).find(Boolean) ?? placeOf(location);
  return placeOf(location);
}

/** The stack may run out in any helper; the cycle is made of the lines that repeat. Of those, the last in its file. */
function mostRepeated(frames: readonly Place[]): Place | undefined {
  const counts = new Map<string, number>();
  for (const frame of frames) counts.set(placeKey(frame), (counts.get(placeKey(frame)) ?? 0) + 1);
  const most = Math.max(...counts.values());
  const cycle = frames.filter((frame) => (counts.get(placeKey(frame)) ?? 0) >= Math.max(most - 1, Math.min(most, 2)));
  return cycle.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line).at(-1);
}

/** A limit stops an endless loop at any of its lines, so the loop itself is named, or the tail call that makes one. */
function enclosingLoop(inquiry: Inquiry, frame: Place): Place | undefined {
  const tree = inquiry.mod(frame.mod).parse(frame.file);
  const path = tree instanceof LuaSyntaxError ? [] : pathTo(tree, frame.line);
  const inFunction = path.slice(path.findLastIndex(({ kind }) => kind === "function") + 1);
  const owner = path.findLast((node) => definedName(node));
  const recurs = (node: Node) =>
    node.kind === "return" && node.values.some((value) => owner && calleeName(value) === definedName(owner));
  const loop =
    inFunction.find(({ kind }) => kind === "while" || kind === "repeat") ??
    [...nodesIn(owner ? [owner] : [])].find(recurs);
  return loop && { ...frame, line: loop.line };
}
