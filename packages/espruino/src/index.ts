/** The types of the module that a board loads with `require("tcm")`. */
import type { Angle, AnyComponent, AnySettingName, AnySettings } from "@tcm-compass/core";
import type { CalibrationOptions, CalibrationRun, ModelName } from "@tcm-compass/core";
import type { Reading, SettingName, Settings, StreamMode, TcmError } from "@tcm-compass/core";

/** The part of an Espruino `Serial` that the module uses. */
export interface SerialPort {
  setup(baudRate: number, options: { rx?: unknown; tx?: unknown }): void;
  write(bytes: Uint8Array): void;
  on(event: "data", listener: (text: string) => void): void;
  removeListener(event: "data", listener: (text: string) => void): void;
}

export interface ConnectOptions {
  /** The board's pins. Default: the UART's own, which nRF52 boards lack. */
  rx?: unknown;
  tx?: unknown;
  /** The rate that the module runs at. A board does not search for it. Default 38400. */
  baudRate?: number;
  /** The value of the acquisition flag that means polled. Default: found by trial. */
  pollFlag?: 0 | 1;
  /** Milliseconds allowed for a reply on top of line and filter time. Default 300. */
  replyTimeout?: number;
  /** Milliseconds between the wake-up byte and a command. Default 7. */
  wakeDelay?: number;
  /** Overrides the model that the module's answers suggest. */
  model?: ModelName;
}

export interface CompassInfo {
  type: string;
  revision: string;
  model?: ModelName;
  /** Only some models have one. */
  serialNumber?: number;
  baudRate: number;
  bigEndian: boolean;
  /** Whether the module sends mils. Readings are in degrees either way. */
  milOutput: boolean;
}

export interface LinkStats {
  discardedBytes: number;
  crcErrors: number;
  timeouts: number;
  /** How often the board's input queue, which all ports share, reported `FIFO_FULL`. */
  overflows: number;
}

export interface ReadingsOptions<C extends AnyComponent = Angle> {
  components?: readonly C[];
  /** Readings a second, from 0.001 to 32. Default 10. */
  rate?: number;
  /** Default `"continuous"`, which costs a board least. */
  mode?: StreamMode;
  /** Gets each failure. The stream tries again a second later. Default: an uncaught error. */
  onError?: (error: TcmError) => void;
}

/** A module on a UART. Up to eight calls may overlap; they run in order. */
export interface Compass {
  /** Absent until the module has answered a first call, such as `wake`. */
  readonly info: CompassInfo | undefined;
  /** Which north headings refer to. Absent as long as `info` is. */
  readonly north: "magnetic" | "true" | undefined;
  readonly stats: LinkStats;

  read<C extends AnyComponent = Angle>(components?: readonly C[]): Promise<Reading<C>>;
  /** Reads in sync mode. The module sleeps between such reads, until any other call. */
  syncRead<C extends AnyComponent = Angle>(components?: readonly C[]): Promise<Reading<C>>;
  /** Streams until the returned function is called. Throws `BUSY` if a stream is running. */
  readings<C extends AnyComponent = Angle>(
    onReading: (reading: Reading<C>) => void,
    options?: ReadingsOptions<C>,
  ): () => Promise<unknown>;
  readings<C extends AnyComponent = Angle>(
    options: ReadingsOptions<C>,
    onReading: (reading: Reading<C>) => void,
  ): () => Promise<unknown>;

  /** Reads the named settings from the module, or all that it has. */
  settings<N extends SettingName = SettingName>(names?: readonly N[]): Promise<Pick<Settings, N>>;
  settings<N extends AnySettingName>(names: readonly N[]): Promise<Pick<AnySettings, N>>;
  /** Checks all, writes, and reads back. After a failure the next call rolls back. */
  configure(changes: Partial<AnySettings>): Promise<void>;
  /** Writes settings and coefficients to non-volatile memory. */
  save(): Promise<void>;
  /** Puts the factory coefficients into a set, by default the selected one. Nothing is saved. */
  resetCoefficients(sensor: "mag" | "accel", set?: number): Promise<void>;
  /** Starts a calibration. The stream pauses, and other calls fail with `BUSY`, until it ends. */
  calibrate(options?: CalibrationOptions): CalibrationRun;

  /** Powers the module down, and pauses the stream, until any other call. */
  sleep(): Promise<void>;
  wake(): Promise<void>;
  /** Ends the stream, hands the module back as it was found, and stops listening. Safe twice. */
  close(): Promise<void>;
}

/** Sets up the UART and returns at once. The module is first addressed by the first call. */
export type Connect = (serial: SerialPort, options?: ConnectOptions) => Compass;
