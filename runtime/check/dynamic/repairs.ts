/**
 * One fault must not hide the next. So the statement that failed is left out of the source that the next world reads,
 * and what then fails for want of it is known for a consequence and not reported.
 */
import { posix } from "node:path";
import type { ModFolder } from "../../mods/find-mods.ts";
import type { Block } from "../../syntax/ast.ts";
import { bytesToBuffer } from "../../vm/bytes.ts";
import { LuaSyntaxError } from "../../vm/errors.ts";
import type { Place } from "../findings.ts";
import { MAIN_FILES, type ModSource, parseLines } from "../source/mod-source.ts";
import { blocksOf, type Node, pathTo } from "../source/walk.ts";
import { namesMadeBy } from "./consequences.ts";

export interface Repair extends Place {
  readonly endLine: number;
  /** What stands on the first of the lines instead. */
  readonly stub: string;
  /** The names that may now be nil. */
  readonly lost: readonly string[];
  /** Nothing is known of what the statement would have done. */
  readonly isOpaque: boolean;
}

export class Repairs {
  readonly applied: Repair[];
  /** The likely names of the prefabs whose files failed to load. */
  readonly lostPrefabs = new Set<string>();
  private readonly proposed: Repair[] = [];
  private readonly substitutes = new Map<string, readonly string[]>();

  constructor(applied: readonly Repair[]) {
    this.applied = [...applied];
  }

  substitute(mod: ModSource, file: string, lines: readonly string[]): void {
    this.substitutes.set(`${mod.name}/${file}`, lines);
  }

  lose(mod: ModSource, file: string): void {
    this.lostPrefabs.add(posix.basename(file, ".lua"));
    for (const [, name = ""] of mod
      .lines(file)
      .join("\n")
      .matchAll(/\bPrefab\(\s*["'](\w+)/g))
      this.lostPrefabs.add(name);
  }

  /** Plans to leave out the statement at a line. Returns whether there is one that can go. */
  propose(mod: ModSource, place: Place, isOpaque: boolean): boolean {
    const tree = mod.parse(place.file);
    if (tree instanceof LuaSyntaxError) {
      if (!MAIN_FILES.includes(place.file)) return false;
      this.proposed.push({
        ...place,
        line: 1,
        endLine: mod.lines(place.file).length,
        stub: "",
        lost: [],
        isOpaque: true,
      });
      return true;
    }
    const path = pathTo(tree, place.line);
    for (const statement of statementsAlong(path, tree).reverse()) {
      const stub = statement.kind === "local" ? `local ${statement.locals.map(({ name }) => name).join(", ")}` : "";
      const { line, endLine } = statement;
      const repair = { ...place, line, endLine, stub, isOpaque, lost: [] };
      if (this.applied.some((other) => isSame(other, repair))) continue;
      // A statement that shares a line with its neighbours goes together with what encloses it.
      if (parseLines(this.linesOf(mod, place.file, [repair]), place.file) instanceof LuaSyntaxError) continue;
      if (!this.proposed.some((other) => isSame(other, repair))) {
        this.proposed.push({ ...repair, lost: namesMadeBy(mod, place.file, statement, path) });
      }
      return true;
    }
    return false;
  }

  /** Returns whether the next world will differ. */
  applyProposed(): boolean {
    const count = this.proposed.length;
    if (count > 0) this.lostPrefabs.clear();
    this.applied.push(...this.proposed.splice(0));
    return count > 0;
  }

  /** A whole main file is out, so little of the mod is left to try. */
  cripples(mod: ModSource): boolean {
    return MAIN_FILES.some((file) => this.touches(mod, file) && mod.parse(file) instanceof LuaSyntaxError);
  }

  /** The mod as the next world is to read it. */
  folderOf(mod: ModSource): ModFolder {
    const read = (file: string) =>
      this.touches(mod, file) || this.substitutes.has(`${mod.name}/${file}`)
        ? bytesToBuffer(this.linesOf(mod, file, []).join("\n"))
        : mod.files.read(file);
    return { ...mod.folder, source: { ...mod.files, read } };
  }

  private touches(mod: ModSource, file: string): boolean {
    return this.applied.some((repair) => repair.mod === mod.name && repair.file === file);
  }

  private linesOf(mod: ModSource, file: string, further: readonly Repair[]): string[] {
    const lines = [...(this.substitutes.get(`${mod.name}/${file}`) ?? mod.lines(file))];
    const repairs = [...this.applied, ...further].filter((repair) => repair.mod === mod.name && repair.file === file);
    for (const { line, endLine, stub } of repairs) {
      lines.fill("", line - 1, endLine);
      lines[line - 1] = stub;
    }
    return lines;
  }
}

function isSame(a: Repair, b: Repair): boolean {
  return a.mod === b.mod && a.file === b.file && a.line === b.line && a.endLine === b.endLine;
}

function statementsAlong(path: readonly Node[], file: Block): Node[] {
  return path.filter((node, depth) => {
    const parent = path[depth - 1];
    return (parent ? blocksOf(parent) : [file]).some((block) => (block as readonly Node[]).includes(node));
  });
}
