/** What the page may ask for. */
import * as v from "valibot";

const MOST_SPEED = 1000;

const guid = v.pipe(v.number(), v.safeInteger());
const coordinate = v.pipe(v.number(), v.finite());
const place = { x: coordinate, z: coordinate };

export const CommandShape = v.variant("kind", [
  v.object({ kind: v.literal("pause") }),
  v.object({ kind: v.literal("resume") }),
  v.object({ kind: v.literal("step") }),
  v.object({ kind: v.literal("speed"), speed: v.pipe(v.number(), v.gtValue(0), v.maxValue(MOST_SPEED)) }),
  v.object({ kind: v.literal("lua"), code: v.string() }),
  v.object({ kind: v.literal("spawn"), prefab: v.string(), ...place }),
  v.object({ kind: v.literal("add-player"), character: v.string(), ...place }),
  v.object({ kind: v.literal("teleport"), guid, ...place }),
  v.object({ kind: v.literal("remove"), guid }),
  v.object({ kind: v.literal("select"), guid: v.optional(guid) }),
  v.object({ kind: v.literal("toggle-breakpoint"), on: v.picklist(["node", "event"]), guid, name: v.string() }),
  v.object({ kind: v.literal("rewind"), tick: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) }),
  v.object({ kind: v.literal("save-spec"), title: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(200)) }),
]);

export type Command = v.InferOutput<typeof CommandShape>;
