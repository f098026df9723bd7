/** What a benchmark reports. */
export interface Figure {
  readonly work: string;
  readonly value: number;
  readonly unit: string;
  readonly target: { readonly atMost: number } | { readonly atLeast: number };
  /** The measurements behind the value. */
  readonly detail: string;
}

export interface Inputs {
  /** The game's scripts, if there are any. */
  readonly game: string | undefined;
  /** Says why something was left out. */
  skip(reason: string): void;
}

export type Benchmark = (inputs: Inputs) => Iterable<Figure> | AsyncIterable<Figure>;

export function isMet({ value, target }: Figure): boolean {
  return "atMost" in target ? value <= target.atMost : value >= target.atLeast;
}

export function formatFigure(figure: Figure): string {
  const { work, value, unit, target, detail } = figure;
  const [bound, limit] = "atMost" in target ? ["at most", target.atMost] : ["at least", target.atLeast];
  const verdict = `${bound} ${limit}: ${isMet(figure) ? "met" : "MISSED"}, ${(value / limit).toFixed(2)} of it`;
  return `  ${work}: ${round(value)} ${unit} (${verdict})\n      ${detail}`;
}

/** To three significant digits. */
export function round(value: number): number {
  return Number(value.toPrecision(3));
}
