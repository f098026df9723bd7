// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript, since it runs before tsx is there.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  const install = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...install], { stdio: ["ignore", 2, 2] });
  process.exitCode = status ?? 1;
}
