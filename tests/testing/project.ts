import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../runtime/package-path.ts";
import type { FileReport, TestResult } from "../../runtime/testing/results.ts";
import type { Tree } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";

/** One worker and the faster VM keep these tests cheap; a later flag overrides either. */
export const QUICK = ["test", "--vm", "lua51", "--workers", "1"];

export function test(folder: string, ...args: string[]) {
  return vivarium([...QUICK, ...args], folder);
}

/** The JSON report, with every file's tests in one list. */
export async function testAsJson(folder: string, ...args: string[]) {
  const { code, stdout, stderr } = await test(folder, "--reporter", "json", ...args);
  if (stdout === "") throw new Error(stderr);
  const report = JSON.parse(stdout);
  const files: FileReport[] = report.files;
  const tests = files.flatMap((file) => file.tests) as (TestResult & { name: string })[];
  return { code, report, files, tests, outcomes: tests.map(({ status, name }) => `${status}: ${name}`) };
}

export function read(folder: string, file: string): string {
  return readFileSync(join(folder, file), "utf8");
}

export const BRAIN = "scripts/brains/packratbrain.lua";

/** The packrat mod without its specs. */
export function packrat(): Tree {
  const scripts = ["components/hoarder", "prefabs/packrat", "stategraphs/SGpackrat"].map(
    (name) => `scripts/${name}.lua`,
  );
  const files = ["modinfo.lua", "modmain.lua", BRAIN, ...scripts];
  return Object.fromEntries(files.map((file) => [file, read(packagePath("mods", "packrat"), file)]));
}
