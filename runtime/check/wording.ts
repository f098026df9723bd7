import { closest, distance } from "fastest-levenshtein";

const MOST_LISTED = 6;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function listed(items: readonly string[]): string {
  const surplus = items.length - MOST_LISTED;
  const shown = surplus > 1 ? [...items.slice(0, MOST_LISTED), `${surplus} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : (shown[0] ?? "");
}

/** The name that this one is most likely a slip for. */
export function nearMiss(name: string, candidates: readonly string[]): string | undefined {
  const others = candidates.filter((candidate) => candidate !== name);
  const recased = others.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  if (recased || others.length === 0 || name.length < 4) return recased;
  const nearest = closest(name, others);
  return distance(name, nearest) <= (name.length > 5 ? 2 : 1) ? nearest : undefined;
}
