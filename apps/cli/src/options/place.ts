import { parseLatitude, parseLongitude, type Place } from "@tcm-compass/magnetics";
import { usageError } from "../process/failure.js";
import { toNumber } from "./parsers.js";

/** The pairs that split in only one way: `47 36 N 122 18 W`, `N47 W122` and a map's `47.6,-122.3`. */
const PAIRS = [
  /^([^a-z]+[ns])[ ,;]*([^a-z]+[ew])$/i,
  /^([ns][^a-z]+)([ew][^a-z]+)$/i,
  /^([^ ,;]+\.\d+°?)[ ,;]+([^ ,;]+\.\d+°?)$/,
];

/** The value of a `--place`. */
export function parsePlaceOption(text: string): Place {
  const halves = text.split(",");
  const [latitude = NaN, longitude = NaN] = halves.length === 2 ? halves.map(toNumber) : [];
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return { latitude, longitude };
  return parsePlace(halves.length === 2 ? halves : [text]);
}

export function parsePlace(words: string[]): Place {
  const text = words.join(" ").trim();
  const split = (): string[] | undefined =>
    text.length > 120 ? undefined : PAIRS.map((pair) => pair.exec(text)?.slice(1)).find(Boolean);
  const [latitude, longitude] = (words.length === 2 ? words : split()) ?? [];
  if (latitude === undefined || longitude === undefined) {
    throw usageError("Give a latitude and a longitude, such as 47.6 -122.3, or 47 36 N 122 18 W.");
  }
  return { latitude: parseLatitude(latitude), longitude: parseLongitude(longitude) };
}
