export const TICKS_PER_SECOND = 30;

/** Game time, as in 2:05.3. */
export function clockTime(tick: number): string {
  const tenths = Math.floor((tick * 10) / TICKS_PER_SECOND);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}
