import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { manifest, packagePath } from "../../runtime/package-path.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";

const CONSUMER = `
import { createWorld, type Entity, ScriptError, type World } from "dst-vivarium";

const world: World = createWorld({ mods: ["garden"] });
const critter: Entity = world.spawn("garden_critter", { x: 3, z: 4 });
const x: number = critter.position.x;
try {
  // @ts-expect-error the types are real ones, not any
  world.spawn(5 as number);
} catch {}
try {
  world.evaluate("error('oops')");
} catch (error) {
  console.log(x, error instanceof ScriptError && error.details.reason);
}
world.dispose();
`;

const run = async (cwd: string, program: string, ...args: string[]) =>
  (await promisify(execFile)(program, args, { cwd, shell: process.platform === "win32" && program === "npm" })).stdout;

/** The project's files as a fresh clone would have them, with any work in progress. */
async function cleanCopy() {
  const copy = temporaryFolder();
  const listed = await run(packagePath(), "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  const files = listed.split("\0").filter((file) => file !== "" && existsSync(packagePath(file)));
  for (const file of files) cpSync(packagePath(file), join(copy, file));
  return copy;
}

const SOURCES = {
  async tarball() {
    const folder = temporaryFolder();
    await run(packagePath(), "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
    return join(folder, readdirSync(folder)[0] as string);
  },
  async "git URL"() {
    const repository = await cleanCopy();
    await run(repository, "git", "init", "--quiet");
    await run(repository, "git", "add", "--all");
    await run(
      repository,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@localhost",
      "commit",
      "--quiet",
      "-m",
      "Test",
    );
    return `git+${pathToFileURL(repository)}`;
  },
};

describe.each(Object.entries(SOURCES))("the package from a %s", (_, source) => {
  it("runs init, check, test and dev, and type-checks a consumer", { timeout: 400_000 }, async () => {
    const folder = temporaryFolder({ "package.json": '{ "private": true }', "consumer.mts": CONSUMER });
    await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await source());
    const main = join(folder, "node_modules", "dst-vivarium", "dist", "bin", "vivarium.js");
    const vivarium = (...args: string[]) => run(folder, process.execPath, main, ...args);

    expect(await run(folder, "npm", "exec", "--no", "--", "vivarium", "--version")).toBe(`${manifest().version}\n`);
    await vivarium("init", "garden");
    expect(JSON.parse(await vivarium("check", "garden", "--json")).findings).toEqual([]);
    expect(await vivarium("test", "garden", "--reporter", "tap")).toMatch(/^ok 4 /m);
    await editWhileRunning(folder, main);

    const tsc = packagePath("node_modules", "typescript", "bin", "tsc");
    await run(folder, process.execPath, tsc, "--strict", "--module", "nodenext", "consumer.mts");
    expect(await run(folder, process.execPath, "consumer.mjs")).toBe("3 oops\n");
  });
});

async function editWhileRunning(folder: string, main: string) {
  writeFileSync(join(folder, "scene.lua"), "SpawnPrefab('garden_critter')");
  const args = [main, "dev", "garden", "--no-browser", "--port", "0", "--script", "scene.lua"];
  const dev = spawn(process.execPath, args, { cwd: folder });
  onTestFinished(() => void dev.kill());
  let output = "";
  for (const stream of [dev.stdout, dev.stderr]) stream.on("data", (text) => (output += text));
  const shown = (pattern: RegExp) => vi.waitUntil(() => pattern.exec(output)?.[0], { timeout: 60_000 });

  const page = await fetch(await shown(/http:\/\/127\.0\.0\.1:\S+(?=\s)/));
  expect(await page.text()).toContain("<title>Vivarium");

  const brain = join(folder, "garden", "scripts", "brains", "garden_critterbrain.lua");
  writeFileSync(brain, readFileSync(brain, "utf8").replace("OnStart()", "OnStart() print('a new' .. ' brain')"));
  await shown(/a new brain/);
  dev.kill();
  await once(dev, "close");
}
