/** Watches a VM on the session's behalf. */
import { join } from "node:path";
import { normalisePath, pathBelow } from "../../files/virtual-path.ts";
import type { PlainHost } from "../../plain-host.ts";
import { toText } from "../../vm/bytes.ts";
import type { Bytes } from "../../vm/vm.ts";
import { Session } from "./session.ts";

/** A folder of the user's, and where Lua sees it. */
export interface UserFolder {
  readonly at: string;
  readonly path: string;
}

/** Notes each of the user's files that Lua reads or looks for. */
export function observeInputs({ files }: PlainHost, folders: readonly UserFolder[]): void {
  function noting<T>(look: (path: string) => T): (path: string) => T {
    return (path) => {
      for (const found of diskPaths(folders, path)) Session.current.inputs.add(found);
      return look(path);
    };
  }
  files.read = noting(files.read);
  files.readSource = noting(files.readSource);
  files.isFile = noting(files.isFile);
}

export function observeLines(host: PlainHost, folders: readonly UserFolder[]): void {
  host.vm.observeLines((source) => {
    const file = userFileOf(host, folders, source);
    if (file === undefined) return undefined;
    return (line) => {
      const { lines } = Session.current.coverage;
      const counts = lines.get(file) ?? new Map<number, number>();
      if (counts.size === 0) lines.set(file, counts);
      counts.set(line, (counts.get(line) ?? 0) + 1);
    };
  });
}

/** The path on disk of a chunk's source, if it is one of the user's. */
export function userFileOf({ files }: PlainHost, folders: readonly UserFolder[], source: Bytes): string | undefined {
  const path = toText(source).replace(/^@/, "");
  return diskPaths(folders, path).length > 0 ? files.locate(path)?.diskPath : undefined;
}

function diskPaths(folders: readonly UserFolder[], virtualPath: string): string[] {
  const normal = normalisePath(virtualPath);
  return folders.flatMap(({ at, path }) => {
    const below = pathBelow(at, normal);
    return below === undefined ? [] : [join(path, below)];
  });
}
