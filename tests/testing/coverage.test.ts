import { expect, it } from "vitest";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { VMS } from "../support/worlds.ts";
import { packrat, read, test } from "./project.ts";

const SIGN = `-- a comment
local function sign(n)
    if n < 0 then
        return "<script>"
    end
    local answer = {
        n,
    }
    return answer
end
return sign
`;

it.each(VMS)("counts lines, those of files that never loaded too, on %s", async (vm) => {
  const folder = temporaryFolder({
    "sign.lua": SIGN,
    "unloaded.lua": "local a = 1\nreturn a\n",
    "broken.lua": "local = 1",
    "spec/helper.lua": "return 1",
    "spec/a_spec.lua": "it('a', function() require('sign')(1) end)",
    "spec/b_spec.lua": "it('b', function() require('sign')(2) end)",
  });
  const { stdout } = await test(folder, "--vm", vm, "--coverage");
  expect(stdout).toMatch(/sign.lua +5\/6 +83.3% +4\nunloaded.lua +0\/2 +0.0% +1-2\nAll +5\/8/);
  expect(stdout).toContain("broken.lua is left out");
  expect(read(folder, "coverage/lcov.info")).toMatch(
    /SF:sign.lua\n[\s\S]*DA:3,2\nDA:4,0\n[\s\S]*SF:unloaded.lua\n[\s\S]*DA:1,0/,
  );
  expect(read(folder, "coverage/sign.lua.html")).toContain("&lt;script&gt;");
});

it("names the branches and the brains that never ran, over all tests", async () => {
  const folder = temporaryFolder({
    ...packrat(),
    "scripts/brains/sparebrain.lua": "return nil",
    "spec/a_spec.lua": `local sim = require("sim")
      it("wanders", function() sim.spawn("packrat") sim.advance(1.5) end)
      it("gathers", function() sim.spawn("packrat") sim.spawn("log", 9, 0) sim.advance(1.5) end)`,
  });
  const { stdout } = await test(folder, "--coverage");
  expect(stdout).toMatch(/modmain.lua +\d+\/\d+/);
  expect(stdout).toContain("packratbrain.lua: 3 of 5 nodes ran\n  never ran: RunAway\n  never ran: Carry Home\n");
  expect(stdout).toContain("sparebrain.lua: no brain from this file ever started");
});
