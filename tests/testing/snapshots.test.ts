import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { InputError } from "../../runtime/input-error.ts";
import { terminalSafe } from "../../runtime/terminal-safe.ts";
import { describeDivergence } from "../../runtime/testing/snapshots/divergence.ts";
import * as file from "../../runtime/testing/snapshots/snapshot-file.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { BRAIN, packrat, read, test } from "./project.ts";

const STORED = "spec/__snapshots__/a_spec.snap";

afterEach(() => vi.unstubAllEnvs());

it("records, fails on a changed brain with the branch's name, and updates", async () => {
  const folder = temporaryFolder({
    ...packrat(),
    "spec/a_spec.lua": `local sim = require("sim")
      it("scene", function()
        local trace = sim.trace(sim.spawn("packrat"), sim.spawn("log", 6, 0))
        sim.advance(2)
        assert.matches_snapshot(trace)
      end)
      it("tree", function()
        local rat = sim.spawn("packrat")
        sim.tick(2)
        assert.matches_snapshot(sim.tree(rat))
      end)`,
  });
  vi.stubEnv("CI", "true");
  expect((await test(folder)).stdout).toMatch(/has not been recorded[\s\S]*2 failed/);
  expect(existsSync(join(folder, STORED))).toBe(false);

  vi.stubEnv("CI", "");
  expect((await test(folder, "--seeds", "2")).stdout).toContain("Wrote 2 snapshots.\n4 passed");
  const recorded = read(folder, STORED);

  writeFileSync(join(folder, BRAIN), read(folder, BRAIN).replace('DoAction(inst, Gather, "Gather"),', ""));
  const { code, stdout } = await test(folder);
  expect(code).toBe(1);
  expect(stdout).toMatch(/at [\d.]+ s packrat#1 ran Wander, expected Gather/);
  expect(stdout).toContain("The tree lacks Priority > Gather.");
  expect(read(folder, STORED)).toBe(recorded);

  expect((await test(folder, "--update")).code).toBe(0);
  expect(read(folder, STORED)).not.toContain("Gather");
});

it("removes an unused snapshot only when the whole file has run", async () => {
  const folder = temporaryFolder({
    "spec/a_spec.lua": `it("a", function() assert.matches_snapshot({ 1, b = { c = "x\\ny" } }) end)`,
    [STORED]: "Vivarium snapshots, format 1\n\n## gone\n  1\n",
  });
  await test(folder, "--update", "--filter", "a");
  expect(read(folder, STORED)).toContain("## gone");
  await test(folder, "--update");
  expect(read(folder, STORED)).toBe(
    'Vivarium snapshots, format 1\n\n## a\n  {\n    [1] = 1\n    b = {\n      c = "x\\ny"\n    }\n  }\n',
  );
});

it("refuses two snapshots of one name", async () => {
  const folder = temporaryFolder({
    "a_spec.lua": "for n = 1, 2 do it('a', function() assert.matches_snapshot(n) end) end",
  });
  expect((await test(folder, "--update")).stdout).toContain('Two snapshots are named "a"');
});

describe("the file", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("## x", " [seed 1]", "\n\n", "\r", "\u2028"));
  const pieces = fc.array(text, { maxLength: 4 }).map((parts) => parts.join(""));

  it("gives back whatever was written, also after its line ends change", () => {
    const path = join(temporaryFolder(), "a.snap");
    const lines = pieces.map((body) => file.tidyLines(terminalSafe(body).split("\n")));
    const snapshot = fc.record({ seed: fc.option(fc.integer(), { nil: undefined }), lines });
    fc.assert(
      fc.property(fc.array(fc.tuple(pieces.map(file.snapshotName), snapshot), { minLength: 1 }), (entries) => {
        const snapshots = new Map(entries.map(([name, one]) => [name, { ...one }]));
        file.writeSnapshots(path, snapshots);
        writeFileSync(path, read("", path).replaceAll("\n", "\r\n"));
        expect(file.readSnapshots(path)).toEqual(snapshots);
      }),
    );
  });

  it("is read or refused in one line, whatever its bytes", () => {
    const path = join(temporaryFolder(), "a.snap");
    const header = fc.constantFrom("", "Vivarium snapshots, format 1\n", "Vivarium snapshots, format 1\n## a\n  ");
    fc.assert(
      fc.property(header, pieces, fc.uint8Array(), (start, middle, bytes) => {
        writeFileSync(path, Buffer.concat([Buffer.from(start + middle), bytes]));
        try {
          expect(file.readSnapshots(path)).toBeInstanceOf(Map);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    ["Vivarium snapshots, format 2\n", "needs a newer Vivarium"],
    ["Vivarium snapshots, format 1\n\n## a\n<<<<<<< HEAD\n", "a.snap:4: "],
  ])("refuses %j", (contents, message) => {
    expect(() => file.readSnapshots(join(temporaryFolder({ "a.snap": contents }), "a.snap"))).toThrow(message);
  });
});

it.each([
  [
    ["4.20 pig#2 branch Chase"],
    ["4.20 pig#2 state walk", "4.20 pig#2 branch Wander"],
    "4.2 s pig#2 ran Wander, expected Chase",
  ],
  [["1.00 pig#1 position 1.0 0.0"], ["1.00 pig#1 position 2.0 0.0"], "1 s pig#1 was at 2.0 0.0, expected 1.0 0.0"],
  [["1.00 pig#1 event death"], [], "at 1 s nothing happened, but in the snapshot pig#1 got the event death"],
  [["3.00 pig#1 remove"], ["2.00 pig#1 state hit"], "at 2 s pig#1 entered the state hit, which the snapshot lacks"],
])("words the divergence of %j from %j", (expected, actual, sentence) => {
  expect(describeDivergence("trace", expected, actual)).toContain(sentence);
});
