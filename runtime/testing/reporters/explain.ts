import { terminalSafe } from "../../terminal-safe.ts";
import type { Failure, Scene, SourceLocation, TestResult } from "../results.ts";

const MOST_FRAMES = 10;

/** A failure in full, as lines of plain text that are safe for a terminal. */
export function explain({ seed, reproduce }: TestResult, failure: Failure): string {
  const sections = [failure.during ? `In ${failure.during}: ${failure.message}` : failure.message];
  if (failure.entity) sections.push(`While running ${failure.entity}.`);
  if (failure.stack.length > 0) sections.push(explainStack(failure.stack));
  if (failure.scene) sections.push(...explainScene(failure.scene));
  if (seed !== undefined) {
    const time = failure.scene ? `, ${failure.scene.seconds.toFixed(2)} s into the test` : "";
    sections.push(`Seed ${seed}${time}.${reproduce ? ` To run it again:\n  ${reproduce}` : ""}`);
  }
  return terminalSafe(sections.join("\n\n"));
}

export function indent(text: string, margin = "  "): string {
  return text.replace(/^(?=.)/gm, margin);
}

/** A name on one line, safe for a terminal. */
export function oneLine(text: string): string {
  return terminalSafe(text)
    .replaceAll("\n", "\\n")
    .replace(/[\u2028\u2029]/g, " ");
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The outermost frame stays, however deep the stack: it is the line of the spec. */
function explainStack(stack: readonly SourceLocation[]): string {
  const lines = stack.map(({ file, line, name, source }, index) => {
    const place = `at ${file}:${line}${name ? ` in ${name}` : ""}`;
    const quoted = source !== undefined && (index === 0 || index === stack.length - 1);
    return quoted ? `${place}\n  ${line} | ${source}` : place;
  });
  const surplus = lines.length - MOST_FRAMES;
  if (surplus > 1) lines.splice(MOST_FRAMES - 2, surplus, `... ${surplus} more`);
  return lines.join("\n");
}

function explainScene({ events, brains }: Scene): string[] {
  const sections = brains.map(
    ({ entity, state, tree }) => `The brain of ${entity}${state ? `, in the state ${state}` : ""}:\n${indent(tree)}`,
  );
  return events.length > 0 ? [`Last events:\n${indent(events.join("\n"))}`, ...sections] : sections;
}
