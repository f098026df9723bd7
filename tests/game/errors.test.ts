import { expect, it } from "vitest";
import type { Tree } from "../files/temporary-folder.ts";
import { testWorld } from "../support/worlds.ts";
import { describeWithGame, GAME, probeMod } from "./support.ts";

const FAULTS: Record<string, [files: Tree, report: RegExp]> = {
  "modmain.lua": [{ "modmain.lua": "\nerror('early')" }, /^probe\/modmain.lua:2: early/],
  "a file that does not compile": [{ "modmain.lua": "\n\nif then" }, /^probe\/modmain.lua:3: unexpected symbol/],
  "a hook": [{ "modmain.lua": "AddSimPostInit(function()\nerror('hooked') end)" }, /^probe\/modmain.lua:2: hooked/],
  "a thread": [
    { "modmain.lua": "AddSimPostInit(function() GLOBAL.TheWorld:StartThread(function()\nerror('late') end) end)" },
    /^probe\/modmain.lua:2: late/,
  ],
  "a missing asset": [
    { "modmain.lua": 'Assets = {\nAsset("ANIM", "anim/pig_build.zip"),\nAsset("ANIM", "anim/probe_art.zip") }' },
    /^probe\/modmain.lua:3: the asset anim\/probe_art.zip is missing/,
  ],
  "a mod that the game passes over": [{ "modinfo.lua": "dst_compatible = false" }, /dst_compatible is false/],
};

describeWithGame("what the game would log or show, and carry on from, fails the run", () => {
  it.each(Object.entries(FAULTS))("%s", (_, [files, report]) => {
    const withError = { ...files, "modmain.lua": `local error = GLOBAL.error ${files["modmain.lua"] ?? ""}` };
    expect(() => testWorld({ game: GAME, mods: [probeMod(withError)] }).advance(1)).toThrow(report);
  });
});
