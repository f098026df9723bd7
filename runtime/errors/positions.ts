/** The `chunk:line:` positions that Lua puts in its messages. */

export interface Position {
  readonly source: string;
  readonly line: number;
}

const POSITION = /(?:\[string "([^\n]*?)"\]|([^\n]+?)):(\d+): /y;

/** Splits a leading position off a message, if it names one of the chunks. Lua may have cut either end off the name. */
export function splitPosition(message: string, sources: readonly string[]): { at?: Position; rest: string } {
  POSITION.lastIndex = 0;
  const match = POSITION.exec(message);
  const shown = match?.[1] ?? match?.[2];
  const source = shown === undefined ? undefined : sources.find((candidate) => isShownAs(candidate, shown));
  if (match === null || source === undefined) return { rest: message };
  return { at: { source, line: Number(match[3]) }, rest: message.slice(match[0].length) };
}

function isShownAs(source: string, shown: string): boolean {
  const name = source.replace(/^[@=]/, "");
  if (shown.endsWith("...")) return name.startsWith(shown.slice(0, -3));
  return shown.startsWith("...") ? name.endsWith(shown.slice(3)) : name === shown;
}
