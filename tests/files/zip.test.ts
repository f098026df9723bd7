import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { listZip, unpackEntry, zipInMemory } from "../../runtime/files/zip-archive.ts";
import { zipSource } from "../../runtime/files/zip-source.ts";
import { damaged, outcomeOf } from "./damage.ts";
import { temporaryFolder } from "./temporary-folder.ts";
import { zipOf } from "./zips.ts";

const TEXT = "return 'pig' -- ".repeat(20);
const DIRECTORY = "PK\x01\x02";
const END = "PK\x05\x06";

function unpackAll(bytes: Uint8Array): string[] {
  const zip = zipInMemory("a.zip", bytes);
  return listZip(zip).map((entry) => Buffer.from(unpackEntry(zip, entry)).toString());
}

/** A zip of one file with 16-bit words of its directory entry overwritten, by their offsets. */
function withWords(words: Record<number, number>): Buffer {
  const zip = zipOf({ "a.lua": TEXT });
  for (const [offset, word] of Object.entries(words)) zip.writeUInt16LE(word, zip.indexOf(DIRECTORY) + Number(offset));
  return zip;
}

/** A zip of one file with every figure in its Zip64 place. */
function zip64(count = 1): Buffer {
  const zip = zipOf({ "a.lua": TEXT });
  const start = zip.indexOf(DIRECTORY);
  const wide = (...figures: number[]) => Buffer.from(BigUint64Array.from(figures, BigInt).buffer);
  const header = Buffer.from(zip.subarray(start, zip.indexOf(END)));
  const extra = Buffer.concat([Buffer.of(1, 0, 24, 0), wide(TEXT.length, header.readUInt32LE(20), 0)]);
  header.fill(0xff, 20, 28).fill(0xff, 42, 46).writeUInt16LE(extra.length, 30);
  const size = header.length + extra.length;
  const record = Buffer.concat([
    Buffer.from("PK\x06\x06"),
    wide(44),
    Buffer.alloc(12),
    wide(count, count, size, start),
  ]);
  const locator = Buffer.concat([Buffer.from("PK\x06\x07\0\0\0\0"), wide(start + size), Buffer.of(1, 0, 0, 0)]);
  const end = Buffer.from(zip.subarray(zip.indexOf(END))).fill(0xff, 8, 20);
  return Buffer.concat([zip.subarray(0, start), header, extra, record, locator, end]);
}

describe("zipSource", () => {
  it.each([0, 1] as const)("reads and lists files packed at level %i", (level) => {
    const tree = { "scripts/main.lua": TEXT, "scripts\\猪\\b.lua": "", "empty/": "", "../up.lua": "", "/abs.lua": "" };
    const source = zipSource(join(temporaryFolder({ "a.zip": zipOf(tree, level) }), "a.zip"));
    expect(source.read("scripts/main.lua")?.toString()).toBe(TEXT);
    expect(source.read("scripts/猪/b.lua")).toHaveLength(0);
    expect(source.list("")).toEqual(["scripts"]);
    expect(source.list("scripts")).toEqual(["main.lua", "猪"]);
    expect(["scripts", "scripts/Main.lua", "../up.lua"].filter(source.isFile)).toEqual([]);
  });

  it("opens the archive on first use, and again after a refresh", () => {
    const path = join(temporaryFolder(), "a.zip");
    const source = zipSource(path);
    writeFileSync(path, zipOf({ a: "" }));
    expect(source.list("")).toEqual(["a"]);
    writeFileSync(path, zipOf({ b: "" }));
    source.refresh();
    expect(source.list("")).toEqual(["b"]);
  });

  it("unpacks only what is asked for", () => {
    const zip = zipOf({ bad: "spoilt", good: "fine" }, 0);
    zip.write("SPOILT", zip.indexOf("spoilt"));
    const source = zipSource(join(temporaryFolder({ "a.zip": zip }), "a.zip"));
    expect(source.read("good")?.toString()).toBe("fine");
    expect(() => source.read("bad")).toThrow("a.zip: bad is damaged.");
  });
});

describe("a zip archive", () => {
  it("may be Zip64, empty, or end in a comment", () => {
    expect(unpackAll(zip64())).toEqual([TEXT]);
    expect(unpackAll(zipOf({}))).toEqual([]);
    const commented = Buffer.concat([zipOf({ a: TEXT }), Buffer.from("hello")]);
    commented.writeUInt16LE(5, commented.length - 7);
    expect(unpackAll(commented)).toEqual([TEXT]);
  });

  it.each([
    ["no zip", () => Buffer.from(TEXT), "it is not a zip archive"],
    ["too many files", () => zip64(2 ** 40), "limit of 200000 files"],
    ["too deep", () => zipOf({ ["a/".repeat(300)]: "" }), "limit of 512 bytes"],
    ["too large", () => withWords({ 26: 0x4000 }), "a.lua is past the limit of 128 MB"],
    ["a bomb", () => zipOf({ zeros: Buffer.alloc(17 * 2 ** 20) }), "limit of 200 times its size"],
    ["larger than it says", () => withWords({ 24: 10 }), "a.lua is damaged"],
    ["encrypted", () => withWords({ 8: 1 }), "a.lua is encrypted"],
    ["packed with LZMA", () => withWords({ 10: 14 }), "a.lua is not packed with Deflate"],
  ])("is refused when it is %s", (_, make, message) => {
    expect(() => unpackAll(make())).toThrow(message);
  });

  it("gives the true contents or a clear error, however it is damaged", () => {
    const samples = fc.sample(fc.oneof(damaged(zipOf({ a: TEXT, b: TEXT })), damaged(zip64())), {
      seed: 1,
      numRuns: 4000,
    });
    const contents = new Set<string>();
    const outcomes = samples.map((zip) => outcomeOf(() => unpackAll(zip).forEach(contents.add, contents)));
    expect(new Set(outcomes)).toEqual(new Set(["read", "refused"]));
    expect(contents).toEqual(new Set([TEXT]));
  });
});
