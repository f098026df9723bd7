import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { vivarium } from "../support/cli.ts";
import { VMS } from "../support/worlds.ts";
import { connect, PATIENT, startDev } from "./live.ts";

const GAME = process.env.DST_SCRIPTS;

async function busyScene(...flags: string[]) {
  const dev = await startDev(...flags);
  const page = await connect(dev);
  await page.send({ kind: "spawn", prefab: "log", x: 2, z: 3.5 });
  await page.send({ kind: "add-player", character: "wilson", x: 20, z: 0 });
  const { scene, status } = await page.runPast(page.heard.status.tick + 10);
  const guidOf = (name: string) => scene.markers.find(({ prefab }) => prefab === name)?.guid as number;
  await page.send({ kind: "teleport", guid: guidOf("wilson"), x: -6, z: 4 });
  await page.send({ kind: "select", guid: guidOf("packrat") });
  await page.send({ kind: "lua", code: "c_sel().components.health:DoDelta(-({ 7 })[({ 1 })[1]])" });
  await page.send({ kind: "lua", code: "nothing.here = 1" });
  await page.runPast(status.tick + 10);
  return { dev, page, guidOf };
}

describe.each(VMS)("the inspector's history on %s", (vm) => {
  it("rewinds to just what was there, from a snapshot or from the seed", async () => {
    const { dev, page, guidOf } = await busyScene("--vm", vm);
    const then = await page.sync();
    const rewind = async () => {
      await page.send({ kind: "step" });
      await page.send({ kind: "remove", guid: guidOf("log") });
      await page.runPast(then.status.tick + 60);
      await page.send({ kind: "rewind", tick: then.status.tick });
      const now = await page.sync();
      expect([now.status.tick, now.status.paused]).toEqual([then.status.tick, true]);
      expect(now.scene.markers).toEqual(then.scene.markers);
      expect(now.scene.selected?.components).toEqual(then.scene.selected?.components);
    };
    await rewind();

    // A reload drops the snapshots.
    const file = join(dev.folder, "packrat/scripts/components/hoarder.lua");
    writeFileSync(file, `-- edited\n${readFileSync(file, "utf8")}`);
    await expect.poll(() => page.heard.log.some(({ kind }) => kind === "reload"), PATIENT).toBe(true);
    await rewind();
    await expect(page.send({ kind: "rewind", tick: 10 ** 6 })).rejects.toThrow("has not come yet");
  });

  it("saves a spec that passes, and fails once the brain changes", async () => {
    const { dev, page } = await busyScene("--vm", vm, "--seed", "5", "--config", "capacity=1");
    await page.send({ kind: "save-spec", title: 'flees "../home"' });
    const path = join("packrat", "spec", "flees_home_spec.lua");
    expect((await page.sync()).log).toContainEqual(
      expect.objectContaining({ kind: "note", text: expect.stringContaining(path) }),
    );
    expect(readFileSync(join(dev.folder, path), "utf8")).toContain('assert.near(33, sim.find("packrat")[1]');
    const passed = await vivarium(["test", path], dev.folder);
    expect(passed.code, passed.stdout).toBe(0);

    const brain = join(dev.folder, "packrat/scripts/brains/packratbrain.lua");
    writeFileSync(brain, readFileSync(brain, "utf8").replace(/ *RunAway\(.*\n/, ""));
    expect((await vivarium(["test", path], dev.folder)).code).toBe(1);
  });
});

it("rewinds out of an error in a tick", async () => {
  const page = await connect(await startDev());
  const { tick } = (await page.runPast(3)).status;
  await page.send({ kind: "lua", code: "TheWorld:DoTaskInTime(0.2, function() error('oops') end)" });
  await page.send({ kind: "resume" });
  await expect.poll(() => page.heard.status.failure, PATIENT).toContain("oops");
  await page.send({ kind: "rewind", tick: tick - 1 });
  expect((await page.runPast(tick + 30)).status.failure).toBeUndefined();
});

it.skipIf(!GAME)("rewinds and saves a spec on the game's scripts", async () => {
  const { page } = await busyScene("--game", GAME as string);
  const { status, scene } = await page.sync();
  expect(scene.selected?.tree?.children.map(({ label }) => label)).toContain("Carry Home");
  await page.runPast(status.tick + 30);
  await page.send({ kind: "rewind", tick: status.tick });
  await page.send({ kind: "save-spec", title: "flees" });
  const { log } = await page.sync();
  expect(log.find(({ text }) => text.startsWith("Saved"))?.kind).toMatch(/note|warning/);
});
