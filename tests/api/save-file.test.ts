import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mapFromRows } from "../../runtime/engine/map-layouts.ts";
import { InputError } from "../../runtime/index.ts";
import { decodeSave, encodeSave } from "../../runtime/saves/save-file.ts";
import type { SavedWorld } from "../../runtime/saves/saved-world.ts";

const EVERY_BYTE = String.fromCharCode(...Array.from({ length: 256 }, (_, byte) => byte));

const saved: SavedWorld = {
  library: "built-in",
  mods: ["packrat"],
  location: "cave",
  settings: { day: "onlynight" },
  map: mapFromRows(["..~", "f#~"]),
  pieces: { world: EVERY_BYTE },
  storage: new Map([["key", "value"]]),
  written: new Map([["notes.txt", "text"]]),
};
const text = encodeSave(saved);

describe("a save file", () => {
  it("holds every byte of a world", () => {
    expect(decodeSave(text, "save")).toEqual(saved);
  });

  it.each([
    [text.slice(0, -40), "cut short"],
    ["return {}", "not a Vivarium save"],
    ['{"name": "other"}', "not a Vivarium save"],
    ["[".repeat(1e6), "not a Vivarium save"],
    [text.replace('"version":1', '"version":99'), "version 99"],
    [text.replace("onlynight", "onlydusk"), "checksum"],
    [text.replace('"width":4', '"width":1e9'), "world.map.width"],
  ])("refuses a bad one (%#)", (bad, message) => {
    expect(() => decodeSave(bad, "save")).toThrow(message);
  });

  it("gives either the same world or a clear error, however it is damaged", () => {
    const damage = fc.tuple(fc.nat(text.length), fc.nat(20), fc.string({ maxLength: 8 }));
    fc.assert(
      fc.property(damage, ([at, removed, inserted]) => {
        let outcome: unknown;
        try {
          outcome = decodeSave(text.slice(0, at) + inserted + text.slice(at + removed), "save");
        } catch (error) {
          return error instanceof InputError;
        }
        return encodeSave(outcome as SavedWorld) === text;
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
