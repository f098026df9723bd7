import { expect, it } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { read, testAsJson } from "./project.ts";

const manual = read(packagePath("docs"), "testing.md");

it("passes the manual's first spec", async () => {
  const [, spec = ""] = /```lua\n(.*?)```/s.exec(manual) ?? [];
  const { outcomes } = await testAsJson(temporaryFolder({ "spec/rabbit_spec.lua": spec }));
  expect(outcomes).toEqual(["passed: a rabbit runs from a player"]);
});

it("has each field of sim in the manual and in the editor's definitions", async () => {
  const spec = "for name in pairs(require('sim')) do it(name, function() end) end";
  const { tests } = await testAsJson(temporaryFolder({ "a_spec.lua": spec }), "--list");
  const names = tests.map(({ name }) => name).sort();
  const namedIn = (text: string, pattern: RegExp) => [...new Set(text.match(pattern))].sort();
  const definitions = read(packagePath("assets", "definitions"), "spec.lua");
  expect(namedIn(manual, /(?<=`sim\.)\w+/g)).toEqual(names);
  expect(namedIn(definitions, /(?<=^function sim\.|^---@class Sim\n---@field )\w+/gm)).toEqual(names);
});
