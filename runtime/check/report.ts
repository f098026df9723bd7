import picocolors from "picocolors";
import { formatLocation } from "../errors/report.ts";
import { oneLine } from "../terminal-safe.ts";
import type { Report, StageReport } from "./check.ts";
import type { Finding } from "./findings.ts";
import { commandLine, reproduction } from "./reproduce.ts";
import { ModSource } from "./source/mod-source.ts";
import { counted, listed } from "./wording.ts";

const JSON_VERSION = 1;
const MOST_CALLERS = 4;
const LONGEST_QUOTE = 160;

const WITHOUT_GAME =
  "This ran on the built-in library, so it could not judge code that needs the game's other prefabs, components or screens. Add --game to check that too.";

export function jsonReport({ request, findings, stages }: Report, cwd: string): string {
  const report = {
    version: JSON_VERSION,
    library: request.world.game === undefined ? "built-in" : "game",
    findings: findings.map((finding) => ({
      severity: finding.severity,
      kind: finding.kind,
      ...finding.place,
      message: messageOf(finding),
      stage: finding.scene.stage,
      reproduce: commandLine(reproduction(request, finding, cwd)),
      mods: finding.kind === "conflict" ? finding.mods : undefined,
      elsewhere: finding.elsewhere,
      traceback: finding.traceback,
    })),
    stages,
    notes: request.world.game === undefined ? [WITHOUT_GAME] : [],
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}

export function textReport({ request, findings, stages }: Report, cwd: string, colour: boolean): string {
  const { bold, dim, green, red, yellow } = picocolors.createColors(colour);
  const sources = new Map(request.mods.map((mod) => [mod.name, new ModSource(mod)]));

  function findingText(finding: Finding): string {
    const { severity, kind, place, elsewhere, traceback = [] } = finding;
    const quote = sources.get(place.mod)?.quote(place.file, place.line).slice(0, LONGEST_QUOTE);
    const callers = [...new Set(traceback.filter(({ mod }) => mod !== undefined).map(formatLocation))].filter(
      (at) => at !== formatLocation(place),
    );
    const details = [
      quote && `${place.line} | ${quote}`,
      callers.length > 0 && `called from: ${callers.slice(0, MOST_CALLERS).join(", ")}`,
      elsewhere.length > 0 && `also at: ${listed(elsewhere.map(({ file, line }) => `${file}:${line}`))}`,
      `to see it again: ${commandLine(reproduction(request, finding, cwd))}`,
    ];
    return [
      `${bold(oneLine(formatLocation(place)))}: ${(severity === "error" ? red : yellow)(severity)} ${dim(`[${kind}]`)}`,
      `  ${oneLine(messageOf(finding))}`,
      ...details.flatMap((detail) => (detail ? `    ${dim(oneLine(detail))}` : [])),
    ].join("\n");
  }

  function stageText({ name, status, summary, notes }: StageReport): string {
    const head = `${name.padEnd(9)}${status.padEnd(8)}${summary}`.trimEnd();
    return [status === "skipped" ? dim(head) : head, ...notes.map((note) => `${" ".repeat(9)}${oneLine(note)}`)].join(
      "\n",
    );
  }

  const errors = findings.filter(({ severity }) => severity === "error").length;
  const totals = `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  const names = oneLine(listed(request.mods.map(({ name }) => name)));
  const closing = [
    ...(request.world.game === undefined ? [WITHOUT_GAME] : []),
    `${bold((errors > 0 ? red : green)(totals))} in ${names}.`,
  ];
  return `${[...findings.map(findingText), stages.map(stageText).join("\n"), closing.join("\n")].join("\n\n")}\n`;
}

function messageOf({ message, scene: { when, location, option } }: Finding): string {
  const circumstances = [
    when,
    location === "cave" && "in a cave",
    option && `with the option ${option.key} set to ${option.spelling}`,
  ];
  const text = circumstances.filter(Boolean).join(", ");
  return text ? `${message} It happened ${text}.` : message;
}
