import type { Line } from "../../text/lines.js";
import { badLine, quote } from "../../text/messages.js";
import { parseMoment } from "../../text/values.js";
import { NamedTable, type NamedRow } from "../named-table.js";
import { KNOT, type TrackFix, type TrackReader } from "./fix.js";

const COLUMNS = {
  time: /^(utc|gps)?(time|timestamp|stamp|datetime|utc)(utc|s|ms)?$/,
  date: /^(utc)?date$/,
  latitude: /^lat(itude)?(deg|degrees)?$/,
  longitude: /^(lon|long|lng|longitude)(deg|degrees)?$/,
  course: /^(course|cog|bearing|track)(true)?(deg|degrees)?$/,
  heading: /^(true)?(heading|hdt)(true)?(deg|degrees)?$/,
  speed: /^(speed|sog)(ms|mps)?$/,
  knots: /^((speed|sog)(kn|kts?|knots)|knots)$/,
  "km/h": /^(speed|sog)(kmh|kph)$/,
};

type Row = NamedRow<keyof typeof COLUMNS>;

function speedIn(row: Row): number | undefined {
  // Some loggers write -1 for a speed that they do not know.
  const [knots, kmh] = [row.number("knots", -1, 1e4), row.number("km/h", -1, 1e4)];
  return row.number("speed", -1, 1e4) ?? (knots && knots * KNOT) ?? (kmh && kmh / 3.6);
}

function timeIn(row: Row, line: number): number | undefined {
  const text = row.text("time");
  if (text === undefined) return undefined;
  const time = [text, `${row.text("date")} ${text}`].map(parseMoment).find(Number.isFinite);
  if (time !== undefined) return time;
  const wanted = "Write it as 2026-01-31T12:00:00Z, or as seconds since 1970.";
  throw badLine(line, `the time ${quote(text)} is not ISO 8601. ${wanted}`);
}

/** Reads a table with a time, and a position, a course or both. */
export class CsvTrack implements TrackReader {
  skipped = 0;
  readonly #points: TrackFix[] = [];
  readonly #table = new NamedTable(COLUMNS, (has) => {
    const hasSpeed = has("speed") || has("knots") || has("km/h");
    const moves = (has("course") || has("heading")) && hasSpeed;
    return has("time") && (moves || (has("latitude") && has("longitude")));
  });

  recognises(line: Line): boolean {
    if (line.end !== "more") this.#table.read(line);
    return this.#table.hasHeader;
  }

  read(line: Line): void {
    const row = this.#table.read(line);
    if (!row) return;
    const time = timeIn(row, line.number);
    const latitude = row.number("latitude", -90, 90);
    const longitude = row.number("longitude", -180, 360);
    // A receiver without a fix gives zeros.
    if (time === undefined || (latitude === 0 && longitude === 0)) return void this.skipped++;
    const [course, heading] = [row.number("course", -360, 360), row.number("heading", -360, 360)];
    this.#points.push({ time, latitude, longitude, speed: speedIn(row), course, heading });
  }

  end(): TrackFix[] {
    if (this.#points.some(({ course }) => course !== undefined)) return this.#points;
    // Phones call their course a heading. Taken for a real one, it would turn a current into deviation.
    return this.#points.map(({ heading, ...point }) => ({ ...point, course: heading }));
  }
}
