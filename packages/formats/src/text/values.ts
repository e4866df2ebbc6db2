/** Names, numbers, flags and times, as people and spreadsheets spell them. */

const DECIMAL = /^[+-]?(\d+(\.\d*|,\d+)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** The finite number that `text` spells with a decimal point or comma, or NaN. */
export function parseDecimal(text: string): number {
  const plain = text.trim().replace(/^[−–]/, "-");
  const value = DECIMAL.test(plain) ? Number(plain.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseDecimal(text));
}

// Spreadsheets translate TRUE and FALSE.
const YES = /^(true|t|yes|y|on|1|wahr|vrai|verdadero|vero|waar|sant)$/i;
const NO = /^(false|f|no|n|off|0|falsch|faux|falso|onwaar|falskt)$/i;

export function parseFlag(text: string): boolean | undefined {
  return YES.test(text.trim()) || (NO.test(text.trim()) ? false : undefined);
}

const ISO_TIME =
  /^(\d{4})[-/](\d\d)[-/](\d\d)[T ](\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/i;

/** Milliseconds since 1970 of an ISO 8601 time, in UTC unless it names an offset, or NaN. */
export function parseTime(text: string): number {
  const match = ISO_TIME.exec(text);
  if (!match) return NaN;
  const [, year, month, day, clock = "", hours = "+00", minutes = "00"] = match;
  const padded = clock.replace(/^\d:/, "0$&").replace(",", ".");
  // `Date.parse` would take 30 February for a day in March.
  if (Number(day) > new Date(Date.UTC(Number(year), Number(month), 0)).getUTCDate()) return NaN;
  return Date.parse(`${year}-${month}-${day}T${padded}${hours}:${minutes}`);
}

/** The same, or a count of s, ms, µs or ns since 1970. Its size tells which: 2001 to 2286. */
export function parseMoment(text: string): number {
  const written = parseTime(text);
  if (!Number.isNaN(written)) return written;
  const count = parseDecimal(text);
  const times = [count * 1000, count, count / 1e3, count / 1e6];
  return times.find((time) => time >= 1e12 && time < 1e13) ?? NaN;
}

export function formatTime(time: number): string {
  return new Date(time).toISOString();
}

/** A name without its case, spaces and punctuation, for comparing. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/** A Float32 as a short decimal that stands for it alone: 13.1, not 13.100000381469727. */
export function shortFloat(value: number): number {
  const single = Math.fround(value);
  for (let digits = 6; digits <= 9; digits++) {
    const decimal = Number(value.toPrecision(digits));
    if (Math.fround(decimal) === single) return decimal;
  }
  return value;
}
