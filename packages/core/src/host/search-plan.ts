/** Which baud rates a search tries, in what order and for how long. Times are in milliseconds. */
import { GENTLE_PAUSE } from "../driver/link/outbox.js";
import type { Greeting } from "../driver/session/greeter.js";
import { BAUD_RATES } from "../tables/settings.js";

const LIKELY_RATES = [38400, 9600, 115200];

/** Telemetry radios and older installations. */
const NEXT_LIKELY_RATES = [57600, 19200];

/** A module wakes within 80 ms, and a USB adapter holds bytes for up to 16. */
const ANSWER_MS = 100;
const AWAKE_ANSWER_MS = 70;

/** A module's own parser may wait half a second for the rest of what it took for a frame, FFh too. */
const STALL_MS = 550;

const ROUND_MS = ANSWER_MS + 2 * STALL_MS;

/** An adapter that restarts when it is opened may be deaf for this long. */
const DEAF_MS = 3100;

/** A greeting and its answers. */
const GREETING_BYTES = 36;

export interface Attempt {
  baudRate: number;
  /** Each waits its `ms` on top of the time that the answer takes on the line. */
  greetings: readonly Greeting[];
  /** How long to keep quiet first. */
  quiet?: number;
}

const plain = (ms: number): Greeting => ({ nudge: false, interrupt: false, manner: "burst", ms });
const nudged = (ms: number): Greeting => ({ ...plain(ms), nudge: true });

/** For firmware that misses part of a burst. The module wakes during the pauses, so they count. */
function gentle(greeting: Greeting, manner: Greeting["manner"] = "gentle"): Greeting {
  return { ...greeting, manner, ms: greeting.ms - 3 * GENTLE_PAUSE };
}

const common = (greeting: Greeting): Greeting => gentle(greeting, "common");

/** Some modules hear nothing while they stream. It is the last resort, as it ends the owner's stream. */
const interrupting = (greeting: Greeting): Greeting => ({ ...greeting, interrupt: true });

/** A long wait, less what a slow line spends of it on the greeting itself. */
function within(ms: number, baudRate: number): number {
  return Math.max(ANSWER_MS, ms - (GREETING_BYTES * 10000) / baudRate);
}

/** For a module that has been heard at this rate. One that has just woken may be about to stream. */
export function insist(baudRate: number, patience: number): Attempt {
  const patient = plain(within(patience, baudRate));
  const waking = gentle(nudged(STALL_MS));
  return { baudRate, greetings: [waking, common(patient), waking, interrupting(gentle(patient))] };
}

/** For a rate at which an answer may have come after the search had moved on. */
export function waitLonger(baudRate: number, patience: number): Attempt {
  const patient = gentle(plain(within(patience, baudRate)));
  return { baudRate, greetings: [{ ...patient, nudge: true }, patient] };
}

/** Every rate. Silence takes under 11 s, unless `patience` is longer than usual. */
export function searchAll(first: number, patience: number): Attempt[] {
  const likely = [...new Set([first, ...LIKELY_RATES])];
  const nextLikely = NEXT_LIKELY_RATES.filter((rate) => !likely.includes(rate));
  const others = BAUD_RATES.filter((rate) => !likely.includes(rate)).reverse();
  const once = (baudRate: number): Attempt => ({
    baudRate,
    greetings: [gentle(nudged(ANSWER_MS))],
  });
  const commonOnly = (baudRate: number): Attempt => ({
    baudRate,
    greetings: [common(nudged(ANSWER_MS))],
  });
  const afterStall = (baudRate: number, greeting: Greeting): Attempt => ({
    baudRate,
    quiet: STALL_MS,
    greetings: [greeting],
  });
  const twice = (baudRate: number): Attempt => ({
    baudRate,
    greetings: [gentle(nudged(ANSWER_MS)), interrupting(common(nudged(ANSWER_MS)))],
  });
  return [
    ...likely.map((baudRate) => ({ baudRate, greetings: [nudged(AWAKE_ANSWER_MS)] })),
    // The first greeting may only have woken the module.
    ...[...likely, ...nextLikely].map(once),
    ...nextLikely.map(commonOnly),
    // A slow link's answers arrive meanwhile, and a deaf adapter recovers.
    afterStall(first, common(plain(patience - 800))),
    ...likely
      .slice(0, 3)
      .flatMap((rate) => [
        commonOnly(rate),
        afterStall(rate, interrupting(gentle(plain(ANSWER_MS)))),
      ]),
    // On a slow line one greeting lasts long enough to wake the module.
    ...others.map((rate) => (rate <= 1800 ? once(rate) : twice(rate))),
  ];
}

/** One round at one rate. An awake module needs a plain greeting after a stall, a dozing one a nudge. */
function tryRate(baudRate: number, roundTrip: number): Attempt {
  const greetings = [
    nudged(ANSWER_MS),
    gentle(nudged(STALL_MS)),
    common(plain(STALL_MS + roundTrip)),
  ];
  return { baudRate, greetings };
}

/** The rates at which a module is expected back, for as long as an adapter may be deaf. */
export function searchAgain(rates: readonly number[], roundTrip: number): Attempt[] {
  const round = rates.map((rate) => tryRate(rate, roundTrip));
  return Array.from({ length: Math.ceil(DEAF_MS / ROUND_MS) + 1 }, () => round).flat();
}

/** One rate, with patience for a network, a slow link or a deaf adapter in between. */
export function searchOne(baudRate: number, patience: number): Attempt[] {
  const greetings = [
    ...tryRate(baudRate, 0).greetings,
    gentle(nudged(within(DEAF_MS - ROUND_MS, baudRate))),
    gentle(nudged(ANSWER_MS)),
    interrupting(common(plain(within(patience, baudRate)))),
  ];
  return [{ baudRate, greetings }];
}
