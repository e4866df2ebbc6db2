import { deviationCard, wrapHeading, type Swing } from "@tcm-compass/magnetics";
import { print } from "../terminal/output.js";
import { table } from "../terminal/text.js";
import { printVerdict } from "./advice.js";

export const CARD_TITLES = ["Compass", "Deviation", "Magnetic", "To head", "Steer"];
export const CARD_RULE = "Magnetic = compass + deviation. East is added, and west is taken off.";
export const UNKNOWNS = "The bound leaves out what a swing cannot know:";

function bearing(degrees: number, decimals: number): string {
  const shown = wrapHeading(Number(degrees.toFixed(decimals))).toFixed(decimals);
  return `${shown.padStart(decimals ? 4 + decimals : 3, "0")}°`;
}

function eastOrWest(degrees: number): string {
  const size = Math.abs(degrees).toFixed(1);
  return `${size.padStart(4)}° ${size === "0.0" ? " " : degrees < 0 ? "W" : "E"}`;
}

export function cardRows({ coefficients }: Swing): string[][] {
  return deviationCard(coefficients).map(({ heading, deviation, steer }) => [
    bearing(heading, 0),
    eastOrWest(deviation),
    bearing(heading + deviation, 1),
    bearing(heading, 0),
    bearing(steer, 1),
  ]);
}

export function swingFacts(swing: Swing): string[][] {
  const { coefficients, bound, reference, legs, clockOffset = 0 } = swing;
  const terms = Object.entries(coefficients).map(([name, value]) => `${name} ${value.toFixed(2)}°`);
  const clock = `The track is ${Math.abs(clockOffset)} s ${clockOffset < 0 ? "behind" : "ahead of"} the log`;
  return [
    ["Coefficients", terms.join("   ")],
    ["Bound", `±${bound.toFixed(1)}° once corrected, at every heading, 19 times in 20`],
    ...(reference === "bearings"
      ? [["From", `${legs} bearings`]]
      : [
          ["From", `${legs} straight legs, and the receiver's ${reference}`],
          ["Clocks", clockOffset ? clock : "They agree"],
        ]),
  ];
}

export function printSwing(swing: Swing): void {
  print(`${table([CARD_TITLES, ...cardRows(swing)])}\n\n${CARD_RULE}\n`);
  print(`${table(swingFacts(swing))}\n`);
  printVerdict("doubtful", UNKNOWNS, swing.caveats);
}
