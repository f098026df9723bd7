import { formatLocation } from "../errors/report.ts";
import type { LocatedNotice } from "../plain-host.ts";
import { terminalSafe } from "../terminal-safe.ts";

/** Writes notices to stderr, each once for its place. The game's log shows only when `verbose`. */
export function noticePrinter(verbose: boolean): (notice: LocatedNotice) => void {
  const seen = new Set<string>();
  return ({ kind, message, location }) => {
    if (kind === "log") {
      if (verbose) process.stderr.write(`${terminalSafe(message)}\n`);
      return;
    }
    // The game's own scripts do this too, and that is no news to a modder.
    if (kind === "stale-reference" && location === undefined && !verbose) return;
    const place = location === undefined ? "" : `${formatLocation(location)}: `;
    const key = `${place}${message.replace(/\d+/g, "")}`;
    if (seen.has(key)) return;
    seen.add(key);
    process.stderr.write(`warning: ${terminalSafe(place + message)}\n`);
  };
}
