import { heard, send } from "./link.ts";

interface Shortcut {
  readonly keys: string;
  readonly meaning: string;
  /** Absent for keys that one panel handles. */
  readonly action?: () => void;
}

const focus = (selector: string) => (): void => document.querySelector<HTMLElement>(selector)?.focus();

export const SHORTCUTS: readonly Shortcut[] = [
  { keys: "p", meaning: "Pause or resume", action: () => send({ kind: heard.status?.paused ? "resume" : "pause" }) },
  { keys: ".", meaning: "Step one tick", action: () => send({ kind: "step" }) },
  { keys: "/", meaning: "Find an entity", action: focus("#find") },
  { keys: "s", meaning: "Spawn", action: focus("#spawn") },
  { keys: "c", meaning: "Go to the console", action: focus("#lua") },
  { keys: "m", meaning: "Go to the map", action: focus("canvas") },
  { keys: "t", meaning: "Go to the behaviour tree", action: focus('[role="treeitem"][tabindex="0"]') },
  { keys: "Esc", meaning: "Leave a text box" },
  { keys: "← ↑ ↓ →", meaning: "Pan the map; move through the tree and fold it" },
  { keys: "Shift ← ↑ ↓ →", meaning: "On the map, move the selection" },
  { keys: "+ − 0", meaning: "On the map, zoom and centre" },
  { keys: "b", meaning: "In the tree, pause when this node starts" },
];

export function listenForShortcuts(): void {
  addEventListener("keydown", (event) => {
    const target = event.target as HTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || target.closest("dialog")) return;
    if (target.matches("input:not([type=range]), textarea, select")) {
      if (event.key === "Escape") focus("canvas")();
      return;
    }
    const action = SHORTCUTS.find(({ keys }) => keys === event.key)?.action;
    if (action) event.preventDefault();
    action?.();
  });
}
