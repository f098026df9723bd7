const DAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAY_MILLISECONDS = 86_400_000;

/** A conversion is either a function of the date or shorthand for other conversions. */
const CONVERSIONS: Readonly<Record<string, string | ((date: Date) => string | number | undefined)>> = {
  a: (date) => DAYS[date.getUTCDay()]?.slice(0, 3),
  A: (date) => DAYS[date.getUTCDay()],
  b: (date) => MONTHS[date.getUTCMonth()]?.slice(0, 3),
  B: (date) => MONTHS[date.getUTCMonth()],
  c: "%a %b %e %T %Y",
  C: (date) => pad(Math.floor(date.getUTCFullYear() / 100)),
  d: (date) => pad(date.getUTCDate()),
  D: "%m/%d/%y",
  e: (date) => String(date.getUTCDate()).padStart(2),
  F: "%Y-%m-%d",
  g: (date) => pad(thursdayOfWeek(date).getUTCFullYear() % 100),
  G: (date) => thursdayOfWeek(date).getUTCFullYear(),
  h: "%b",
  H: (date) => pad(date.getUTCHours()),
  I: (date) => pad(date.getUTCHours() % 12 || 12),
  j: (date) => pad(dayOfYear(date), 3),
  m: (date) => pad(date.getUTCMonth() + 1),
  M: (date) => pad(date.getUTCMinutes()),
  n: "\n",
  p: (date) => (date.getUTCHours() < 12 ? "AM" : "PM"),
  r: "%I:%M:%S %p",
  R: "%H:%M",
  s: (date) => date.getTime() / 1000,
  S: (date) => pad(date.getUTCSeconds()),
  t: "\t",
  T: "%H:%M:%S",
  u: (date) => daysSinceMonday(date) + 1,
  U: (date) => pad(Math.floor((dayOfYear(date) + 6 - date.getUTCDay()) / 7)),
  V: (date) => pad(Math.ceil(dayOfYear(thursdayOfWeek(date)) / 7)),
  w: (date) => date.getUTCDay(),
  W: (date) => pad(Math.floor((dayOfYear(date) + 6 - daysSinceMonday(date)) / 7)),
  x: "%D",
  X: "%T",
  y: (date) => pad(date.getUTCFullYear() % 100),
  Y: (date) => date.getUTCFullYear(),
  z: "+0000",
  Z: "UTC",
  "%": () => "%",
};

/** C's `strftime` in the C locale and in UTC. An unknown conversion stays as it is written. */
export function strftime(format: string, date: Date): string {
  return format.replace(/%(.)/g, (written, letter: string) => {
    const conversion = CONVERSIONS[letter];
    if (conversion === undefined) return written;
    return typeof conversion === "string" ? strftime(conversion, date) : String(conversion(date));
  });
}

/** Counted from 1. */
export function dayOfYear(date: Date): number {
  const newYear = new Date(0).setUTCFullYear(date.getUTCFullYear());
  return Math.floor((date.getTime() - newYear) / DAY_MILLISECONDS) + 1;
}

function daysSinceMonday(date: Date): number {
  return (date.getUTCDay() + 6) % 7;
}

/** An ISO week belongs to the year that its Thursday is in. */
function thursdayOfWeek(date: Date): Date {
  return new Date(date.getTime() + (3 - daysSinceMonday(date)) * DAY_MILLISECONDS);
}

function pad(value: number, width = 2): string {
  return String(value).padStart(width, "0");
}
