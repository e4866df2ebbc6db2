import type { Line } from "../../text/lines.js";

/** Angles are degrees from true north. It lacks whatever the file does not give. */
export interface TrackPoint {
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
  end(): TrackPoint[];
}

export const KNOT = 1852 / 3600;
