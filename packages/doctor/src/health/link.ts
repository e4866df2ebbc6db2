import { ALL_SETTINGS, encode, filterApplies, MODELS } from "@tcm-compass/core";
import type { AnySettings, Compass } from "@tcm-compass/core";
import type { Finding, Measurements } from "../types.js";
import { finding } from "./finding.js";

/** PNI gives 25 to 32 samples a second. */
const LEAST_SAMPLE_RATE = 25;
/** The share of the possible rate below which something else is in the way. */
const SLOW = 0.7;
/** The share of failed exchanges from which the link counts as a problem. */
const BAD_LINK = 0.05;
/** Milliseconds from which a round trip is a radio's or a network's, and no adapter's. */
const LONG_ROUND_TRIP = 100;

const NOISE_ADVICE =
  "The module answers, but bytes are damaged on the way. Keep the cable short and away from " +
  "motors, look for loose connectors, or use a lower baud rate. Make sure that no other program " +
  "reads the port.";

const LOSS_ADVICE =
  "The module answers, but some replies are lost or late. Make sure that its supply is steady " +
  "and that no other program reads the port. A radio or a network may need a longer timeout.";

export function judgeLink(
  info: Compass["info"],
  settings: Partial<AnySettings>,
  found: Measurements,
): Finding[] {
  return [identity(info), quality(info, found), sampleRate(info, settings, found)];
}

function identity({ model, type, revision, serialNumber }: Compass["info"]): Finding {
  const serial = serialNumber === undefined ? "" : `, serial number ${serialNumber}`;
  return finding(
    "module",
    "Module",
    `${MODELS[model].label}, type ${type}, revision ${revision}${serial}`,
    model === "unknown" && [
      "note",
      "No source names this type, and it answers like no known model. It is treated as a " +
        "TCM XB, but its calibration scores are not judged unless you name the model.",
    ],
  );
}

function quality(
  { baudRate }: Compass["info"],
  { link, failure, roundTrip = 0 }: Measurements,
): Finding {
  const counts: [number, string][] = [
    [link.crcErrors, "CRC error"],
    [link.timeouts, "timeout"],
    [link.discardedBytes, "stray byte"],
    [link.badFrames, "unreadable frame"],
    [link.reconnects, "reconnection"],
  ];
  const errors = counts.filter(([n]) => n).map(([n, what]) => `${n} ${what}${n > 1 ? "s" : ""}`);
  const rate = baudRate ? ` at ${baudRate} baud` : "";
  const trip = roundTrip < LONG_ROUND_TRIP ? "" : `, a round trip of ${roundTrip} ms`;
  const damaged = link.crcErrors + link.discardedBytes + link.badFrames > 0;
  const advice = damaged ? NOISE_ADVICE : LOSS_ADVICE;
  const failed = Math.max(link.crcErrors + link.badFrames, link.timeouts);
  return finding(
    "link",
    "Link",
    `${link.frames} frames${rate}${trip}, ${errors.join(", ") || "no errors"}`,
    failure !== undefined && ["problem", `Readings stopped. ${failure}`],
    failed > BAD_LINK * link.frames && ["problem", advice],
    errors.length > 0 && ["warning", advice],
  );
}

function sampleRate(
  info: Compass["info"],
  settings: Partial<AnySettings>,
  found: Measurements,
): Finding {
  const { sampleRate: rate, link, roundTrip = 0 } = found;
  const judge = finding.bind(undefined, "sampleRate", "Sample rate");
  if (rate === undefined) return judge("too few readings", ["problem", "Mend the link first."]);

  const { firTaps = 0 } = settings;
  const flushFilter = settings.flushFilter && filterApplies(settings);
  const taps = typeof firTaps === "number" ? firTaps : firTaps.length;
  const bySensors = LEAST_SAMPLE_RATE / ((flushFilter && taps) || 1);
  const baudRate = info.baudRate ?? settings.baudRate ?? ALL_SETTINGS.baudRate.default;
  const byLine = baudRate / 10 / bytesPerPoll();
  const isSlow = rate < SLOW * Math.min(bySensors, byLine);
  return judge(
    `${rate.toFixed(1)} readings a second`,
    isSlow &&
      roundTrip >= LONG_ROUND_TRIP &&
      !link.timeouts && [
        "note",
        `Each poll waits for the round trip of ${roundTrip} ms, and a reading is half that old when ` +
          "it arrives. Continuous mode gives the full rate.",
      ],
    isSlow && [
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
