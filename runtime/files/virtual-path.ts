import { posix } from "node:path";

const NEEDS_TIDYING = /\/\/|\/$|(^|\/)\.\.?(\/|$)/;
const LEADING_PARENTS = /^(\.\.\/)+/;

/** The one spelling of a virtual path: forward slashes, and no `.` or inner `..`. The root is the empty path. */
export function normalisePath(path: string): string {
  const slashed = path.replaceAll("\\", "/");
  if (!NEEDS_TIDYING.test(slashed.replace(LEADING_PARENTS, "x/"))) return slashed;
  const tidy = posix.normalize(slashed).replace(/(?<=.)\/$/, "");
  return tidy === "." ? "" : tidy;
}

/** The rest of a normalised path below a folder: empty for the folder itself, nothing if it lies elsewhere. */
export function pathBelow(folder: string, path: string): string | undefined {
  if (folder === "") return path === ".." || path.startsWith("../") || path.startsWith("/") ? undefined : path;
  if (!path.startsWith(folder)) return undefined;
  if (path.length === folder.length) return "";
  return path[folder.length] === "/" ? path.slice(folder.length + 1) : undefined;
}

export function joinPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/** Parts a normalised path into its folder and its last name. */
export function splitPath(path: string): [folder: string, name: string] {
  const slash = path.lastIndexOf("/");
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** The virtual folder of a mod, without a closing slash. */
export function modRoot(name: string): string {
  return `../mods/${name}`;
}
