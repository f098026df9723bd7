export const TICKS_PER_SECOND = 30;
export const TICK_SECONDS = 1 / TICKS_PER_SECOND;

/** Real time at tick 0, in seconds since 1970: noon UTC on 15 May 2024, a date with no festival in the game. */
export const EPOCH = 1_715_774_400;

/** The whole ticks that cover a span, forgiving the rounding in figures such as `0.1 * 3`. */
export function ticksIn(seconds: number): number {
  return Math.max(0, Math.ceil(seconds * TICKS_PER_SECOND - 1e-6));
}

const SECONDS_PER_READ = 1e-6;

/** Seconds since tick 0. Each reading is a little later than the last, so that a script's busy wait ends. */
export function realSeconds(clock: { readonly tick: number; clockReads: number }): number {
  return clock.tick * TICK_SECONDS + clock.clockReads++ * SECONDS_PER_READ;
}
