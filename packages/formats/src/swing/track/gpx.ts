import { Parser } from "htmlparser2";
import type { Line } from "../../text/lines.js";
import { parseDecimal, parseTime } from "../../text/values.js";
import type { TrackFix, TrackReader } from "./fix.js";

/** Without its namespace, as Garmin's extension has `gpxtpx:course`. */
function localName(tag: string): string {
  return tag.slice(tag.indexOf(":") + 1);
}

/** Reads the track points of GPX, with their course and speed if they have any. */
export class GpxTrack implements TrackReader {
  skipped = 0;
  readonly #points: TrackFix[] = [];
  #point?: TrackFix;
  #text = "";

  readonly #parser = new Parser(
    {
      onopentag: (tag, { lat = "", lon = "" }) => {
        this.#text = "";
        if (localName(tag) !== "trkpt") return;
        this.#point = { time: NaN, latitude: parseDecimal(lat), longitude: parseDecimal(lon) };
      },
      ontext: (text) => (this.#text = (this.#text + text).slice(-1000)),
      onclosetag: (tag) => this.#close(localName(tag)),
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );

  recognises({ text }: Line): boolean {
    return /<(\w+:)?gpx\b/i.test(text);
  }

  read({ text, end }: Line): void {
    this.#parser.write(end === "more" ? text : `${text}\n`);
  }

  end(): TrackFix[] {
    return this.#points;
  }

  #close(name: string): void {
    const point = this.#point;
    if (!point) return;
    if (name === "time") point.time = parseTime(this.#text.trim());
    if (name === "course" || name === "speed") point[name] = parseDecimal(this.#text);
    if (name !== "trkpt") return;
    const isWhole = Math.abs(point.latitude!) <= 90 && Math.abs(point.longitude!) <= 180;
    if (isWhole && !Number.isNaN(point.time)) this.#points.push(point);
    else this.skipped++;
    this.#point = undefined;
  }
}
