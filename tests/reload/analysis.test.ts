import { expect, test } from "vitest";
import { Edit } from "../../runtime/reload/analysis/edit.ts";
import { outlineOf } from "../../runtime/reload/analysis/outline.ts";

test.each([
  ["contained", 'local M = {} for _, k in ipairs({ "a" }) do M[k] = TUNING.X end table.insert(M, 1) return M'],
  ["contained", "Node = Class(BehaviourNode, function() end) function Node:Visit() TUNING.X = 1 end"],
  ["contained", 'local states = {} CommonStates.AddIdle(states) print("loaded", TheNet:GetIsServer())'],
  ["contained", 'local M = {} local function add(into, k) into[k] = 1 end add(M, "a") return setmetatable(M, {})'],
  ["contained", 'rawset(_G, "Loads", 1) Registry = Registry or {} Registry.a = 1'],
  ["reaches out", "TUNING.X = 5"],
  ["reaches out", 'local Combat = require("components/combat") function Combat:Taunt() end'],
  ["reaches out", 'local function set() STRINGS.NAMES.X = "x" end set()'],
  ["reaches out", 'module("mine")'],
  ["accumulates", "TUNING.X = TUNING.X * 2"],
  ["accumulates", 'local C = require("components/combat") local old = C.Foo function C:Foo() old(self) end'],
  ["accumulates", "local old = SpawnPrefab function SpawnPrefab(...) return old(...) end"],
  ["accumulates", "local task = TheWorld:DoPeriodicTask(1, print)"],
  ["accumulates", 'AddModRPCHandler("mod", "name", function() end)'],
  ["accumulates", "table.insert(FOODGROUP.OMNI.types, 1)"],
])("a top level that %s: %s", (verdict, source) => {
  const { reachesOut, accumulates } = outlineOf(Buffer.from(source));
  expect(accumulates ? "accumulates" : reachesOut ? "reaches out" : "contained").toBe(verdict);
});

test("a closure is followed by what it is passed to, and not by its place in the file", () => {
  const listen = (event: string, body: string): string => `inst:ListenForEvent("${event}", function() ${body} end)\n`;
  const edit = (before: string, after: string): Edit => new Edit(Buffer.from(before), Buffer.from(after));
  const inserted = edit(listen("a", "one()"), listen("b", "two()") + listen("a", "three()"));
  expect(inserted.successorOf(1, 1, "")).toBe("\n return function() three() end");
  expect(edit(listen("a", "one()"), listen("b", "two()")).successorOf(1, 1, "")).toBeUndefined();
  expect(edit(listen("a", "one()"), listen("a", "two()") + listen("a", "x()")).successorOf(1, 1, "")).toBeUndefined();
});

test("a top-level local is shared between versions only if its name is unambiguous", () => {
  const source =
    "local a, b, c = 1, 2, 3 function F(b) return function() return a, b end end function G() return b end";
  expect(outlineOf(Buffer.from(source)).locals).toEqual(["a"]);
});
