import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { startVivarium } from "../support/cli.ts";
import { QUICK } from "./project.ts";

it("reruns only the files that a change can affect", async () => {
  const folder = temporaryFolder({
    "modinfo.lua": "name = 'w' api_version = 10 dst_compatible = true",
    "modmain.lua": "GLOBAL.TUNING.WATCHED = 1",
    "scripts/answer.lua": "return 1",
    "spec/plain_spec.lua": "it('p', function() assert.equal(1, require('answer')) end)",
    "spec/missing_spec.lua": "it('m', function() require('late') end)",
    "spec/world_spec.lua": "require('sim') it('w', function() assert.equal(1, TUNING.WATCHED) end)",
  });
  const child = startVivarium([...QUICK, "--watch"], folder);
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (output += text));

  async function nextRun(): Promise<string[]> {
    while (!/passed.* in \d+ files?/.test(output)) await once(child.stdout, "data");
    const lines = output.match(/^[✓✗] \S+/gm) ?? [];
    output = "";
    return [...lines];
  }
  function change(file: string, contents: string): Promise<string[]> {
    writeFileSync(join(folder, file), contents);
    return nextRun();
  }

  expect(await nextRun()).toHaveLength(3);
  expect(await change("scripts/answer.lua", "return 2")).toEqual(["✗ spec/plain_spec.lua"]);
  expect(await change("modmain.lua", "GLOBAL.TUNING.WATCHED = 2")).toEqual(["✗ spec/world_spec.lua"]);
  expect(await change("scripts/late.lua", "")).toEqual(["✓ spec/missing_spec.lua"]);
  expect(await change("spec/new_spec.lua", "it('n', function() end)")).toEqual(["✓ spec/new_spec.lua"]);
});
