// Compiles the package into dist/. Types are checked by `npm run typecheck`, not here.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { bundleCommand } from "./bundle-command.mjs";

const OUTPUT_SUFFIX = /\.(js|d\.ts)(\.map)?$/;
const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");

execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json", "--noCheck"], { stdio: ["ignore", 2, 2] });
const bundled = await bundleCommand();
chmodSync("dist/bin/vivarium.js", 0o755);

// Writing in place, then pruning, keeps a running copy of the command whole.
for (const file of readdirSync("dist", { recursive: true })) {
  const isOrphan =
    OUTPUT_SUFFIX.test(file) && ![".ts", ".tsx"].some((type) => existsSync(file.replace(OUTPUT_SUFFIX, type)));
  if (isOrphan && !bundled.includes(join("dist", file))) rmSync(join("dist", file), { force: true });
}

const { precompile } = await import("../dist/runtime/vm/fengari/compiler/precompiled.js");
precompile("lua");
