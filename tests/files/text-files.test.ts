import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { writeFileAtomically } from "../../runtime/files/atomic-write.ts";
import { readTextFile } from "../../runtime/files/read-text-file.ts";
import { decodeSource, detectEncoding } from "../../runtime/files/source-encoding.ts";
import { InputError } from "../../runtime/input-error.ts";
import { oneLine, terminalSafe } from "../../runtime/terminal-safe.ts";
import { around, CODE_PAGE_SAMPLES, UNICODE_FORMS } from "./encodings.ts";
import { temporaryFolder } from "./temporary-folder.ts";

const JSON_TEXT = '{\n"name": "猪 é 🐷"\n}';

function readBack(bytes: Uint8Array): string {
  return readTextFile(join(temporaryFolder({ "a.json": bytes }), "a.json"));
}

describe("reading text", () => {
  it.each(Object.entries(UNICODE_FORMS))("gives the same text for %s", (_, encode) => {
    expect(readBack(encode(JSON_TEXT))).toBe(JSON_TEXT);
    expect(readBack(encode(""))).toBe("");
  });

  it.each(CODE_PAGE_SAMPLES)("reads $form as text for people and as bytes for Lua", ({ text, bytes }) => {
    const file = around('"@"', bytes);
    expect(readBack(file)).toBe(`"${text}"`);
    expect(decodeSource(file)).toEqual(file);
    expect(detectEncoding(file)).toBe("legacy");
  });

  it("tells the Unicode forms apart", () => {
    const forms = Object.values(UNICODE_FORMS).map((encode) => detectEncoding(encode(JSON_TEXT)));
    expect(forms).toEqual(["utf-8", "utf-8", "utf-8-bom", "utf-16le", "utf-16be", "utf-16le", "utf-16be"]);
  });

  it("says in one line why a file cannot be read", () => {
    const folder = temporaryFolder();
    const absent = join(folder, "absent");
    expect(() => readTextFile(absent)).toThrow(
      new InputError(`Cannot read ${absent}: there is no such file or folder.`),
    );
    expect(() => readTextFile(folder)).toThrow("it is a folder");
  });
});

describe("writeFileAtomically", () => {
  it("makes folders, replaces contents and leaves no draft", () => {
    const folder = join(temporaryFolder(), "new");
    writeFileAtomically(join(folder, "save.json"), "old");
    writeFileAtomically(join(folder, "save.json"), Buffer.from("new"));
    expect(readdirSync(folder)).toEqual(["save.json"]);
    expect(readFileSync(join(folder, "save.json"), "utf8")).toBe("new");
  });

  it.skipIf(process.platform === "win32")("keeps a link and the file's permissions", () => {
    const folder = temporaryFolder({ real: "old" });
    chmodSync(join(folder, "real"), 0o600);
    symlinkSync("real", join(folder, "link"));
    writeFileAtomically(join(folder, "link"), "new");
    expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, "real"), "utf8")).toBe("new");
    expect(statSync(join(folder, "real")).mode & 0o777).toBe(0o600);
  });

  it("says in one line why it cannot write", () => {
    const folder = temporaryFolder({ file: "" });
    expect(() => writeFileAtomically(folder, "")).toThrow("it is a folder");
    expect(() => writeFileAtomically(join(folder, "file", "a"), "")).toThrow(InputError);
  });

  it("shows a whole file at every moment, and leaves one when it is killed", async () => {
    const size = 2 ** 21;
    const path = join(temporaryFolder({ save: "a".repeat(size) }), "save");
    const module = new URL("../../runtime/files/atomic-write.ts", import.meta.url);
    const writer = `import { writeFileAtomically } from "${module}";
      for (let n = 0; n < 5000; n++) writeFileAtomically(process.argv[1], "ba"[n % 2].repeat(${size}));`;
    const child = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", writer, path]);
    const exit = once(child, "exit");
    const whole = ["a", "b"].map((letter) => Buffer.alloc(size, letter));
    const version = () => {
      const contents = readFileSync(path);
      return whole.findIndex((expected) => expected.equals(contents));
    };
    try {
      for (let changes = 0, last = 0; changes < 6; await new Promise((wake) => setTimeout(wake, 1))) {
        const seen = version();
        expect([seen, child.exitCode]).toEqual([expect.toBeOneOf([0, 1]), null]);
        if (seen !== last) changes++;
        last = seen;
      }
    } finally {
      child.kill("SIGKILL");
      await exit;
    }
    expect(version()).not.toBe(-1);
  });
});

describe("terminalSafe", () => {
  it("spells out control characters and keeps ordinary text", () => {
    expect(terminalSafe("\x1b[2J\x07\r\x00\x7f\x9b\u202e")).toBe("\\x1b[2J\\x07\\x0d\\x00\\x7f\\x9b\\u202e");
    expect(terminalSafe("猪\té\r\n🐷\n")).toBe("猪\té\n🐷\n");
    expect(oneLine("a\nb\x1b")).toBe("a b\\x1b");
  });
});
