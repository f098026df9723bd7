import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startVivarium, vivarium } from "../support/cli.ts";
import { CLICKER, ModsFolder } from "./support.ts";

const DEV = ["dev", "--port", "0", "--no-browser"];

function startDev(files: ModsFolder, ...args: string[]) {
  const child = startVivarium([...DEV, ...args], files.root);
  onTestFinished(() => void child.kill());
  const unread = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text) => (unread[name] += text));
  /** Gives what has come since the last call, up to the end of a match. */
  const until = async (name: keyof typeof unread, pattern: RegExp): Promise<string> => {
    while (!pattern.test(unread[name])) await once(child[name], "data");
    const { index, 0: match } = pattern.exec(unread[name]) as RegExpExecArray;
    const text = unread[name].slice(0, index + match.length);
    unread[name] = unread[name].slice(text.length);
    return text;
  };
  const ask = async (code: string): Promise<string> => {
    child.stdin.write(`${code}\n`);
    return (await until("stdout", /\n/)).trim();
  };
  return { child, until, ask };
}

test("the console takes expressions, several lines and the usual commands", async () => {
  const files = new ModsFolder();
  writeFileSync(join(files.root, "scene.lua"), 'first = c_spawn("critter")');
  const { child, until, ask } = startDev(files, "--vm", "lua51", "--player", "wilson", "--script", "scene.lua");
  expect(await ask('1 + 1, { "a", b = { c = {} } }')).toBe('2\t{ "a", b = { c = {} } }');
  expect(await ask("for i = 1, 1 do\nprint(\nfirst.prefab)\nend")).toBe("critter");
  expect(await ask('c_select(c_spawn("flint")) == c_sel()')).toBe("true");
  expect(await ask('c_give("log", 2) return AllPlayers[1].components.inventory:Has("log", 2)')).toBe("true\t2");

  child.stdin.write("first.no.field = 1\n");
  expect(await until("stderr", /error: .*\n/)).toContain("error: (console):1: attempt to index field 'no'");
  expect(await ask(".pause\nt = GetTick()\n.step 5\nGetTick() - t")).toBe("5");
  expect(await ask('c_reset()\nfirst.prefab, rawget(_G, "t"), GetTick()')).toBe("critter\tnil\t0");
  child.stdin.write(".exit\n");
  expect(await once(child, "close")).toEqual([0, null]);
});

test("with no input it runs on, and prints a line for each reload", async () => {
  const files = new ModsFolder();
  files.change("zoo/modmain.lua", { 'TUNING.ZOO_NAME = "first"': 'print("size", TUNING.ZOO_SIZE)' });
  const { child, until } = startDev(files);
  child.stdin.end('a = c_spawn("critter") print("spawned")');
  await until("stdout", /spawned\n/);

  files.change(CLICKER, { 'self.beat = "tick"': "self.no.beat = 1" });
  await until("stderr", /Reloaded zoo\/scripts\/components\/clicker.lua: 1 entity updated, \d+ ms\n/);
  expect(await until("stderr", /The world is paused/)).toContain("error: zoo/scripts/components/clicker.lua:18: ");
  files.change(CLICKER, { "self.no.beat = 1": 'self.said = self.said or print("running") or true' });
  await until("stdout", /running\n/);

  const config = join(files.root, "vivarium.json");
  writeFileSync(config, "{");
  expect(await until("stderr", /The old code keeps running/)).toContain("vivarium.json is not valid JSON");
  writeFileSync(config, JSON.stringify({ config: { size: 9 } }));
  await until("stderr", /Reloaded config: mods loaded afresh, 1 entity carried over, \d+ ms\n/);
  await until("stdout", /size\t9\n/);

  child.kill("SIGINT");
  const [code] = await once(child, "close");
  expect(code).toBe(process.platform === "win32" ? null : 0);
});

test("bad usage ends it at once", async () => {
  const { root } = new ModsFolder();
  expect(await vivarium(["dev", "--port", "70000"], root)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("0 to 65535"),
  });
  expect(await vivarium([...DEV, "nowhere"], root)).toMatchObject({
    code: 2,
    stderr: "error: There is no folder nowhere.\n",
  });
});
