import type { Component, Message, SettingName, Settings } from "../deprecated.js";
import type { CalibrationOptions, CalibrationRun, Clock, ModuleOutput } from "../driver/types.js";
import type { StreamMode, Warning } from "../driver/types.js";
import type { TcmError } from "../protocol/errors.js";
import type { Angle } from "../tables/angles.js";
import type { AnyComponent, Reading } from "../tables/components.js";
import type { ModelName } from "../tables/models.js";
import type { AnySettingName, AnySettings } from "../tables/settings.js";

export interface TransportListener {
  /** Bytes arrived. They may be a view, and are not kept after the call. */
  data(bytes: Uint8Array): void;
  /** The line went away. Called at most once per `open`, and never because of `close`. */
  lost(error: TcmError): void;
}

/** Moves bytes, and knows nothing of the protocol. */
export interface Transport {
  /** Names the port in messages. */
  readonly name: string;
  /** Opens the line. May be called again after `close`. */
  open(listener: TransportListener, baudRate: number): Promise<void>;
  /** Sends bytes in order. Never throws: a failure goes to `lost`. Ignored unless open. */
  write(bytes: Uint8Array): void;
  /** Absent where the rate is not the host's to set, as over TCP. */
  setBaudRate?(baudRate: number): Promise<void>;
  /** Sends what was written and frees the port. Safe twice, and after `lost`. */
  close(): Promise<void>;
  /** The clock to use with this line, if it is not the real one. */
  readonly clock?: Clock;
}

/** The part of `AbortSignal` that the core uses. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export interface Traffic {
  time: number;
  direction: "sent" | "received";
  bytes: Uint8Array;
}

/** A stretch in which a stream delivered nothing, between the times of two readings. */
export interface Gap {
  from: number;
  to: number;
  /** "link": the module or line failed, or this program was held up. "overflow": the loop is slow. */
  reason: "link" | "overflow";
  /** Present if the readings from here on come from another module, which `info` describes. */
  otherUnit?: true;
}

export interface ConnectOptions {
  /** Skips the search. Over TCP it tells how slow the line behind the server is. */
  baudRate?: number;
  /** The rate to try first in the search. */
  likelyBaudRate?: number;
  /** Keep trying after an unplug or silence, so that streams outlive it. Default false. */
  reconnect?: boolean;
  /** The mode of `readings()` when it names none. Default `"poll"`. */
  mode?: StreamMode;
  /** The value of the acquisition flag that means polled. Default: found by trial. */
  pollFlag?: 0 | 1;
  /** Overrides the model that the module's type and answers suggest. */
  model?: ModelName;
  /** Milliseconds allowed for a reply on top of round trip, line and filter time. Default 300. */
  replyTimeout?: number;
  /** Milliseconds between the wake-up byte and a command. Default 7. */
  wakeDelay?: number;
  /** Like the `traffic` event, but from the first byte. */
  onTraffic?: (traffic: Traffic) => void;
  /** Told each rate as the search tries it. */
  onSearch?: (baudRate: number) => void;
  /** Told what the driver had to assume, what a save does to a stream, and of another unit. */
  onWarning?: (warning: Warning) => void;
  /** Gives up connecting, with code `ABORTED`. */
  signal?: AbortSignalLike;
  clock?: Clock;
}

export interface CompassInfo {
  /** Four characters each, as the module sent them, with `?` for any that are unprintable. */
  type: string;
  revision: string;
  /** Its row in `MODELS`. A connected compass always gives it. */
  model?: ModelName;
  /** Absent on a model that cannot be asked for it. */
  serialNumber?: number;
  port: string;
  /** The rate of the line. Absent where the host does not set it and was not told. */
  baudRate?: number;
  bigEndian: boolean;
  /** Whether the module sends mils. Readings are in degrees either way. */
  milOutput: boolean;
}

export interface LinkStats {
  bytesSent: number;
  bytesReceived: number;
  /** Received frames with a good CRC. */
  frames: number;
  /** Those among them that were unknown or malformed. */
  badFrames: number;
  discardedBytes: number;
  crcErrors: number;
  timeouts: number;
  reconnects: number;
  /** Readings dropped because they had grown old, in a buffer or behind a slow consumer. */
  droppedReadings: number;
}

export interface ReadOptions {
  /** Angles in mils, 6400 to the turn. */
  mils?: boolean;
}

export interface ReadingsOptions<C extends AnyComponent = Angle> extends ReadOptions {
  components?: readonly C[];
  /** Readings a second, from 0.001 to 32. Default 10; with `mode: "continuous"`, the module's own. */
  rate?: number;
  mode?: StreamMode;
  /** Ends the stream without an error. */
  signal?: AbortSignalLike;
  /** Called just before the first reading after a gap. */
  onGap?: (gap: Gap) => void;
}

export interface CompassEvents {
  traffic: Traffic;
  /** The line or module was lost. With `reconnect` on, `reconnect` follows when it is back. */
  disconnect: TcmError;
  reconnect: CompassInfo;
  gap: Gap;
}

/** The line itself, with no check of what is sent. */
export interface RawLine {
  send(data: Message | Uint8Array): void;
  /** Sends once, and waits for a frame with the ID `replyId`. */
  request(message: Message, replyId: number, timeoutMs?: number): Promise<Message>;
  /** Gives everything that arrives in the next `ms` milliseconds. */
  listen(ms: number): Promise<{ bytes: Uint8Array; messages: Message[] }>;
}

