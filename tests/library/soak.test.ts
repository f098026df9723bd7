import { describe, expect, it, onTestFinished } from "vitest";
import { growth, Soak } from "../../conformance/soak/soak.ts";
import { formatTraceRecord, startTrace } from "../../runtime/trace.ts";
import type { VmName } from "../../runtime/vm/vm.ts";

function start(vm: VmName = "lua51"): Soak {
  const soak = new Soak({ seed: 7, vm });
  onTestFinished(() => soak.world.dispose());
  return soak;
}

function nextPhase({ world }: Soak): void {
  world.evaluate("TheWorld:PushEvent('ms_nextphase')");
}

describe("every documented creature in one world", () => {
  it("lives through each phase, keeps everything in a save, and leaves nothing behind", () => {
    const soak = start();
    for (const saveAt of [0.5, 31, 7.3, 44.9, 18, 26.1]) {
      expect(soak.round(45, saveAt)).toEqual([]);
      nextPhase(soak);
    }
    expect(soak.factsCompared).toBeGreaterThan(3000);
    expect(soak.leftovers()).toEqual([]);
  });

  it("leaves the same trace on both VMs", () => {
    const [fengari, lua51] = (["fengari", "lua51"] as const).map((vm) => {
      const soak = start(vm);
      const drain = startTrace(soak.world);
      soak.stock();
      for (let phase = 0; phase < 3; phase++) {
        soak.world.advance(8);
        nextPhase(soak);
      }
      return drain().map(formatTraceRecord);
    });
    expect(lua51?.length).toBeGreaterThan(1000);
    expect(fengari?.join("\n")).toBe(lua51?.join("\n"));
  });
});

describe("the soak", () => {
  it("notices a timer that is not saved, and a task that outlives its entity", () => {
    const soak = start();
    soak.world.evaluate(`
      require("components/worldsettingstimer").OnSave = nil
      SpawnPrefab("rock1"):ListenForEvent("onremove", function() TheWorld:DoPeriodicTask(1, function() end) end)`);
    expect(soak.round(2, 1)).toContainEqual(expect.stringMatching(/^not kept: .*: timer /));
    expect(soak.leftovers()).toEqual([expect.stringMatching(/^left over: task \(evaluated\):3/)]);
  });

  it("tells steady growth from a rise and fall", () => {
    const counts = [1, 2, 3, 4, 5, 6, 7].map((day) => ({ leak: day, herd: Math.min(day, 5) }));
    expect(growth(counts)).toEqual(["growing: leak (1, 2, 3, 4, 5, 6, 7)"]);
  });
});
