import { expect, test } from "vitest";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";
import { check, MODINFO, mod, modOfPrefabs, stages } from "./support.ts";

test("the report quotes the line, and neither prints nor control bytes reach it", async () => {
  const folder = temporaryFolder(mod("my mod", { "modmain.lua": 'print("chatter")\nGLOBAL.error("\\27[2Jboom")' }));
  const { code, stdout, stderr } = await vivarium(["check", "my mod", ...stages("load")], folder);
  expect(stdout).toContain("my mod/modmain.lua:2: error [crash]");
  expect(stdout).toContain("\\x1b[2Jboom");
  expect(stdout).toContain('2 | GLOBAL.error("\\27[2Jboom")');
  expect(stdout).toContain('vivarium check "my mod" --stage load');
  expect(stdout).toContain("Add --game");
  expect(stdout).not.toContain("chatter");
  expect({ code, stderr }).toEqual({ code: 1, stderr: "" });
});

test("the cap on option values is reported, and spares each option's first value", async () => {
  const choices = "options = { { data = 1 }, { data = 2 }, { data = 3 } }, default = 1";
  const folder = temporaryFolder(
    mod("options", {
      "modinfo.lua": `${MODINFO} configuration_options = { { name = "a", ${choices} }, { name = "b", ${choices} } }`,
      "modmain.lua": 'GLOBAL.assert(GetModConfigData("b") ~= 2)',
    }),
  );
  const report = await check(["options", ...stages("load"), "--max-option-values", "2"], folder);
  expect(report.seen).toEqual(["options/modmain.lua:1 error config"]);
  expect(report.stages[1]).toMatchObject({ status: "partial", notes: [expect.stringContaining("2 of 4")] });
});

test("a stage that runs out of its budget says so", async () => {
  const folder = temporaryFolder(modOfPrefabs("slow", { pebble: "" }));
  const { stdout } = await vivarium(["check", "slow", "--json", ...stages("spawn"), "--budget", "1e-9"], folder);
  expect(JSON.parse(stdout).stages[2]).toMatchObject({
    status: "partial",
    notes: [expect.stringContaining("--budget")],
  });
});

test.for([
  [[], "There is no mod to check"],
  [["nowhere"], "There is no folder"],
  [["sample", "--config", "absent=1"], 'no option "absent"'],
  [["sample", "--game", "nowhere"], "nowhere"],
  [["sample", "--stage", "spawn", "--prefab", "absent"], 'no prefab "absent"'],
] as const)("bad usage %j is one line and exit code 2", async ([args, message]) => {
  const { code, stdout, stderr } = await vivarium(["check", ...args], temporaryFolder(mod("sample", {})));
  expect(stderr).toContain(message);
  expect({ code, stdout, lines: stderr.trim().split("\n").length }).toEqual({ code: 2, stdout: "", lines: 1 });
});
