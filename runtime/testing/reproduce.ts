import { displayPath } from "./display-path.ts";
import type { Job } from "./job.ts";
import type { TestResult } from "./results.ts";

/** The command that runs one world test again, alone, with its seed. */
export function reproduceCommand({ file, settings }: Job, { titles, seed }: TestResult): string {
  const { game, vm, config = [], mods = [] } = settings.world;
  const flag = (name: string, value?: string | number) => (value === undefined ? [] : [`--${name}`, String(value)]);
  return [
    "vivarium",
    "test",
    displayPath(file.path, settings.cwd),
    ...flag("filter", titles.length > 0 ? patternFor(titles.join(" ")) : undefined),
    ...flag("seed", seed),
    ...flag("game", game),
    ...flag("vm", vm),
    ...mods.flatMap(({ path }) => flag("mod", displayPath(path, settings.cwd))),
    ...config.flatMap(({ key, value }) => flag("config", `${key}=${value}`)),
  ]
    .map(quoted)
    .join(" ");
}

/** Whatever Lua or a shell might take for syntax becomes a wildcard, so that one spelling serves every shell. */
function patternFor(name: string): string {
  return `^${name.replace(/[^\w ,:#]/gu, (character) => ".".repeat(character === "\ufffd" ? 1 : Buffer.byteLength(character)))}$`;
}

function quoted(word: string): string {
  if (/^[\w./=:-]+$/.test(word)) return word;
  return /["`!]|\$.|\\[\\$]|\\$/s.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}
