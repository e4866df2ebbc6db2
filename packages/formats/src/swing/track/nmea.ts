import { nmeaChecksum } from "../../navigation/nmea.js";
import type { Line } from "../../text/lines.js";
import { parseDecimal } from "../../text/values.js";
import { KNOT, type TrackFix, type TrackReader } from "./fix.js";

/** A logger may put a time or a tag before it. */
const SENTENCE = /\$(([A-Z][A-Z\d])([A-Z]{3}),[^$*"]*)(?:\*([\dA-F]{2}))?/i;
const DAY = 86_400_000;
/** The modes and GGA's qualities that are a measurement: no estimate, manual entry or simulation. */
const MEASURED_MODE = /^[ADFPR]?$/;
const MEASURED_QUALITY = /^[1-5]$/;

function numberIn(field = ""): number | undefined {
  const value = parseDecimal(field);
  return Number.isNaN(value) ? undefined : value;
}

function pairsOf(field = ""): number[] {
  return /^(\d\d)(\d\d)(\d\d(?:\.\d*)?)$/.exec(field)?.slice(1).map(Number) ?? [NaN, NaN, NaN];
}

/** From degrees and minutes run together, and a side. */
function positionIn(fields: readonly string[]): Pick<TrackFix, "latitude" | "longitude"> {
  const [latitude, longitude] = [0, 2].map((at) => {
    const value = numberIn(fields[at]);
    const sign = /[SW]/.test(fields[at + 1] ?? "") ? -1 : 1;
    return value && sign * (Math.floor(value / 100) + (value % 100) / 60);
  });
  return { latitude, longitude };
}

function motionIn(course?: string, knots?: string): Pick<TrackFix, "course" | "speed"> {
  const speed = numberIn(knots);
  return { course: numberIn(course), speed: speed && speed * KNOT };
}

/** Reads RMC or GGA, with the VTG, HDT and THS that follow them. */
export class NmeaTrack implements TrackReader {
  skipped = 0;
  /** By talker and type, since a log may interleave several receivers. */
  readonly #streams = new Map<string, TrackFix[]>();
  /** The last fix of each stream, while it is valid. Sentences without a time belong to it. */
  readonly #latest = new Map<string, TrackFix>();

  /** GGA has no date, so it is put on the day nearest to `near`. */
  constructor(private near: number) {}

  recognises({ text }: Line): boolean {
    return SENTENCE.test(text);
  }

  read({ text }: Line): void {
    const [, body = "", talker, type, checksum] = SENTENCE.exec(text.toUpperCase()) ?? [];
    if (checksum && checksum !== nmeaChecksum(body)) return void this.skipped++;
    const fields = body.trimEnd().split(",");
    if (type === "RMC") this.#add(fields[0]!, this.#rmc(fields));
    else if (type === "GGA") this.#add(fields[0]!, this.#gga(fields));
    else if (type === "VTG" && MEASURED_MODE.test(fields[9] ?? "")) {
      for (const fix of this.#latest.values()) {
        if (fix.course === undefined) Object.assign(fix, motionIn(fields[1], fields[5]));
      }
      // HC is a magnetic compass, and most likely the very one that is being swung.
    } else if (talker !== "HC" && (type === "HDT" || (type === "THS" && fields[2] === "A"))) {
      for (const fix of this.#latest.values()) fix.heading ??= numberIn(fields[1]);
    }
  }

  /** The fixes of the receiver that sent most. RMC is preferred to GGA, as it has the date. */
  end(): TrackFix[] {
    const worth = ([name, { length }]: [string, TrackFix[]]): number =>
      name.endsWith("RMC") ? 10 * length : length;
    return [...this.#streams].sort((a, b) => worth(b) - worth(a))[0]?.[1] ?? [];
  }

  #rmc(fields: string[]): TrackFix | undefined {
    if (fields[2] !== "A" || !MEASURED_MODE.test(fields[12] ?? "")) return undefined;
    const [day, month, year] = pairsOf(fields[9]);
    const time = Date.UTC(2000 + year!, month! - 1, day) + timeOfDay(fields[1]);
    return { time, ...positionIn(fields.slice(3)), ...motionIn(fields[8], fields[7]) };
  }

  #gga(fields: string[]): TrackFix | undefined {
    const clock = timeOfDay(fields[1]);
    if (!MEASURED_QUALITY.test(fields[6] ?? "") || Number.isNaN(clock)) return undefined;
    this.near = clock + DAY * Math.round((this.near - clock) / DAY);
    return { time: this.near, ...positionIn(fields.slice(2)) };
  }

  #add(stream: string, fix: TrackFix | undefined): void {
    this.#latest.delete(stream);
    if (!fix || Number.isNaN(fix.time)) return void this.skipped++;
    if (!this.#streams.get(stream)?.push(fix)) this.#streams.set(stream, [fix]);
    this.#latest.set(stream, fix);
  }
}

function timeOfDay(field?: string): number {
  const [hours, minutes, seconds] = pairsOf(field);
  return Math.round(1000 * (3600 * hours! + 60 * minutes! + seconds!));
}
