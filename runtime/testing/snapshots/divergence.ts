/** Says where a value first departs from its snapshot. */

const LINES_BEFORE = 3;
const LINES_AFTER = 6;
const RECORD = /^(\d+\.\d+) (\S+) (\S+) ?(.*)$/;

interface TraceLine {
  readonly time: number;
  readonly subject: string;
  readonly kind: string;
  readonly detail: string;
}

const PHRASES: Readonly<Record<string, string>> = {
  branch: "ran",
  state: "entered the state",
  event: "got the event",
  position: "was at",
  spawn: "appeared at",
  remove: "was removed",
  phase: "turned to",
};

export function describeDivergence(kind: string, expected: readonly string[], actual: readonly string[]): string {
  let first = 0;
  while (first < expected.length && expected[first] === actual[first]) first++;
  const explain = kind === "trace" ? explainTrace : kind === "tree" ? explainTree : undefined;
  const headline = explain?.(expected, actual, first) ?? `The value differs from its snapshot at line ${first + 1}.`;
  return `${headline}\n\n${excerpt(expected, actual, first)}`;
}

function excerpt(expected: readonly string[], actual: readonly string[], first: number): string {
  let shared = 0;
  const most = Math.min(expected.length, actual.length) - first;
  while (shared < most && expected.at(-1 - shared) === actual.at(-1 - shared)) shared++;
  const side = (sign: string, lines: readonly string[]) => {
    const changed = lines.slice(first, lines.length - shared);
    const rest = changed.length > LINES_AFTER ? [`${sign} ... ${changed.length - LINES_AFTER} more`] : [];
    return [...changed.slice(0, LINES_AFTER).map((line) => `${sign} ${line}`), ...rest];
  };
  const before = expected.slice(Math.max(first - LINES_BEFORE, 0), first).map((line) => `  ${line}`);
  return ["- snapshot, + this run", ...before, ...side("-", expected), ...side("+", actual)].join("\n");
}

function explainTree(expected: readonly string[], actual: readonly string[], first: number): string {
  const [wanted, found] = [expected, actual].map((lines) => pathTo(lines, first));
  const endsAlike = (short: readonly string[], long: readonly string[]) =>
    short.slice(first).every((line, index) => line === long[long.length - short.length + first + index]);
  if (actual.length < expected.length && endsAlike(actual, expected)) return `The tree lacks ${wanted}.`;
  if (expected.length < actual.length && endsAlike(expected, actual)) return `The tree has gained ${found}.`;
  return `The tree has ${found}, expected ${wanted}.`;
}

function pathTo(lines: readonly string[], index: number): string | undefined {
  if (index >= lines.length) return undefined;
  const labels: string[] = [];
  let depth = Infinity;
  for (const line of lines.slice(0, index + 1).reverse()) {
    const margin = line.length - line.trimStart().length;
    if (margin < depth) labels.unshift(line.trim());
    depth = Math.min(depth, margin);
  }
  return labels.join(" > ");
}

/** A change of branch shows first in its effects, such as a state, so the first branch to differ is named too. */
function explainTrace(expected: readonly string[], actual: readonly string[], first: number): string | undefined {
  const [wanted, found] = [parse(expected[first]), parse(actual[first])];
  if (!wanted && !found) return undefined;
  const time = Math.min(wanted?.time ?? Infinity, found?.time ?? Infinity);
  const branch = firstBranchToDiffer(expected, actual);
  if (branch?.time === time) return `The trace diverges: ${branch.text}.`;
  const later = branch ? `\nThe first branch to differ: ${branch.text}.` : "";
  return `The trace diverges: at ${time} s ${contrast(wanted, found, time)}.${later}`;
}

function contrast(wanted: TraceLine | undefined, found: TraceLine | undefined, time: number): string {
  const tell = ({ subject, kind, detail }: TraceLine) => `${subject} ${PHRASES[kind] ?? kind} ${detail}`.trimEnd();
  if (wanted?.time !== time) return `${tell(found as TraceLine)}, which the snapshot lacks`;
  if (found?.time !== time) return `nothing happened, but in the snapshot ${tell(wanted)}`;
  if (found.subject === wanted.subject && found.kind === wanted.kind)
    return `${tell(found)}, expected ${wanted.detail}`;
  return `${tell(found)}, but in the snapshot ${tell(wanted)}`;
}

function firstBranchToDiffer(...traces: (readonly string[])[]): { time: number; text: string } | undefined {
  const changes = traces
    .flatMap((lines, side) => lines.map(parse).flatMap((line) => (line?.kind === "branch" ? { ...line, side } : [])))
    .sort((a, b) => a.time - b.time);
  const running = new Map<string, string[]>();
  for (const [index, { time, subject, detail, side }] of changes.entries()) {
    running.set(subject, (running.get(subject) ?? ["nothing", "nothing"]).with(side, detail.replace(/^-$/, "nothing")));
    if (changes[index + 1]?.time === time) continue;
    for (const [name, [wanted, found]] of running) {
      if (wanted !== found) return { time, text: `at ${time} s ${name} ran ${found}, expected ${wanted}` };
    }
  }
  return undefined;
}

function parse(line = ""): TraceLine | undefined {
  const [, time, subject = "", kind = "", detail = ""] = RECORD.exec(line) ?? [];
  return time === undefined ? undefined : { time: Number(time), subject, kind, detail };
}
