import { execFileSync } from "node:child_process";
import { packagePath } from "../../runtime/package-path.ts";

/** Tests of the command run what users run, which also starts several times faster than the sources do. */
export default function setup(): void {
  execFileSync(process.execPath, [packagePath("scripts", "build.mjs")], { cwd: packagePath(), stdio: "inherit" });
}
