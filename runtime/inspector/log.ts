import type { Session } from "../dev/session.ts";
import { noticeText } from "../errors/notices.ts";
import { describeReload } from "../reload/report.ts";
import { toText } from "../vm/bytes.ts";
import type { LogLine } from "./protocol.ts";

const LINES_KEPT = 500;
const LONGEST_LINE = 8000;

/** The newest of what a session has said, kept for pages that open later. */
export class Log {
  private readonly lines: LogLine[] = [];
  private nextId = 1;
  private tick = 0;
  /** While the past is played again, what it says is no news. */
  muted = false;

  constructor(session: Session) {
    for (const event of ["tick", "replaced"] as const) session.on(event, () => (this.tick = session.tick));
    session.on("print", (line) => this.add("print", toText(line.slice(0, LONGEST_LINE))));
    session.on("reload", (report) => {
      this.add("reload", describeReload(report));
      for (const warning of report.warnings) this.add("warning", warning);
    });
    session.on("failure", ({ error }) => this.add("error", error.message));
    const describeNotice = noticeText(false);
    session.on("notice", (notice) => {
      const text = describeNotice(notice);
      if (text !== undefined) this.add("warning", text);
    });
    session.on("input", ({ input, outcome, error }) => {
      if (input.kind === "lua") this.add("input", input.code);
      if (outcome.values?.length) this.add("result", outcome.values.join("\t"));
      if (error) this.add("error", error.message);
    });
  }

  add(kind: LogLine["kind"], text: string): void {
    if (this.muted) return;
    this.lines.push({ id: this.nextId++, kind, tick: this.tick, text: text.slice(0, LONGEST_LINE) });
    if (this.lines.length > LINES_KEPT) this.lines.shift();
  }

  after(id: number): LogLine[] {
    return this.lines.filter((line) => line.id > id);
  }
}
