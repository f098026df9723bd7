import type { FileSource } from "../../files/file-system.ts";
import { folderSource } from "../../files/folder-source.ts";
import { decodeSource, decodeText } from "../../files/source-encoding.ts";
import { joinPath } from "../../files/virtual-path.ts";
import type { ModFolder } from "../../mods/find-mods.ts";
import type { Block } from "../../syntax/ast.ts";
import { parse } from "../../syntax/parser.ts";
import { bufferToBytes, bytesToBuffer, toBytes } from "../../vm/bytes.ts";
import { LuaSyntaxError } from "../../vm/errors.ts";
import type { Bytes } from "../../vm/vm.ts";
import type { Place } from "../findings.ts";

export const MAIN_FILES = ["modworldgenmain.lua", "modmain.lua"];

const LINE_BREAK = /\r\n|\n\r|\n|\r/;
const SKIPPED_FOLDER = /^(\.|node_modules$)/;

/** A mod's files as its author wrote them. */
export class ModSource {
  readonly name: string;
  readonly files: FileSource;
  private listing: string[] | undefined;
  private readonly texts = new Map<string, Bytes[]>();

  constructor(readonly folder: ModFolder) {
    this.name = folder.name;
    this.files = folderSource(folder.path);
  }

  luaFiles(): string[] {
    this.listing ??= this.luaFilesIn("");
    return this.listing;
  }

  /** None for a file that is absent. */
  lines(file: string): Bytes[] {
    let lines = this.texts.get(file);
    if (!lines) {
      const stored = this.files.read(file);
      lines = stored ? bufferToBytes(decodeSource(stored)).split(LINE_BREAK) : [];
      this.texts.set(file, lines);
    }
    return lines;
  }

  /** A line for people to read. */
  quote(file: string, line: number): string {
    return decodeText(bytesToBuffer(this.lines(file)[line - 1] ?? "")).trim();
  }

  parse(file: string): Block | LuaSyntaxError {
    return parseLines(this.lines(file), file);
  }

  at(file: string, line = 1): Place {
    return { mod: this.name, file, line };
  }

  /** The first line of code that passes a test, in the first of these files that has one. */
  find(files: readonly string[], test: (line: Bytes) => boolean): Place | undefined {
    for (const file of files) {
      const index = this.lines(file).findIndex((line) => !/^\s*--/.test(line) && test(line));
      if (index >= 0) return this.at(file, index + 1);
    }
    return undefined;
  }

  private luaFilesIn(folder: string): string[] {
    return this.files.list(folder).flatMap((name) => {
      const path = joinPath(folder, name);
      if (this.files.isFile(path)) return name.endsWith(".lua") ? [path] : [];
      return SKIPPED_FOLDER.test(name) ? [] : this.luaFilesIn(path);
    });
  }
}

export function parseLines(lines: readonly Bytes[], file: string): Block | LuaSyntaxError {
  try {
    return parse(lines.join("\n").replace(/^#.*/, ""), toBytes(file));
  } catch (error) {
    if (error instanceof LuaSyntaxError) return error;
    throw error;
  }
}

/** A test for a line that holds this string literal. */
export function quoting(text: string): (line: Bytes) => boolean {
  const bytes = toBytes(text);
  return (line) => line.includes(`"${bytes}"`) || line.includes(`'${bytes}'`);
}
