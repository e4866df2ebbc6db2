import { calibrate } from "../driver/calibration.js";
import { command, enqueue, shutDown, tidy } from "../driver/calls.js";
import * as commands from "../driver/commands.js";
import { powerDown } from "../driver/power.js";
import type { Device, Values } from "../driver/state.js";
import { ignore } from "../driver/steps.js";
import { checkComponents, planStream } from "../driver/stream.js";
import type { CalibrationOptions, CalibrationRun, Clock } from "../driver/types.js";
import { checkSettings } from "../protocol/checks.js";
import { isTcmError, tcmError, type TcmError } from "../protocol/errors.js";
import { filterDelay } from "../protocol/fir.js";
import type { Component } from "../tables/components.js";
import type { Reading } from "../tables/family-components.js";
import type { SettingName, Settings } from "../tables/settings.js";
import { withAdvice } from "./advice.js";
import type { Connection } from "./connection.js";
import { Emitter, notify } from "./events.js";
import { Loans } from "./loans.js";
import type { Port } from "./port.js";
import { lendLine } from "./raw-line.js";
import { pick } from "./readings.js";
import { Streams } from "./streams.js";
import { UnsavedCalibration } from "./unsaved-calibration.js";
import type * as api from "./types.js";

/** A Float32 as the decimal that a person meant: 13.1, not 13.100000381469727. */
function asDecimal(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const decimal = Number(value.toPrecision(digits));
    if (Math.fround(decimal) === value) return decimal;
  }
  return value;
}

function readable(text: string, reversed: boolean): string {
  return (reversed ? [...text].reverse().join("") : text).replace(/[^ -~]/g, "?");
}

/** The `Compass` of Node and browsers: the device, with the comforts that a board has no room for. */
export class HostCompass implements api.Compass {
  readonly clock: Clock;

  readonly #port: Port;
  readonly #device: Device;
  readonly #connection: Connection;
  readonly #options: api.ConnectOptions;
  readonly #events = new Emitter<Omit<api.CompassEvents, "traffic">>();
  readonly #streams: Streams;
  readonly #loans = new Loans();
  readonly #unsaved: UnsavedCalibration;
  #closing?: Promise<void>;

