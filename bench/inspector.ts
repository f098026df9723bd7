/** How often the inspector's page repaints a running world, with every entity in view. */
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { BUILT_COMMAND } from "../runtime/package-path.ts";
import { type Figure, type Inputs, round } from "./figure.ts";
import { SCENE } from "./worlds.ts";

const CHROMIUM = [process.env.CHROMIUM_PATH, "/usr/bin/chromium", "/usr/bin/google-chrome"].find(
  (path) => path && existsSync(path),
);
const SECONDS = 10;
/** From the first view, this many presses of "-" bring 200 units into 800 pixels or fewer. */
const ZOOM_STEPS = 8;

const SCENERY = `
  for index = 1, 1800 do
    local inst = SpawnPrefab(({ "evergreen", "grass", "sapling", "rock1" })[index % 4 + 1])
    inst.Transform:SetPosition(math.random() * 200 - 100, 0, math.random() * 200 - 100)
  end`;

/** Runs in the page. The map asks for its context once for each picture, and skips frames in which nothing changed. */
const TIME_PICTURES = `new Promise((resolve) => {
  const canvas = document.querySelector("canvas"), { getContext } = canvas, times = [];
  canvas.getContext = (...args) => (times.push(performance.now()), getContext.apply(canvas, args));
  setTimeout(() => resolve(times), ${SECONDS * 1000});
})`;

async function addressFrom(stderr: NodeJS.ReadableStream): Promise<string> {
  const said: string[] = [];
  for await (const line of createInterface(stderr)) {
    const address = /Inspector: (\S+)/.exec(line)?.[1];
    if (address !== undefined) return address;
    said.push(line);
  }
  throw new Error(`vivarium dev ended:\n${said.join("\n")}`);
}

async function pictureTimes(address: string): Promise<number[]> {
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  try {
    const page = await browser.newPage({ viewport: { width: 1300, height: 1100 } });
    await page.goto(address);
    await page.locator("nav").getByRole("option").first().waitFor();
    for (let step = 0; step < ZOOM_STEPS; step++) await page.locator("canvas").press("-");
    await page.waitForTimeout(3000);
    return await page.evaluate<number[]>(TIME_PICTURES);
  } finally {
    await browser.close();
  }
}

export async function* inspector({ skip }: Inputs): AsyncIterable<Figure> {
  if (CHROMIUM === undefined) return skip("no Chromium: set CHROMIUM_PATH");
  const folder = mkdtempSync(join(tmpdir(), "vivarium-bench-"));
  writeFileSync(join(folder, "scene.lua"), readFileSync(SCENE, "utf8") + SCENERY);
  const args = ["dev", "--vm", "lua51", "--no-browser", "--port", "0", "--script", "scene.lua"];
  const dev = spawn(process.execPath, [BUILT_COMMAND, ...args], { cwd: folder, stdio: ["pipe", "ignore", "pipe"] });
  try {
    const times = await pictureTimes(await addressFrom(dev.stderr));
    const gaps = times.slice(1).map((time, index) => time - (times[index] as number));
    yield {
      work: "the inspector's map with 2000 entities",
      value: times.length / SECONDS,
      unit: "pictures a second",
      target: { atLeast: 30 },
      detail: `the longest wait for one was ${round(Math.max(...gaps))} ms`,
    };
  } finally {
    dev.kill();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
