export interface BrainNode {
  /** The brain's file on disk. */
  readonly file: string;
  /** The labels from the root down to this node. */
  readonly path: readonly string[];
  ran: boolean;
}

/** What a run touched. Nodes are in the order first seen, parents before children. */
export interface CoverageData {
  /** How often each line ran, by the file's path on disk. */
  readonly lines: Map<string, Map<number, number>>;
  readonly nodes: Map<string, BrainNode>;
}

export function emptyCoverage(): CoverageData {
  return { lines: new Map(), nodes: new Map() };
}

export function mergeCoverage(total: CoverageData, part: CoverageData): void {
  for (const [file, counts] of part.lines) {
    const sums = total.lines.get(file) ?? new Map<number, number>();
    total.lines.set(file, sums);
    for (const [line, count] of counts) sums.set(line, (sums.get(line) ?? 0) + count);
  }
  for (const [id, node] of part.nodes) total.nodes.set(id, { ...node, ran: node.ran || !!total.nodes.get(id)?.ran });
}