  constructor(port: Port, connection: Connection, options: api.ConnectOptions) {
    this.clock = port.clock;
    this.#port = port;
    this.#device = port.device;
    this.#connection = connection;
    this.#options = options;
    this.#unsaved = new UnsavedCalibration(port.device);
    this.#streams = new Streams(
      port.device,
      (error) => this.#onStreamError(error),
      (gap) => this.#events.emit("gap", gap),
    );
    connection.on("down", (error) => {
      if (options.reconnect) this.#streams.pause(true);
      else this.#streams.end(error);
      this.#events.emit("disconnect", error);
    });
    connection.on("up", () => {
      this.#streams.pause(false);
      this.#events.emit("reconnect", this.info);
    });
  }

  get info(): api.CompassInfo {
    const { transport } = this.#port;
    const { type, revision } = this.#device.identity;
    const { known } = this.#device;
    const baudRate = transport.setBaudRate ? this.#device.baudRate : this.#options.baudRate;
    // Whether little-endian mode reverses the two is unknown, but "6MCT" gives it away.
    const reversed = type.endsWith("MCT");
    return {
      type: readable(type, reversed),
      revision: readable(revision, reversed),
      port: transport.name,
      ...(baudRate !== undefined && { baudRate }),
      bigEndian: known.bigEndian as boolean,
      milOutput: known.milOutput as boolean,
    };
  }

  get north(): "magnetic" | "true" {
    return this.#device.known.trueNorth ? "true" : "magnetic";
  }

  get appliedDeclination(): number {
    const { trueNorth, declination } = this.#device.known;
    return trueNorth ? asDecimal((declination as number | undefined) ?? NaN) : 0;
  }

  get filterDelay(): number {
    return filterDelay(this.#device.known.firTaps as Settings["firTaps"]);
  }

  get stats(): api.LinkStats {
    const { counts, framer } = this.#port;
    return {
      ...counts,
      discardedBytes: framer.discardedBytes,
      crcErrors: framer.crcErrors,
      timeouts: this.#device.timeouts,
      reconnects: this.#connection.reconnects,
      droppedReadings: this.#streams.dropped,
    };
  }

  read<C extends Component>(names?: readonly C[], options?: api.ReadOptions): Promise<Reading<C>> {
    return this.#read(false, names, options);
  }

  syncRead<C extends Component>(
    names?: readonly C[],
    options?: api.ReadOptions,
  ): Promise<Reading<C>> {
    return this.#read(true, names, options);
  }

  readings<C extends Component>(
    options: api.ReadingsOptions<C> = {},
  ): AsyncIterableIterator<Reading<C>> {
    return this.#streams.iterate(() => {
      const plan = planStream(options, this.#options.mode ?? "poll");
      const lost = this.#options.reconnect ? undefined : this.#connection.outage;
      const failure = this.#device.closing ?? lost;
      if (failure) throw failure;
      return plan;
    }, options) as AsyncIterableIterator<never>;
  }

  async settings<N extends SettingName>(names?: readonly N[]): Promise<Pick<Settings, N>> {
    const values = await this.#call(() => commands.readSettings(this.#device, names));
    for (const [name, value] of Object.entries(values)) {
      if (typeof value === "number") values[name] = asDecimal(value);
    }
    return values as Pick<Settings, N>;
  }

  configure(changes: Partial<Settings>): Promise<void> {
    return this.#change(changes, (before) => this.#loans.forgive(before));
  }

  async withSettings<T>(changes: Partial<Settings>, task: () => Promise<T>): Promise<T> {
    const loan = this.#loans.begin();
    try {
      await this.#change(changes, (before) => Object.assign(loan, before));
      return await task();
    } finally {
      await this.#restore(() => this.#loans.end(loan));
    }
  }

  save(): Promise<void> {
    return this.#call(() => {
      if (this.#loans.any) throw tcmError("BUSY", "A save would store temporary settings");
      return commands.save(this.#device, () => this.#unsaved.confirm());
    });
  }

  resetCoefficients(sensor: "mag" | "accel", set?: number): Promise<void> {
    return this.#call(() => commands.resetCoefficients(this.#device, sensor, set));
  }

  calibrate(options: CalibrationOptions & { signal?: api.AbortSignalLike } = {}): CalibrationRun {
    const { signal, onPoint, onAttitude } = options;
    let run: CalibrationRun | undefined;
    let aborted = signal?.aborted;
    const abort = (): void => {
      aborted = true;
      run?.abort();
    };
    signal?.addEventListener("abort", abort);
    const result = this.#call(async () => {
      run = calibrate(this.#device, {
        ...options,
        onPoint: (count, points) => notify(onPoint, count, points),
        onAttitude: (attitude) => notify(onAttitude, attitude),
      });
      if (aborted) run.abort();
      const outcome = await run.result;
      if (!outcome.aborted) await command(this.#device, () => this.#unsaved.watch()).catch(ignore);
      return outcome;
    }).finally(() => signal?.removeEventListener("abort", abort));
    return { result, abort, takeSample: () => run?.takeSample() };
  }

  sleep(): Promise<void> {
    return this.#call(() => command(this.#device, () => powerDown(this.#device)));
  }

  wake(): Promise<void> {
    return this.#call(() => command(this.#device, ignore));
  }

  raw<T>(task: (line: api.RawLine) => Promise<T>): Promise<T> {
    return this.#call(() => command(this.#device, () => lendLine(this.#port, task), 1));
  }

  on<E extends keyof api.CompassEvents>(
    event: E,
    listener: (value: api.CompassEvents[E]) => void,
  ): () => void {
    const source: unknown = event === "traffic" ? this.#port : this.#events;
    return (source as Emitter<api.CompassEvents>).on(event, listener);
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #close(): Promise<void> {
    const device = this.#device;
    const tidied = [shutDown(device), this.#restore(() => this.#loans.endAll())];
    this.#streams.end();
    if (!this.#connection.outage) await Promise.all(tidied);
    await this.#connection.close(device.closing!);
  }

  async #read(
    sync: boolean,
    names?: readonly Component[],
    options?: api.ReadOptions,
  ): Promise<never> {
    const components = checkComponents(names);
    const reading = await this.#call(() => commands.read(this.#device, components, sync));
    return pick(reading, components, options?.mils);
  }

  /** Makes changes. After a failure it says what the module holds. */
  async #change(changes: Partial<Settings>, onChanged: (before: Values) => void): Promise<void> {
    checkSettings(changes);
    let began = false;
    try {
      await this.#call(() => {
        began = true;
        return commands.configure(this.#device, changes, onChanged);
      });
    } catch (error) {
      if (!began || !isTcmError(error) || error.code === "BUSY") throw error;
      const outcome = await this.wake().then(
        () => "The change was rolled back.",
        () =>
          `The change could not be rolled back: ${Object.keys(changes).join(", ")} ` +
          "may hold the old or the new value until a power cycle. Nothing was saved.",
      );
      throw tcmError(error.code, `${error.message.replace(/\.?$/, ".")} ${outcome}`, error);
    }
  }

  /** Puts values back in their turn. If that fails, it is still done before any later call. */
  #restore(values: () => Values): Promise<unknown> {
    const device = this.#device;
    return enqueue(device, () => {
      const due = values();
      if (!Object.keys(due).length) return undefined;
      Object.assign(device.wanted, due);
      device.power = undefined;
      return tidy(device);
    });
  }

  async #call<T>(task: () => Promise<T>): Promise<T> {
    try {
      if (this.#connection.outage) await this.#connection.ready();
      return await task();
    } catch (error) {
      if (this.#options.reconnect && isTcmError(error, "NO_RESPONSE")) this.#connection.lose(error);
      throw withAdvice(error);
    }
  }

  #onStreamError(error: TcmError): void {
    // Once a stream has worked, whatever stops it is a fault that may pass.
    const lost =
      this.#streams.proven || ["NO_RESPONSE", "TIMEOUT", "DISCONNECTED"].includes(error.code);
    if (lost && this.#options.reconnect) this.#connection.lose(error);
    else this.#streams.end(withAdvice(error));
  }
}
