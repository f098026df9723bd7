import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { VM_NAMES } from "../../runtime/vm/vm.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { sandbox } from "./sandbox.ts";

const hasNativeLua = process.platform === "linux" && spawnSync("lua5.1", ["-v"]).status === 0;

// Beside each script is what the real Lua 5.1 prints for it on Linux.
describe.each(["io", "dates", "loading"])("%s.lua prints what Lua 5.1 prints", (name) => {
  const script = fileURLToPath(new URL(`../fixtures/stdlib/${name}.lua`, import.meta.url));
  const expected = readFileSync(script.replace(/lua$/, "txt"), "latin1");

  it.each(VM_NAMES)("on %s", (vm) => {
    const { host, printed } = sandbox(vm, temporaryFolder());
    host.evaluate(readFileSync(script), `${name}.lua`);
    expect(`${printed.join("\n")}\n`).toBe(expected);
  });

  it.runIf(hasNativeLua)("on lua5.1 itself", () => {
    const env = { PATH: process.env.PATH, TZ: "UTC" };
    expect(spawnSync("lua5.1", [script], { cwd: temporaryFolder(), env, encoding: "latin1" }).stdout).toBe(expected);
  });
});
