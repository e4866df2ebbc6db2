import { earthField } from "@tcm-compass/magnetics";
import { parsePlace } from "../options/place.js";
import { usageError } from "../process/failure.js";
import { changeSettings, type ChangeOptions } from "../settings/change.js";
import { print, printJson, warn } from "../terminal/output.js";
import { round } from "../terminal/text.js";
import { printOutcome, type Outcome } from "../views/outcome.js";

interface DeclinationOptions extends ChangeOptions {
  date?: string;
  json?: boolean;
  apply?: boolean;
}

/** A year, month or day in ISO order. A time after it is too fine to matter. */
function parseDate(text: string): Date {
  const match = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?)(?:[T ]\d\d:.*)?)?)?$/.exec(text.trim());
  const [year = NaN, month = 1, day = 1] = match?.slice(1).filter(Boolean).map(Number) ?? [];
  const date = new Date(Date.UTC(year, month - 1, day));
  // Date would turn 30 February into a day in March.
  if (date.getUTCMonth() === month - 1 && date.getUTCDate() === day) return date;
  throw usageError(`--date must be a real date as YYYY-MM-DD, not "${text}".`);
}

function withSide(degrees: number, positive: string, negative: string): string {
  return `${Math.abs(degrees)}°${degrees < 0 ? negative : positive}`;
}

export async function declination(options: DeclinationOptions, words: string[]): Promise<void> {
  if (options.save && !options.apply) throw usageError("--save needs --apply.");
  const place = parsePlace(words);
  const date = options.date === undefined ? new Date() : parseDate(options.date);
  const field = earthField(place, date);
  const result = {
    declination: round(field.declination, 2),
    dip: round(field.dip, 2),
    strength: round(field.strength, 2),
    latitude: round(place.latitude, 5),
    longitude: round(place.longitude, 5),
    date: date.toISOString().slice(0, 10),
    model: field.model,
    warnings: field.warnings,
  };

  if (!options.json) {
    const where = `${withSide(result.latitude, "N", "S")} ${withSide(result.longitude, "E", "W")}`;
    const side = result.declination < 0 ? "west" : "east";
    print(`Declination ${result.declination.toFixed(2)}° (${side}) at ${where} on ${result.date}`);
    print(`Field ${result.strength} µT, dip ${result.dip}°, by ${result.model}`);
  }
  for (const warning of field.warnings) warn(warning);
  if (!options.apply) return options.json ? printJson(result) : undefined;

  const settings = { declination: result.declination, trueNorth: true };
  function report(outcome: Outcome): void {
    if (options.json) return printJson({ ...result, applied: true, saved: outcome.saved });
    print("");
    printOutcome(outcome);
  }
  await changeSettings(options, () => ({ settings }), report);
}
