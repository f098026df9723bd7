/** The ways in which editors save Unicode text. */
export const UNICODE_FORMS: Record<string, (text: string) => Buffer> = {
  "plain UTF-8": (text) => Buffer.from(text),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE with a BOM and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16BE with a BOM": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "bare UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "bare UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
};

export const CODE_PAGE_SAMPLES = [
  { form: "GBK", text: "中文模组", bytes: Buffer.from("d6d0cec4c4a3d7e9", "hex") },
  { form: "Windows-1251", text: "Привет", bytes: Buffer.from("cff0e8e2e5f2", "hex") },
  { form: "Windows-1251 in capitals", text: "МОД", bytes: Buffer.from("cccec4", "hex") },
];

/** ASCII text with `bytes` in place of each `@`. */
export function around(text: string, bytes: Buffer): Buffer {
  return Buffer.from(text.replaceAll("@", bytes.toString("latin1")), "latin1");
}
