/**
 * Compiling the package's own Lua would take a third of the time from launch to the first tick, so the build does it.
 * A file is found by the hash of its text: an edited or replaced script is compiled as usual.
 */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeFileAtomically } from "../../../files/atomic-write.ts";
import { bufferToBytes } from "../../bytes.ts";
import { LuaSyntaxError } from "../../errors.ts";
import type { Bytes } from "../../vm.ts";
import { compile } from "./compile.ts";
import type { Compiled } from "./compiled.ts";

/** Exists only beside the built code, whose compiler it was made with. */
const FOLDER = fileURLToPath(new URL("./precompiled/", import.meta.url));

let available: ReadonlySet<string> | undefined;

function fileName(source: Bytes): string {
  return `${createHash("sha256").update(source, "latin1").digest("hex").slice(0, 32)}.json`;
}

export function findPrecompiled(source: Bytes): Compiled | undefined {
  available ??= new Set(existsSync(FOLDER) ? readdirSync(FOLDER) : []);
  const name = available.size > 0 && fileName(source);
  const path = name && available.has(name) && join(FOLDER, name);
  // A build may have removed it since.
  return path && existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined;
}

function filesUnder(root: string, suffix: string): string[] {
  const names = existsSync(root) ? readdirSync(root, { recursive: true, encoding: "utf8" }) : [];
  return names.filter((name) => name.endsWith(suffix)).map((name) => join(root, name));
}

/** A name that changes with the built compiler. */
function compilerStamp(): string {
  const folders = ["./", "../../../syntax/"].map((path) => fileURLToPath(new URL(path, import.meta.url)));
  const code = folders.flatMap((folder) => filesUnder(folder, ".js")).map((path) => readFileSync(path, "latin1"));
  return join(FOLDER, `compiler-${fileName(code.join(""))}`);
}

/** For the build: brings the folder up to date with the Lua files under `root`. */
export function precompile(root: string): void {
  const stamp = compilerStamp();
  const stale = new Set(filesUnder(FOLDER, ".json"));
  const isSameCompiler = stale.delete(stamp);
  for (const file of filesUnder(root, ".lua")) {
    const source = bufferToBytes(readFileSync(file));
    const path = join(FOLDER, fileName(source));
    try {
      if (!isSameCompiler || !existsSync(path)) writeFileAtomically(path, JSON.stringify(compile(source, file)));
      stale.delete(path);
    } catch (error) {
      // It will be reported, with its place, to whatever loads the file.
      if (!(error instanceof LuaSyntaxError)) throw error;
    }
  }
  for (const path of stale) rmSync(path, { force: true });
  writeFileAtomically(stamp, "{}");
}
