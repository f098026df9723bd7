import type { LocatedNotice } from "../plain-host.ts";
import { terminalSafe } from "../terminal-safe.ts";
import { formatLocation } from "./report.ts";

/** Words each notice once for its place, and gives nothing for the rest. The game's log shows only when `verbose`. */
export function noticeText(verbose: boolean): (notice: LocatedNotice) => string | undefined {
  const seen = new Set<string>();
  return ({ kind, message, location }) => {
    if (kind === "log") return verbose ? terminalSafe(message) : undefined;
    // The game's own scripts do this too, and that is no news to a modder.
    if (kind === "stale-reference" && location === undefined && !verbose) return undefined;
    const place = location === undefined ? "" : `${formatLocation(location)}: `;
    const key = `${place}${message.replace(/\d+/g, "")}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    return `warning: ${terminalSafe(place + message)}`;
  };
}
