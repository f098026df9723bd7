import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished, vi } from "vitest";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { startVivarium, vivarium } from "../support/cli.ts";
import { connect, PATIENT, startDev } from "./live.ts";

it("takes commands only with the token, from its own page", async () => {
  const dev = await startDev();
  const { url, token } = dev;
  async function ask(path: string, headers: Record<string, string>, body?: string) {
    const sent = request({ host: url.hostname, port: url.port, path, headers, method: body ? "POST" : "GET" }).end(
      body,
    );
    const [response] = await once(sent, "response");
    await text(response);
    return response.statusCode;
  }
  const [path, own] = [`/command?token=${token}`, { origin: url.origin }];
  const count = JSON.stringify({ kind: "lua", code: "runs = (rawget(_G, 'runs') or 0) + 1" });

  expect(url.hostname).toBe("127.0.0.1");
  expect(await ask("/command", own, count)).toBe(403);
  expect(await ask(`/command?token=${"x".repeat(token.length)}`, own, count)).toBe(403);
  expect(await ask(path, {}, count)).toBe(403);
  expect(await ask(path, { origin: "http://elsewhere.test" }, count)).toBe(403);
  expect(await ask(path, { host: "elsewhere.test", origin: "http://elsewhere.test" }, count)).toBe(403);
  expect(await ask("/", { host: "elsewhere.test" })).toBe(403);
  expect(await ask("/updates", {})).toBe(403);
  expect(await ask(`/../package.json?token=${token}`, {})).toBe(404);
  for (const bad of ["{", "null", '{"kind":"speed","speed":-1}']) expect(await ask(path, own, bad)).toBe(400);
  expect(await ask(path, own, count)).toBe(200);

  const page = await connect(dev);
  await page.send({ kind: "lua", code: "'runs: ' .. runs" });
  expect((await page.sync()).log).toContainEqual(expect.objectContaining({ text: "runs: 1" }));

  const second = await vivarium(["dev", "--no-browser", "--port", url.port], temporaryFolder());
  expect(second).toMatchObject({ code: 2, stderr: expect.stringMatching(/^error: Port \d+ is already in use.*\n$/) });
});

it.runIf(process.platform === "linux")("says so when there is no browser, and carries on", async () => {
  for (const name of ["DISPLAY", "WAYLAND_DISPLAY", "WSL_DISTRO_NAME", "BROWSER"]) vi.stubEnv(name, "");
  const dev = startVivarium(["dev", "--port", "0"], temporaryFolder());
  vi.unstubAllEnvs();
  onTestFinished(() => void dev.kill());
  let output = "";
  for (const stream of [dev.stdout, dev.stderr]) stream.on("data", (chunk) => (output += chunk));
  dev.stdin.write("print(6 * 7 .. '!')\n");
  await expect.poll(() => output, PATIENT).toMatch(/No browser could be opened.*42!/s);
});
