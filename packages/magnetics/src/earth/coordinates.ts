import { tcmError } from "@tcm-compass/core";

const LATITUDE = {
  name: "latitude",
  positive: "north",
  negative: "south",
  limit: 90,
  examples: "47.6, -33.9, 47.6N or 47°36'N",
};

const LONGITUDE = {
  name: "longitude",
  positive: "east",
  negative: "west",
  limit: 180,
  examples: "151.2, -122.3, 122.3W or 122°18'W",
};

const SIDE = "(north|south|east|west|[nsew])?";
const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const SECONDS = `(?:(?: ?[':] ?| )${NUMBER}(?: ?")?| ?')?`;
const MINUTES = `(?:(?: ?[°:-] ?| )${NUMBER}${SECONDS}| ?°)?`;
const SPELLING = new RegExp(`^${SIDE} ?([+-])?${NUMBER}${MINUTES} ?${SIDE}$`);

/** Reads `47.6`, `-33,9`, `47.6N`, `S 33 54.2` or `47°36'22"N` as degrees north. */
export function parseLatitude(text: string): number {
  return parseCoordinate(text, LATITUDE);
}

/** Reads `-122.3`, `122.3W`, `E 151 12.5` or `122°18'05"W` as degrees east. */
export function parseLongitude(text: string): number {
  return parseCoordinate(text, LONGITUDE);
}

function parseCoordinate(text: string, axis: typeof LATITUDE): number {
  const refuse = (reason: string): never => {
    const shown = JSON.stringify(text.slice(0, 40));
    throw tcmError("INVALID_VALUE", `${shown} is not a ${axis.name}: ${reason}.`);
  };
  const match = text.length > 60 ? null : SPELLING.exec(normalise(text));
  if (!match) return refuse(`write it like ${axis.examples}`);
  const [, before, sign, degrees = "", minutes, seconds, after] = match;

  const side = before ?? after;
  if (before && after) refuse("it names two directions");
  if (side && !axis.positive.startsWith(side) && !axis.negative.startsWith(side)) {
    refuse(`it must be ${axis.positive} or ${axis.negative}. Latitude comes first, then longitude`);
  }
  if (side && sign) refuse("give a sign or a direction, not both");
  if ((minutes && degrees.includes(".")) || (seconds && minutes?.includes("."))) {
    refuse("only its last part may have decimals");
  }
  const [minute, second] = [Number(minutes ?? 0), Number(seconds ?? 0)];
  if (minute >= 60 || second >= 60) refuse("minutes and seconds must be below 60");
  const size = Number(degrees) + minute / 60 + second / 3600;
  if (size > axis.limit) refuse(`it must be from -${axis.limit} to ${axis.limit}°`);
  return sign === "-" || (side && axis.negative.startsWith(side)) ? 0 - size : size;
}

/** Undoes what word processors, maps and other locales do to the marks. */
function normalise(text: string): string {
  return text
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim()
    .replace(/ ?[,;]$/, "")
    .replace(/,/g, ".")
    .replace(/[−–]/g, "-")
    .replace(/[º˚]|deg(rees)?|d/g, "°")
    .replace(/[′’‘´]/g, "'")
    .replace(/[″”“]|''/g, '"');
}
