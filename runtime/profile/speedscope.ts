/** A profile in speedscope's own format: https://www.speedscope.app/file-format-schema.json */
import { toText } from "../vm/bytes.ts";
import type { Frame, FrameReader } from "./frames.ts";
import type { Profiler, Recording } from "./profiler.ts";

const ENGINE: Frame = { name: "(the engine's own work)" };

export function speedscopeFile({ recordings }: Profiler, read: FrameReader): string {
  const frames: { name: string; file?: string }[] = [];
  const indices = new Map<string, number>();

  function indexOf({ name, location }: Frame): number {
    const key = `${name} ${location}`;
    if (!indices.has(key)) indices.set(key, frames.push({ name, file: location }) - 1);
    return indices.get(key) as number;
  }

  function profile(name: string, { samples, milliseconds }: Recording): object {
    // Each stack stands on its prefab, so that the flame graph is grouped by those.
    const stacks = samples.map((sample) => [
      { name: sample.prefab === undefined ? "(no entity)" : `prefab ${toText(sample.prefab)}` },
      ...read(sample),
    ]);
    const weights = [...samples.map((sample) => sample.milliseconds), milliseconds.engine];
    return {
      type: "sampled",
      name,
      unit: "milliseconds",
      startValue: 0,
      endValue: weights.reduce((sum, weight) => sum + weight),
      samples: [...stacks, [ENGINE]].map((stack) => stack.map(indexOf)),
      weights,
    };
  }

  const profiles = [profile("Simulation", recordings.simulation), profile("Loading", recordings.loading)];
  const $schema = "https://www.speedscope.app/file-format-schema.json";
  return `${JSON.stringify({ $schema, exporter: "vivarium", shared: { frames }, profiles })}\n`;
}
