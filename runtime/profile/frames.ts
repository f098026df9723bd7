/** Turns the places in samples into functions with names, mods and components. */
import type { Diagnosis } from "../errors/diagnosis.ts";
import { formatLocation } from "../errors/report.ts";
import { toText } from "../vm/bytes.ts";
import type { Place, Sample } from "./profiler.ts";

export interface Frame {
  readonly name: string;
  /** As in an error: the mod, the file and the line. Absent for a host function. */
  readonly location?: string;
  readonly mod?: string;
  readonly component?: string;
}

/** Outermost first. The same function is always the same object. */
export type FrameReader = (sample: Sample) => Frame[];

const COMPONENT_FILE = /(?:^|[\\/])components[\\/](?!shared[\\/])([^\\/]+?)(?:_replica)?(?:\.lua$|[\\/])/;
const FUNCTION_NAME = /\bfunction\s+([\w.:]+)|([\w.]+)\s*=\s*function\b/;
const LONGEST_LINE = 500;

export function frameReader(diagnosis: Diagnosis): FrameReader {
  const frames = new Map<Place | string, Frame>();
  const frameOf = (key: Place | string): Frame => {
    const frame = frames.get(key) ?? (typeof key === "string" ? { name: `${toText(key)} (engine)` } : describe(key));
    frames.set(key, frame);
    return frame;
  };

  function describe({ source, definedAt: line }: Place): Frame {
    const location = diagnosis.locate({ source, line });
    const [, declared, assigned] =
      FUNCTION_NAME.exec(diagnosis.sourceLine({ source, line })?.slice(0, LONGEST_LINE) ?? "") ?? [];
    return {
      name: line === 0 ? "(main chunk)" : (declared ?? assigned ?? "(anonymous)"),
      location: formatLocation({ ...location, line: Math.max(line, 1) }),
      mod: location.mod,
      component: COMPONENT_FILE.exec(location.file)?.[1],
    };
  }

  return ({ calls, hostFunction }) => (hostFunction === undefined ? calls : [...calls, hostFunction]).map(frameOf);
}