/**
 * A connected module. Calls may overlap; they run in order. Where a method has several signatures,
 * one has the whole family's names. The last has a TCM XB's, since `Parameters` and `ReturnType` see it.
 */
export interface Compass extends AsyncDisposable {
  readonly info: CompassInfo & { model: ModelName };
  /** Which north headings refer to. */
  readonly north: "magnetic" | "true";
  /** Degrees that the module adds to the magnetic heading: 0 unless `north` is `"true"`. */
  readonly appliedDeclination: number;
  /** Seconds by which the filter makes readings lag: 0 in AHRS mode, where it does not apply. */
  readonly filterDelay: number;
  /** Milliseconds that an exchange has lately taken, beyond the time of its bytes on the line. */
  readonly roundTrip: number;
  /**
   * What the driver changed for itself and has so far failed to put back: names of settings,
   * "acquisition" for the acquisition parameters and, after `close`, "output" for list and stream.
   */
  readonly unrestored: readonly string[];
  readonly stats: LinkStats;
  /** The clock that stamps readings. */
  readonly clock: Clock;

  read<C extends AnyComponent = Angle>(
    components?: readonly C[],
    options?: ReadOptions,
  ): Promise<Reading<C>>;
  read<C extends Component = Angle>(
    components?: readonly C[],
    options?: ReadOptions,
  ): Promise<Reading<C>>;
  /** Reads in sync mode. The module sleeps between such reads, until any other call. */
  syncRead<C extends AnyComponent = Angle>(
    components?: readonly C[],
    options?: ReadOptions,
  ): Promise<Reading<C>>;
  syncRead<C extends Component = Angle>(
    components?: readonly C[],
    options?: ReadOptions,
  ): Promise<Reading<C>>;
  /** Streams until the loop is left, `signal` aborts or the compass closes. Several may run. */
  readings<C extends AnyComponent = Angle>(
    options?: ReadingsOptions<C>,
  ): AsyncIterableIterator<Reading<C>>;
  readings<C extends Component = Angle>(
    options?: ReadingsOptions<C>,
  ): AsyncIterableIterator<Reading<C>>;

  /** Reads the named settings, or all that this module has: fewer or more than a TCM XB's. */
  settings<N extends SettingName = SettingName>(names?: readonly N[]): Promise<Pick<Settings, N>>;
  settings<N extends AnySettingName>(names: readonly N[]): Promise<Pick<AnySettings, N>>;
  settings<N extends SettingName = SettingName>(names?: readonly N[]): Promise<Pick<Settings, N>>;
  /** Checks all, writes, and reads back. A failure is rolled back. Nothing is saved. */
  configure(changes: Partial<AnySettings>): Promise<void>;
  configure(changes: Partial<Settings>): Promise<void>;
  /** Runs `task` under other settings and puts them back. `save` is refused meanwhile. */
  withSettings<T>(changes: Partial<AnySettings>, task: () => Promise<T>): Promise<T>;
  withSettings<T>(changes: Partial<Settings>, task: () => Promise<T>): Promise<T>;
  /** The component list and stream that the module goes back with: as found, or as configured. */
  output(): Promise<ModuleOutput>;
  /** Changes them on purpose. Streaming also selects continuous mode. Nothing is saved. */
  configureOutput(changes: Partial<ModuleOutput>): Promise<void>;
  /** Puts the output back, and writes settings and coefficients to non-volatile memory. */
  save(): Promise<void>;
  /** Puts the factory coefficients into a set, by default the selected one. Nothing is saved. */
  resetCoefficients(sensor: "mag" | "accel", set?: number): Promise<void>;
  /** Copies one coefficient set over another, on a model that can. Nothing is saved. */
  copyCoefficients(sensor: "mag" | "accel", from: number, to: number): Promise<void>;
  /** Has a model with gyros take the present field as its clean reference. It does not confirm. */
  resetReference(): Promise<void>;
  /** Starts a calibration. Streams pause, and other calls fail with `BUSY`, until it ends. */
  calibrate(options?: CalibrationOptions & { signal?: AbortSignalLike }): CalibrationRun;

  /** Powers the module down, and pauses streams, until any other call. `close` leaves it asleep. */
  sleep(): Promise<void>;
  wake(): Promise<void>;

  /**
   * Gives `task` the line to itself. Afterwards the driver learns the module's state anew. Other
   * calls wait, and fail with `BUSY` if the task leaves the line idle for 2 s meanwhile.
   */
  raw<T>(task: (line: RawLine) => Promise<T>): Promise<T>;
  /** Listens for an event, until the returned function is called. */
  on<E extends keyof CompassEvents>(
    event: E,
    listener: (value: CompassEvents[E]) => void,
  ): () => void;
  /** Ends streams, hands the module back as it was found, and frees the port. Safe twice. */
  close(): Promise<void>;
  /**
   * For a page that is closing and can await nothing: sends the owner's pace, list and stream in one
   * unconfirmed write, and frees the port just after it returns. Other borrowed settings stay. A
   * connected compass always has it.
   */
  closeAtOnce?(): void;
}
