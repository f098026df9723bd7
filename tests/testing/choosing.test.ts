import { expect, it } from "vitest";
import { findSpecs } from "../../runtime/testing/discovery.ts";
import { displayPath } from "../../runtime/testing/display-path.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { test, testAsJson } from "./project.ts";

const TAGGED = `
describe("fruit #food", function()
  it("apple #red", function() end)
  it("cherry #reddish", function() end)
end)
it("brick #red #slow", function() print("ran") end)
pending("later")`;

async function found(tree: Record<string, string>, ...paths: string[]): Promise<string[]> {
  const folder = temporaryFolder(tree);
  return (await findSpecs(paths, folder)).map(({ path }) => displayPath(path, folder));
}

it("finds specs in a fixed order, outside hidden folders and packages", async () => {
  const names = ["b_spec.lua", "a/z_spec.lua", "a/helper.lua", ".git/x_spec.lua", "node_modules/m/x_spec.lua"];
  expect(await found(Object.fromEntries(names.map((name) => [name, ""])))).toEqual(["a/z_spec.lua", "b_spec.lua"]);
});

it("follows the ROOT and patterns of a .busted file", async () => {
  const busted = 'return { default = { ROOT = { ("T"):lower() }, pattern = "^test_", ["exclude-pattern"] = "old" } }';
  const tree = { ".busted": busted, "t/test_a.lua": "", "t/test_old.lua": "", "t/b_spec.lua": "", "test_c.lua": "" };
  expect(await found(tree)).toEqual(["t/test_a.lua"]);
  expect(await found(tree, "test_c.lua")).toEqual(["test_c.lua"]);
});

it.each([
  [{ "a.lua": "" }, [], "Found no specs"],
  [{ "a_spec.lua": "" }, ["nowhere"], "There is no file or folder nowhere"],
  [{ "a_spec.lua": "", ".busted": "return {" }, [], ".busted: unexpected symbol"],
  [{ "a_spec.lua": "", ".busted": "return 1" }, [], "must return a table"],
])("refuses %j", async (tree, paths, message) => {
  await expect(found(tree, ...paths)).rejects.toThrow(message);
});

it.each([
  [["--tags", "red", "--exclude-tags", "slow"], ["passed: fruit #food apple #red"]],
  [["--filter", "^fruit.*c%a+y"], ["passed: fruit #food cherry #reddish"]],
  [
    ["--filter-out", "fruit", "--list"],
    ["listed: brick #red #slow", "pending: later"],
  ],
])("chooses tests by %j", async (args, expected) => {
  const { outcomes, files } = await testAsJson(temporaryFolder({ "a_spec.lua": TAGGED }), ...args);
  expect(outcomes).toEqual(expected);
  expect(files[0]?.output).toEqual([]);
});

it.each([
  [["--filter", "nothing"], "Found no tests"],
  [["--filter", "[a"], "is not a Lua pattern"],
  [["--shard", "3/2"], "like 2/4"],
  [["--reporter", "xml"], "There is no reporter"],
])("exits with 2 for %j", async (args, message) => {
  const { code, stderr } = await test(temporaryFolder({ "a_spec.lua": TAGGED }), ...args);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

it("takes a helper, a path, tags and hooks from the chosen task of .busted", async () => {
  const folder = temporaryFolder({
    ".busted": `return { _all = { lpath = "lib/?.lua", helper = "spec/helper" }, ci = { ["exclude-tags"] = "slow" } }`,
    "lib/answer.lua": "return debug.getinfo(1, 'S').source",
    "spec/helper.lua": `local busted = require("busted")
      busted.before_each(function() _G.HOOKED = true end)
      busted.subscribe({ "test", "end" }, function(test, _, status) print(test.name, status) end)`,
    "spec/a_spec.lua": `it("loads", function() assert.equal("@lib/answer.lua", HOOKED and require("answer")) end)
      it("#slow", error)`,
  });
  const { outcomes, files } = await testAsJson(folder, "--run", "ci");
  expect(outcomes).toEqual(["passed: loads"]);
  expect(files[0]?.output).toEqual(["loads\tsuccess"]);
});

it("shuffles each repeat, and repeats an order from its seed", async () => {
  const folder = temporaryFolder({ "a_spec.lua": "for i = 10, 29 do it(i, function() end) end" });
  const first = await testAsJson(folder, "--shuffle", "--repeat", "2");
  const again = await testAsJson(folder, "--shuffle-seed", String(first.report.shuffleSeed), "--vm", "fengari");
  const [one, two] = [first.outcomes.slice(0, 20), first.outcomes.slice(20)];
  expect(again.outcomes).toEqual(one);
  expect(one).not.toEqual(two);
  expect(one.toSorted()).toEqual(two.toSorted());
});

it("gives each file to one shard, and keeps files in order though the first ends last", async () => {
  const spec = (work: number) => `it("t", function() for _ = 1, ${work} do end end)`;
  const folder = temporaryFolder({ "a_spec.lua": spec(2e7), "b_spec.lua": spec(1), "c_spec.lua": spec(1) });
  const names = async (...args: string[]) => (await testAsJson(folder, ...args)).files.map(({ file }) => file);
  expect(await names("--shard", "1/2", "--workers", "2")).toEqual(["a_spec.lua", "c_spec.lua"]);
  expect(await names("--shard", "2/2")).toEqual(["b_spec.lua"]);
});
