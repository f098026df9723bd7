import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { PATIENT, startDev } from "./live.ts";

const CHROMIUM = [process.env.CHROMIUM_PATH, "/usr/bin/chromium", "/usr/bin/google-chrome"].find(
  (path) => path && existsSync(path),
);
const PIXELS_PER_UNIT = 18;
const PLAYER_BLUE = [0x17, 0x66, 0xc4];

let browser: Browser;

async function openPage(...flags: string[]) {
  const dev = await startDev(...flags);
  const page = await browser.newPage({ viewport: { width: 1300, height: 900 } });
  page.setDefaultTimeout(PATIENT.timeout);
  const problems: string[] = [];
  page.on("pageerror", ({ message }) => problems.push(message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith(dev.url.origin) || problems.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(dev.url.href);
  await page.getByRole("option", { name: "packrat" }).waitFor();
  return { dev, page };
}

async function lua(page: Page, code: string) {
  await page.getByRole("textbox", { name: "Lua" }).fill(code);
  await page.keyboard.press("Enter");
}

const logged = (page: Page, text: string | RegExp) => page.getByRole("log").getByText(text).first().waitFor();

/** The colour on the map at a place, while the view is as it starts. */
const colourAt = (page: Page, x: number, z: number) =>
  page.locator("canvas").evaluate(
    (canvas: HTMLCanvasElement, [left, top]) => [
      ...canvas
        .getContext("2d")
        .getImageData(canvas.width / 2 + left, canvas.height / 2 + top, 1, 1)
        .data.slice(0, 3),
    ],
    [x * PIXELS_PER_UNIT, z * PIXELS_PER_UNIT],
  );

describe.skipIf(!CHROMIUM)("the inspector's page", () => {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser.close());

  it("draws the world, and lets the pointer drag, spawn, pan and zoom", async () => {
    const { page } = await openPage("--player", "wilson");
    await page.getByRole("button", { name: "Pause", exact: true }).click();
    await expect.poll(() => colourAt(page, 0, 0), PATIENT).toEqual(PLAYER_BLUE);
    const box = await page.locator("canvas").boundingBox();
    const at = (x: number, z: number) =>
      [box.x + box.width / 2 + x * PIXELS_PER_UNIT, box.y + box.height / 2 + z * PIXELS_PER_UNIT] as const;
    const drag = async (from: readonly [number, number], to: readonly [number, number]) => {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 3 });
      await page.mouse.up();
    };

    const selectedNear = (x: number, z: number) =>
      expect
        .poll(
          async () =>
            /at (\S+), (\S+)/
              .exec(await page.locator("aside").innerText())
              ?.slice(1)
              .map(Number),
          PATIENT,
        )
        .toEqual([expect.closeTo(x, 0), expect.closeTo(z, 0)]);

    await drag(at(0, 0), at(10, -5));
    await selectedNear(10, -5);

    await page.getByRole("combobox", { name: "Prefab to spawn" }).fill("log");
    await page.mouse.dblclick(...at(15, 10));
    await page.locator("nav").getByRole("option", { name: "log" }).click();
    await selectedNear(15, 10);

    await drag(at(18, -12), at(10, -12));
    await expect.poll(() => colourAt(page, 2, -5), PATIENT).toEqual(PLAYER_BLUE);
    expect(await colourAt(page, 2.6, -4.4)).not.toEqual(PLAYER_BLUE);
    await page.mouse.move(...at(2, -5));
    for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, -100);
    await expect.poll(() => colourAt(page, 2.6, -4.4), PATIENT).toEqual(PLAYER_BLUE);

    const brightness = async () => (await colourAt(page, 15, -11))[1];
    const byDay = await brightness();
    await lua(page, "TheWorld:PushEvent('ms_setphase', 'night')");
    await page.getByRole("button", { name: "Resume" }).click();
    await expect.poll(brightness, PATIENT).toBeLessThan(byDay / 2);
  });

  it("works by keyboard: selects, folds the tree, pauses on a node and on an event, and steps", async () => {
    const { page } = await openPage();
    const { keyboard } = page;
    const paused = () => page.getByRole("button", { name: "Resume" }).waitFor();
    await keyboard.type("/pack\n");
    await page.getByRole("treeitem", { name: /Wander.*running/ }).waitFor();
    expect(await page.getByRole("treeitem", { name: "Gather" }).getAttribute("title")).toBe(
      "packrat/scripts/brains/packratbrain.lua:10",
    );

    for (const key of ["Escape", "t", "ArrowLeft"]) await keyboard.press(key);
    await expect.poll(() => page.getByRole("treeitem").count(), PATIENT).toBe(1);
    await keyboard.press("ArrowRight");
    await page.getByRole("treeitem", { name: "Gather" }).waitFor();
    for (const key of ["ArrowDown", "ArrowDown", "b", "c"]) await keyboard.press(key);
    await keyboard.type("SpawnPrefab('log')\n");
    await logged(page, /Paused: packrat #\d+ started Gather/);
    await paused();

    const tick = () => page.locator("header time").getAttribute("title");
    const before = Number((await tick()).split(" ")[1]);
    for (const key of ["Escape", "."]) await keyboard.press(key);
    await expect.poll(tick, PATIENT).toBe(`Tick ${before + 1}`);

    await page.getByRole("textbox", { name: "Pause on an event" }).fill("hoarded");
    for (const key of ["Enter", "Escape", "p"]) await keyboard.press(key);
    await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
    await logged(page, /Paused: packrat #\d+ got the event hoarded/);
    await page.getByText("hoarded count = 1").waitFor();
    await page.locator("summary", { hasText: "hoarder" }).click();
    await expect.poll(() => page.locator("dt:text-is('delivered') + dd").textContent(), PATIENT).toBe("1");

    await page.getByRole("slider").press("Home");
    await page.getByRole("button", { name: "Rewind to 0:00.0" }).click();
    await expect.poll(tick, PATIENT).toBe("Tick 0");
    await page.getByRole("button", { name: "Save as spec" }).click();
    await keyboard.type("starts\n");
    await logged(page, "starts_spec.lua");
  });

  it("shows reloads and errors, keeps a mod's words as text, and has a dark theme", async () => {
    const { dev, page } = await openPage();
    const markup = "<img src=x onerror=alert(1)>";
    await lua(
      page,
      `local rat = c_find('packrat') rat.name = '${markup}' rat:AddTag(rat.name) print(rat.name) c_select(rat)`,
    );
    await page.locator("aside").getByText(markup, { exact: true }).waitFor();
    expect(await page.locator("img").count()).toBe(0);

    const brain = join(dev.folder, "packrat/scripts/brains/packratbrain.lua");
    const source = readFileSync(brain, "utf8");
    writeFileSync(brain, `${source} end`);
    await page.getByRole("alert").getByText("packratbrain.lua:39").waitFor();
    writeFileSync(brain, source.replace('"Gather"', '"Forage"'));
    await page.getByRole("treeitem", { name: "Forage" }).waitFor();
    await logged(page, /Reloaded .*packratbrain\.lua/);
    expect(await page.getByRole("alert").count()).toBe(0);

    await page.getByRole("button", { name: "Theme" }).click();
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)).toBe(
      "rgb(23, 28, 25)",
    );
  });
});
