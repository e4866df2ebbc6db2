import { tcmError } from "@tcm-compass/core";
import type { FamilyReading, NorthReference } from "../readings/reading.js";
import { navigationOf, wrap, type Navigation, type NavigationOptions } from "./heading.js";

export type AnyNmeaSentence = "HDG" | "HDM" | "HDT" | "THS" | "XDR" | "ROT";

export interface NmeaOptions<
  S extends AnyNmeaSentence = Exclude<AnyNmeaSentence, "ROT">,
> extends NavigationOptions {
  /** Default HDG, HDT and XDR. ROT is left out of a reading that has no gyros. */
  sentences?: readonly S[];
  /** The two characters that begin each sentence. Default HC, a magnetic compass. */
  talker?: string;
}

/** A first P would mark the sentence as proprietary. */
const TALKER = /^[A-OQ-Z][A-Z0-9]$/;

/** Rounding first keeps out `-0.0`. */
function signed(angle: number): string {
  return (Math.round(angle * 10) / 10).toFixed(1);
}

/** Wraps after rounding, so that 359.96 is 0.0. */
function bearing(angle: number): string {
  return (wrap(Math.round(angle * 10), 3600) / 10).toFixed(1);
}

function eastOrWest(angle?: number): string {
  return angle === undefined ? "," : `${signed(Math.abs(angle))},${angle < 0 ? "W" : "E"}`;
}

/** The fields of each sentence, or false if it has nothing trustworthy to say. */
const FIELDS: Record<AnyNmeaSentence, (now: Navigation) => string | false> = {
  HDG: (now) =>
    now.magnetic !== undefined && `${bearing(now.magnetic)},,,${eastOrWest(now.variation)}`,
  HDM: (now) => now.magnetic !== undefined && `${bearing(now.magnetic)},M`,
  HDT: (now) => now.true !== undefined && `${bearing(now.true)},T`,
  THS: (now) => (now.true === undefined ? ",V" : `${bearing(now.true)},A`),
  XDR: ({ pitch, roll }) =>
    pitch !== undefined &&
    roll !== undefined &&
    `A,${signed(pitch)},D,PTCH,A,${signed(roll)},D,ROLL`,
  ROT: ({ hasGyros, rateOfTurn }) =>
    hasGyros && (rateOfTurn === undefined ? ",V" : `${signed(60 * rateOfTurn)},A`),
};

/** The checksum of what stands between `$` and `*`. */
export function nmeaChecksum(body: string): string {
  const checksum = [...body].reduce((sum, character) => sum ^ character.charCodeAt(0), 0);
  return checksum.toString(16).toUpperCase().padStart(2, "0");
}

function sentence(body: string): string {
  return `$${body}*${nmeaChecksum(body)}\r\n`;
}

/**
 * NMEA 0183 lines, each with its CR LF, for a reading in degrees. For a heading that is distorted
 * or unknown, THS says "invalid" and the other sentences are left out.
 */
export function nmeaSentences(
  reading: FamilyReading,
  reference: NorthReference,
  options: NmeaOptions<AnyNmeaSentence> = {},
): string[] {
  const { talker = "HC" } = options;
  if (!TALKER.test(talker)) {
    const rule = "a capital other than P, then a capital or digit, such as HC, HE or II";
    throw tcmError("INVALID_VALUE", `The talker must be ${rule}.`);
  }
  const now = navigationOf(reading, reference, options);
  return (options.sentences ?? (["HDG", "HDT", "XDR"] as const)).flatMap((type) => {
    if (!Object.hasOwn(FIELDS, type)) {
      throw tcmError("INVALID_VALUE", `sentences must be among ${Object.keys(FIELDS).join(", ")}`);
    }
    const fields = FIELDS[type](now);
    return fields ? [sentence(`${talker}${type},${fields}`)] : [];
  });
}
