import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { packagePath } from "../../runtime/package-path.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";

const examples = [...readFileSync(packagePath("docs", "api.md"), "utf8").matchAll(/```ts\n(.*?)```/gs)];

it.each(examples.map(([, code], index) => [index + 1, code]))(
  "example %i prints what its comments say",
  async (_, code) => {
    const folder = temporaryFolder({ "example.mts": code });
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(packagePath(), join(folder, "node_modules", "dst-vivarium"), "junction");
    const run = ["--import", "tsx", join(folder, "example.mts")];
    const { stdout } = await promisify(execFile)(process.execPath, run, { cwd: packagePath() });
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, value]) => `${value}\n`);
    expect(promised).not.toEqual([]);
    expect(stdout).toBe(promised.join(""));
  },
);
