import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, normalize } from "node:path";
import { readTextFile } from "./read-text-file.ts";

/** What the search needs to know of the computer. */
export interface Computer {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Where the Windows registry says that Steam is. */
  registeredSteamFolder?(): string | undefined;
}

/** A library is `"path" "..."` in Steam's present format, and `"1" "..."` in its old one. */
const LIBRARY_ENTRY = /"(?:path|\d+)"[ \t]+"((?:[^"\\]|\\.)*)"/g;

export function thisComputer(): Computer {
  return { platform: process.platform, home: homedir(), env: process.env, registeredSteamFolder };
}

/** Every folder that may be a Steam library: Steam's usual homes, and the libraries that they list. */
export function steamLibraries(computer: Computer): string[] {
  const folders = steamHomes(computer).flatMap((home) => (home ? [home, ...listedLibraries(home)] : []));
  return [...new Set(folders.map((folder) => normalize(folder)))];
}

function steamHomes({ platform, home, env, registeredSteamFolder }: Computer): (string | undefined)[] {
  if (platform === "darwin") return [join(home, "Library", "Application Support", "Steam")];
  if (platform === "win32") {
    return [
      registeredSteamFolder?.(),
      join(env["ProgramFiles(x86)"] ?? "C:\\Program Files (x86)", "Steam"),
      join(env.ProgramFiles ?? "C:\\Program Files", "Steam"),
    ];
  }
  return [
    join(home, ".steam", "steam"),
    join(env.XDG_DATA_HOME || join(home, ".local", "share"), "Steam"),
    join(home, ".var", "app", "com.valvesoftware.Steam", ".local", "share", "Steam"),
    join(home, "snap", "steam", "common", ".local", "share", "Steam"),
    // Where SteamCMD puts a dedicated server.
    join(home, "Steam"),
  ];
}

function listedLibraries(steam: string): string[] {
  return ["steamapps", "config"]
    .map((folder) => join(steam, folder, "libraryfolders.vdf"))
    .filter(existsSync)
    .flatMap((list) => [...readTextFile(list).matchAll(LIBRARY_ENTRY)])
    .map(([, escaped = ""]) => escaped.replace(/\\(.)/g, "$1"))
    .filter((value) => /[\\/]/.test(value));
}

function registeredSteamFolder(): string | undefined {
  try {
    const query = ["query", "HKCU\\Software\\Valve\\Steam", "/v", "SteamPath"];
    // The full path, because Windows would look for a bare `reg` in the working folder, which may be a stranger's mod.
    const reg = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe");
    const answer = execFileSync(reg, query, { encoding: "utf8", stdio: "pipe", timeout: 5000, windowsHide: true });
    return /REG_SZ\s+(.+)/.exec(answer)?.[1]?.trim();
  } catch {
    return undefined;
  }
}
