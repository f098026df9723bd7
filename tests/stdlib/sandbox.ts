import { onTestFinished } from "vitest";
import { loading } from "../../bindings/loading.ts";
import { folderSource } from "../../runtime/files/folder-source.ts";
import { type HostOptions, PlainHost } from "../../runtime/plain-host.ts";
import type { VmName } from "../../runtime/vm/vm.ts";

/** Plain Lua with a folder at its root, disposed of when the running test ends. */
export function sandbox(vm: VmName, folder: string, options: HostOptions = {}): { host: PlainHost; printed: string[] } {
  const printed: string[] = [];
  const mounts = [{ at: "", source: folderSource(folder) }];
  const host = new PlainHost({ vm, mounts, bindings: [loading], onPrint: (line) => printed.push(line), ...options });
  onTestFinished(() => host.dispose());
  return { host, printed };
}
