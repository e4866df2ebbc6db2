import { encode, type CompassInfo, type Settings } from "@tcm-compass/core";
import type { Finding, Measurements } from "../types.js";
import { finding } from "./finding.js";

/** PNI gives 25 to 32 samples a second. */
const LEAST_SAMPLE_RATE = 25;
/** The share of the possible rate below which something else is in the way. */
const SLOW = 0.7;
/** The share of failed exchanges from which the link counts as a problem. */
const BAD_LINK = 0.05;

const CABLE_ADVICE =
  "Check the connectors, the ground wire and the supply. Keep the cable short and away from " +
  "motors, or use a lower baud rate. Make sure that no other program reads the port.";

export function judgeLink(info: CompassInfo, settings: Settings, found: Measurements): Finding[] {
  return [identity(info), quality(info, found), sampleRate(info, settings, found)];
}

function identity({ type, revision, bigEndian }: CompassInfo): Finding {
  // Little-endian mode may reverse the characters.
  const known = type === "TCM6" || (!bigEndian && type === "6MCT");
  return finding(
    "module",
    "Module",
    `type ${type}, revision ${revision}`,
    !known && [
      "note",
      "A TCM XB reports TCM6, and what an MB reports is not documented. PNI's other models " +
        "speak nearly the same protocol, but their limits and calibration scores differ.",
    ],
  );
}

function quality({ baudRate }: CompassInfo, { link, failure }: Measurements): Finding {
  const counts: [number, string][] = [
    [link.crcErrors, "CRC error"],
    [link.timeouts, "timeout"],
    [link.discardedBytes, "stray byte"],
    [link.badFrames, "unreadable frame"],
    [link.reconnects, "reconnection"],
  ];
  const errors = counts.filter(([n]) => n).map(([n, what]) => `${n} ${what}${n > 1 ? "s" : ""}`);
  const rate = baudRate ? ` at ${baudRate} baud` : "";
  const failed = Math.max(link.crcErrors + link.badFrames, link.timeouts);
  return finding(
    "link",
    "Link",
    `${link.frames} frames${rate}, ${errors.join(", ") || "no errors"}`,
    failure !== undefined && ["problem", `Readings stopped. ${failure}`],
    failed > BAD_LINK * link.frames && ["problem", CABLE_ADVICE],
    errors.length > 0 && ["warning", CABLE_ADVICE],
  );
}

function sampleRate(info: CompassInfo, settings: Settings, found: Measurements): Finding {
  const { sampleRate: rate, link } = found;
  const judge = finding.bind(undefined, "sampleRate", "Sample rate");
  if (rate === undefined) return judge("too few readings", ["problem", "Mend the link first."]);

  const { firTaps, flushFilter } = settings;
  const taps = typeof firTaps === "number" ? firTaps : firTaps.length;
  const bySensors = LEAST_SAMPLE_RATE / ((flushFilter && taps) || 1);
  const baudRate = info.baudRate ?? settings.baudRate;
  const byLine = baudRate / 10 / bytesPerPoll();
  return judge(
    `${rate.toFixed(1)} readings a second`,
    rate < SLOW * Math.min(bySensors, byLine) && [
      "warning",
      link.timeouts
        ? "Lost replies slow the readings down. Mend the link first."
        : "The module and the line allow more. A USB adapter's latency, a network or a busy " +
          "computer delays each poll. Continuous mode avoids the round trip.",
    ],
    byLine < bySensors && ["note", `${baudRate} baud is the limit. 38400 allows the full rate.`],
    bySensors < LEAST_SAMPLE_RATE && [
      "note",
      `With flushFilter on, each reading waits for ${taps} new samples. Turn it off for speed.`,
    ],
  );
}

function bytesPerPoll(): number {
  const reading = { heading: 0, pitch: 0, roll: 0 };
  return encode({ frame: "kGetData" }).length + encode({ frame: "kGetDataResp", reading }).length;
}
