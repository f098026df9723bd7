import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// Resolving our own name finds the root from the sources and from dist/ alike.
const root = dirname(createRequire(import.meta.url).resolve("dst-vivarium/package.json"));

/** The absolute path of a file that ships in this package. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}

export function manifest(): { readonly version: string; readonly description: string } {
  return JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
}

export const BUILT_COMMAND: string = packagePath("dist", "bin", "vivarium.js");
