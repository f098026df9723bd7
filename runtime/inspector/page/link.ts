/** The page's connection to `vivarium dev`, and all that it has heard. */
import type { Command, LogLine, MapView, Scene, Status, Update } from "../protocol.ts";

export interface Heard {
  readonly connection: "opening" | "open" | "lost" | "refused";
  readonly status?: Status;
  readonly scene?: Scene;
  readonly map?: MapView;
  readonly prefabs: readonly string[];
  readonly log: readonly LogLine[];
}

const LINES_KEPT = 500;
const query = `?token=${encodeURIComponent(location.hash.slice(1))}`;

export let heard: Heard = { connection: "opening", prefabs: [], log: [] };
let onChange: (heard: Heard) => void = () => {};
let commands = Promise.resolve();
let lastOwnLine = 0;

function hear(changes: Partial<Heard>): void {
  heard = { ...heard, ...changes };
  onChange(heard);
}

export function connect(listener: (heard: Heard) => void): void {
  onChange = listener;
  const updates = new EventSource(`/updates${query}`);
  updates.onopen = () => hear({ connection: "open", log: [] });
  updates.onerror = () => hear({ connection: updates.readyState === EventSource.CLOSED ? "refused" : "lost" });
  updates.onmessage = ({ data }) => {
    const update: Update = JSON.parse(data);
    hear({ ...update, log: withLines(update.log) });
  };
  // A new run's address differs only in its fragment, which reloads nothing by itself.
  addEventListener("hashchange", () => location.reload());
}

/** Commands reach the world in the order given. */
export function send(command: Command): Promise<void> {
  commands = commands.then(async () => {
    const response = await fetch(`/command${query}`, { method: "POST", body: JSON.stringify(command) }).catch(() => {});
    if (response?.ok) return;
    const text = (await response?.text().catch(() => {})) ?? "Vivarium is not running.";
    hear({ log: withLines([{ id: --lastOwnLine, kind: "error", tick: heard.status?.tick ?? 0, text }]) });
  });
  return commands;
}

function withLines(lines: readonly LogLine[]): readonly LogLine[] {
  return lines.length === 0 ? heard.log : [...heard.log, ...lines].slice(-LINES_KEPT);
}
