import type { Line } from "../../text/lines.js";

/** What magnetics' `DriveSwing` takes. Angles are degrees from true north. */
export interface TrackFix {
  /** Milliseconds since 1970. */
  time: number;
  latitude?: number;
  longitude?: number;
  /** Over the ground, in m/s. */
  speed?: number;
  course?: number;
  /** Where the vehicle points, from a receiver with two antennas. */
  heading?: number;
}

/** Reads one format of track. */
export interface TrackReader {
  /** Whether this line shows the file to be in that format. */
  recognises(line: Line): boolean;
  read(line: Line): void;
  /** How many sentences or points were damaged, or had no time or no valid fix. */
  skipped: number;
  end(): TrackFix[];
}

export const KNOT = 1852 / 3600;
