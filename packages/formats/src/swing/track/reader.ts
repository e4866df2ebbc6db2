import { tcmError } from "@tcm-compass/core";
import { MOST_TITLE_LINES, readLines } from "../../text/lines.js";
import type { Source } from "../../text/source.js";
import { CsvTrack } from "./csv.js";
import { GpxTrack } from "./gpx.js";
import { NmeaTrack } from "./nmea.js";
import type { TrackFix, TrackReader } from "./fix.js";

/** A day at 20 fixes a second stays within it. */
const MOST_LINES = 20_000_000;

const WANTED =
  "A track is NMEA 0183 with RMC or GGA, GPX with times, or CSV with the columns time, latitude and longitude.";

/**
 * Reads a satellite receiver's track in NMEA 0183, GPX or CSV. A track that has times of day but no
 * date is put on the day nearest to `near`, by default now. Throws `BAD_FILE` if it has no fix.
 */
export async function readTrack(
  source: Source,
  { near = Date.now() }: { near?: number } = {},
): Promise<{ points: TrackFix[]; warnings: string[] }> {
  const formats = [new GpxTrack(), new CsvTrack(), new NmeaTrack(near)];
  let reader: TrackReader | undefined;
  for await (const lines of readLines(source)) {
    for (const line of lines) {
      reader ??= formats.find((format) => format.recognises(line));
      reader?.read(line);
    }
    const last = lines.at(-1);
    if (last && !reader && (last.number > MOST_TITLE_LINES || last.end === "more")) break;
    if (last && last.number > MOST_LINES) {
      throw tcmError("BAD_FILE", `The track has over ${MOST_LINES} lines. Keep only the drive.`);
    }
  }
  const points = reader?.end() ?? [];
  const skipped = `Entries left out as damaged, or for lack of a time or a valid fix: ${reader?.skipped}.`;
  const warnings = reader?.skipped ? [skipped] : [];
  if (points.length) return { points, warnings };
  throw tcmError("BAD_FILE", ["The file holds no fix.", ...warnings, WANTED].join(" "));
}
