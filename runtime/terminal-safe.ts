// Every control character but tab and line feed, and the marks that reorder a line's text.
const UNSAFE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a mod with its control characters spelt out, such as `\x1b`, so that it cannot steer a terminal. */
export function terminalSafe(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
  });
}

/** Like `terminalSafe`, for text that must stay on one line. */
export function oneLine(text: string): string {
  return terminalSafe(text).replaceAll("\n", " ");
}
