import { cpSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import type { Command, Update } from "../../runtime/inspector/protocol.ts";
import { packagePath } from "../../runtime/package-path.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { startVivarium } from "../support/cli.ts";

export const PATIENT = { timeout: 60_000, interval: 20 };

/** `vivarium dev` on a copy of the packrat mod, with a packrat at (-8, 4). */
export async function startDev(...flags: string[]) {
  const folder = temporaryFolder({ "scene.lua": "SpawnPrefab('packrat').Transform:SetPosition(-8, 0, 4)" });
  cpSync(packagePath("mods", "packrat"), join(folder, "packrat"), { recursive: true });
  const child = startVivarium(
    ["dev", "packrat", "--no-browser", "--port", "0", "--script", "scene.lua", ...flags],
    folder,
  );
  onTestFinished(() => void child.kill());
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  const url = new URL(await vi.waitUntil(() => /Inspector: (\S+)\n/.exec(stderr)?.[1], PATIENT));
  return { folder, url, token: url.hash.slice(1) };
}

/** Does what the page does, without a browser. */
export async function connect({ url, token }: { url: URL; token: string }) {
  const hangUp = new AbortController();
  onTestFinished(() => hangUp.abort());
  const { body } = await fetch(`${url.origin}/updates?token=${token}`, { signal: hangUp.signal });
  const heard = { log: [] } as unknown as Required<Update>;
  let rest = "";
  const sink = new WritableStream<string>({
    write(chunk) {
      const messages = (rest + chunk).split("\n\n");
      rest = messages.pop() as string;
      for (const update of messages.map((message): Update => JSON.parse(message.slice("data: ".length)))) {
        Object.assign(heard, update, { log: [...heard.log, ...update.log] });
      }
    },
  });
  body
    ?.pipeThrough(new TextDecoderStream())
    .pipeTo(sink)
    .catch(() => {});

  async function send(command: Command) {
    const request = { method: "POST", headers: { origin: url.origin }, body: JSON.stringify(command) };
    const response = await fetch(`${url.origin}/command?token=${token}`, request);
    if (!response.ok) throw new Error(await response.text());
  }
  let syncs = 0;
  /** Waits until all that has been done so far has been heard. */
  async function sync() {
    const mark = `sync ${++syncs}`;
    await send({ kind: "lua", code: `"${mark}"` });
    await vi.waitUntil(() => heard.log.some(({ text }) => text === mark), PATIENT);
    return structuredClone(heard);
  }
  async function runPast(tick: number) {
    await send({ kind: "speed", speed: 16 });
    await send({ kind: "resume" });
    await vi.waitUntil(() => heard.status.tick > tick, PATIENT);
    await send({ kind: "pause" });
    return sync();
  }
  await send({ kind: "pause" });
  await sync();
  return { heard, send, sync, runPast };
}
