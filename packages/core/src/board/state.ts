/**
 * All that a board's driver knows. Its functions take this record first, since a closure or a class
 * would cost an interpreter time and memory. The build shortens the names of the members here, so
 * none may share its name with a public or built-in one.
 */
import type { FrameBuffer } from "../protocol/datagram.js";
import type { TcmError } from "../protocol/errors.js";
import type { ModelName } from "../tables/models.js";
import type { SettingRow } from "./tables.js";

/** What the driver is given in place of I/O and a clock. Datagrams come back through `receive`. */
export interface Line {
  transmit(bytes: Uint8Array): void;
  /** Gives up on a partial frame, and delivers any that lie behind it. */
  flushInput(): void;
  timeNow(): number;
  startTimer<Args extends unknown[]>(
    run: (...args: Args) => void,
    ms: number,
    ...args: Args
  ): unknown;
  cancelTimer(timer: unknown): void;
}

export type DriverOptions = { baudRate: number; replyTimeout: number; wakeDelay: number } & {
  pollFlag?: number;
  model?: ModelName;
};

/** A frame to send, a wait, and a handler to run after it. Each part may be absent. */
export interface Exchange {
  frameId?: number;
  payload?: ArrayLike<number>;
  /** The ID of the reply to wait for, or 0 for none. Default: the frame's own reply. */
  replyId?: number;
  /** Milliseconds to wait, on top of what any reply is allowed. */
  waitMs?: number;
  /** Whether silence goes to the handler. Otherwise it is a `TIMEOUT`. */
  mayBeSilent?: boolean;
  /** Set to 0 for a question that the module may not know. See `PROBE_SENDS`. */
  probeSends?: number;
  onReply?(reply: Uint8Array | undefined, driver: Driver, exchange: Exchange): Step;
  /** If it reads a setting. The reply must then name that one. */
  settingRow?: SettingRow;
}

/** The exchange that reads a setting, to see whether it must be written. */
export interface SettingExchange extends Exchange {
  settingName: string;
  settingRow: SettingRow;
  /** What it is to hold, in place of any loan and of its own value. */
  override?: WireValue;
  writeCount: number;
  askedAt: number;
}

/**
 * A part of a call. A function runs when its turn comes, and gives what is to be done in its place.
 * The name of a setting reads that setting, and writes it if it should hold something else.
 * What is false is skipped, so that a list can hold conditions.
 */
export type Step =
  Exchange | string | Step[] | ((driver: Driver) => Step) | (false | 0 | null | undefined | void);

export interface Call {
  /** Each try starts from this. */
  firstStep: Step;
  failedTries: number;
  onEnd(error: TcmError | undefined, result: unknown): void;
  /** Whether it puts things back, and so runs even after `close`. */
  cleansUp?: boolean;
}

/** A setting as it is on the wire: a number, or the whole payload of a filter. */
export type WireValue = number | Uint8Array;
export type WireValues = Record<string, WireValue | undefined>;

export interface Stream {
  /** Runs after each call, and when the timer ends between calls. */
  keepGoing(timeIsUp?: boolean): void;
  /** Hands a reading or an error to its listener. */
  deliver(outcome: unknown): void;
  /** How many are on their way to that. */
  undelivered: number;
  /** Whether a streamed reading has come since this was cleared. */
  isFlowing?: boolean;
  /** The most milliseconds from one streamed reading to the next. */
  longestGap: number;
  stopStream(): Promise<unknown>;
}

export interface Calibration {
  /** Takes each frame that comes while the module calibrates. */
  hearFrame(id: number, buffer: FrameBuffer, from: number, to: number): void;
  abortRun(): void;
}

/** What the module is set up to do. From `UNPREPARED`, a call starts with a greeting. */
export const UNPREPARED = 0;
export const POLLING = 1;
export const STREAMING = 2;
export const SYNCING = 3;
export const ASLEEP = 4;
export const CALIBRATING = 5;
export const HANDED_BACK = 6;

/** How far `polledFlag` can be trusted, since sources disagree on the flag's polarity. */
export const FLAG_GUESSED = 0;
export const FLAG_POLLED = 1;
export const FLAG_STREAMED = 2;
export const FLAG_GIVEN = 3;

/** New coefficients cannot be read back, but a restart that wipes them wipes the driver's list too. */
export const AS_SAVED = 0;
export const UNSAVED = 1;
export const MAY_BE_LOST = 2;

/** What is known of the module on the line. Another unit starts with a new record. */
export interface Unit {
  modelName?: ModelName;
  modelIndex: number;
  /** Whether it has shown that it has sync mode. */
  answersSync?: boolean;
  /** Settings as last read, or null where the firmware is silent about one. */
  held: Record<string, WireValue | null | undefined>;
  /** What each setting that was ever changed is to hold: as found, or as configured. */
  own: WireValues;
  /** The value of the acquisition flag that means polled. */
  polledFlag?: number;
  flagTrust: number;
  /** How many streams in a row have not started. */
  silentStarts: number;

  /** The payload of a reading with the owner's list, until that has been read out of it. */
  ownersReading?: Uint8Array;
  ownersIds?: number[];
  listLearntAt?: number;
  /** Whether the owner's stream was running. Absent while that is being found out. */
  ownerStreams?: boolean;
  /** Whether a stream may have been stopped before it could be heard. */
  streamInDoubt?: boolean;
  /** How often it has failed to stream under its own flag, which settles that doubt. */
  doubtTrials: number;
  /** Polls whose replies must not pass for the owner's stream. */
  pollsOwed: number;
  /** Questions in a row that it has ignored while streaming. */
  ignoredWhileStreaming: number;
  /** Whether it holds coefficients that no save has stored. */
  coefficients: number;
}

export interface Driver extends Line, Unit {
  givenOptions: DriverOptions;

  /** The first is running. */
  calls: Call[];
  /** What is left of its present try. */
  steps: Step[];
  callResult?: unknown;
  /** The exchange in progress, the ID that it still waits for, and then the reply's payload. */
  exchange?: Exchange;
  awaitedId?: number;
  reply?: Uint8Array;
  /** When the awaited reply, or the next streamed reading, is too late to be new. */
  deadline: number;
  /** The one timer. */
  timer?: unknown;
  closed?: Promise<void>;

  /** The module's type and revision. */
  identity?: string;
  setUpFor: number;
  /** Whether it was last left asleep or in sync mode. */
  needsNudge?: boolean;
  missedGreetings: number;
  /** What lost replies have added to every wait, until a quick one shows that the link is not slow. */
  slackMs: number;
  /** What is borrowed, on top of `own`. */
  loan: WireValues;

  /** The components as they were asked for, and the keys of a reading to be trusted, joined. */
  selected?: string;
  trustedKeys?: string;
  /** Their IDs, joined, for as long as the module should have that list. */
  sentIds?: string;
  /** Whether the last polled reading came in another order. */
  strayed?: boolean;
  lastSyncReadAt?: number;
  stream?: Stream;
  calibration?: Calibration;

  timeoutCount: number;
  overflowCount: number;
}
