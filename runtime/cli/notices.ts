import { noticeText } from "../errors/notices.ts";
import type { LocatedNotice } from "../plain-host.ts";

/** Writes notices to stderr, each once for its place. The game's log shows only when `verbose`. */
export function noticePrinter(verbose: boolean): (notice: LocatedNotice) => void {
  const describe = noticeText(verbose);
  return (notice) => {
    const text = describe(notice);
    if (text !== undefined) process.stderr.write(`${text}\n`);
  };
}
