import { partingFrames } from "../driver/procedures/close.js";
import type { SettingName, Settings } from "../deprecated.js";
import { calibrate } from "../driver/procedures/calibrate.js";
import * as coefficients from "../driver/procedures/coefficients.js";
import { configureOutput, readOutput } from "../driver/procedures/output.js";
import { sleep, wake } from "../driver/procedures/power.js";
import { checkComponents, read, requireReadings } from "../driver/procedures/read.js";
import { save } from "../driver/procedures/save.js";
import { borrowChanges, checkChanges } from "../driver/procedures/settings.js";
import { configure, readSettings } from "../driver/procedures/settings.js";
import { planStream, type StreamPlan } from "../driver/procedures/stream.js";
import { COMMAND_TRIES, ignore } from "../driver/retry.js";
import type { Session } from "../driver/session/session.js";
import type { CalibrationOptions, CalibrationRun, Clock, ModuleOutput } from "../driver/types.js";
import { isTcmError, tcmError, type TcmError } from "../protocol/errors.js";
import type { AnyComponent, Reading } from "../tables/components.js";
import type { AnySettingName, AnySettings } from "../tables/settings.js";
import { withAdvice } from "./advice.js";
import type { Connection } from "./connection.js";
import { Emitter, notify } from "./events.js";
import { appliedDeclinationOf, asDecimal, filterDelayOf, identityOf } from "./info.js";
import type { Port } from "./port.js";
import { lendLine } from "./raw-line.js";
import { RawWaiters } from "./raw-waiters.js";
import { pick } from "./readings.js";
import { Streams } from "./streams.js";
import type * as api from "./types.js";

/** The `Compass` of Node and browsers: a session, behind promises, iterators and events. */
export class HostCompass implements api.Compass {
  readonly clock: Clock;

  readonly #port: Port;
  readonly #session: Session;
  readonly #connection: Connection;
  readonly #options: api.ConnectOptions;
  readonly #events = new Emitter<Omit<api.CompassEvents, "traffic">>();
  readonly #streams: Streams;
  readonly #rawWaiters: RawWaiters;
  /** How many `withSettings` are in progress. */
  #openLoans = 0;

  constructor(port: Port, connection: Connection, options: api.ConnectOptions) {
    this.clock = port.clock;
    this.#port = port;
    this.#session = port.session;
    this.#connection = connection;
    this.#options = options;
    this.#rawWaiters = new RawWaiters(port.clock);
    this.#streams = new Streams(
      port.session,
      this.#rawWaiters,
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

  get info(): api.Compass["info"] {
    const { link, transport } = this.#port;
    const { facts } = this.#session;
    const baudRate = transport.setBaudRate ? link.baudRate : this.#options.baudRate;
    return {
      ...identityOf(facts),
      port: transport.name,
      ...(baudRate !== undefined && { baudRate }),
      bigEndian: facts.bigEndian,
      milOutput: facts.mils,
    };
  }

  get north(): "magnetic" | "true" {
    return this.#session.facts.lastValue("trueNorth") ? "true" : "magnetic";
  }

  get appliedDeclination(): number {
    return appliedDeclinationOf(this.#session.facts);
  }

  get filterDelay(): number {
    return filterDelayOf(this.#session.facts);
  }

  get roundTrip(): number {
    return this.#port.link.roundTrip;
  }

  get unrestored(): readonly string[] {
    return this.#session.unrestored();
  }

  get stats(): api.LinkStats {
    const { counts, framer } = this.#port;
    return {
      ...counts,
      discardedBytes: framer.discardedBytes,
      crcErrors: framer.crcErrors,
      timeouts: this.#port.link.timeouts,
      reconnects: this.#connection.reconnects,
      droppedReadings: this.#streams.dropped + this.#session.droppedReadings,
    };
  }

  read<C extends AnyComponent>(
    names?: readonly C[],
    options?: api.ReadOptions,
  ): Promise<Reading<C>> {
    return this.#read(false, names, options);
  }

  syncRead<C extends AnyComponent>(
    names?: readonly C[],
    options?: api.ReadOptions,
  ): Promise<Reading<C>> {
    return this.#read(true, names, options);
  }

  readings<C extends AnyComponent>(
    options: api.ReadingsOptions<C> = {},
  ): AsyncIterableIterator<Reading<C>> {
    const readings = this.#streams.iterate(() => this.#planStream(options), options);
    return readings as AsyncIterableIterator<Reading<C>>;
  }

  settings<N extends SettingName>(names?: readonly N[]): Promise<Pick<Settings, N>>;
  settings<N extends AnySettingName>(names: readonly N[]): Promise<Pick<AnySettings, N>>;
  async settings(names?: readonly AnySettingName[]): Promise<object> {
    const values = await this.#call(() => readSettings(this.#session, names));
    const shown = (value: unknown): unknown =>
      typeof value === "number" ? asDecimal(value) : value;
    return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, shown(value)]));
  }

  configure(changes: Partial<AnySettings>): Promise<void> {
    return this.#change(changes, (given) => configure(this.#session, given));
  }

  async withSettings<T>(changes: Partial<AnySettings>, task: () => Promise<T>): Promise<T> {
    const session = this.#session;
    this.#openLoans++;
    try {
      const loan = await this.#change(changes, (given) =>
        session.command(COMMAND_TRIES, () => borrowChanges(session, given)),
      );
      try {
        return await task();
      } finally {
        await session.calls.inTurn(() => loan.giveBack());
      }
    } finally {
      this.#openLoans--;
    }
  }

  output(): Promise<ModuleOutput> {
    return this.#call(() => readOutput(this.#session));
  }

  configureOutput(changes: Partial<ModuleOutput>): Promise<void> {
    return this.#call(() => configureOutput(this.#session, changes));
  }

  save(): Promise<void> {
    return this.#call(() => {
      if (this.#openLoans) throw tcmError("BUSY", "A save would store temporary settings");
      return save(this.#session);
    });
  }

  resetCoefficients(sensor: "mag" | "accel", set?: number): Promise<void> {
    return this.#changeCoefficients(() =>
      coefficients.resetCoefficients(this.#session, sensor, set),
    );
  }

  copyCoefficients(sensor: "mag" | "accel", from: number, to: number): Promise<void> {
    return this.#changeCoefficients(() =>
      coefficients.copyCoefficients(this.#session, sensor, from, to),
    );
  }

  resetReference(): Promise<void> {
    return this.#call(() => coefficients.resetReference(this.#session));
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
      run = calibrate(this.#session, {
        ...options,
        onPoint: (count, points) => notify(onPoint, count, points),
        onAttitude: (attitude) => notify(onAttitude, attitude),
      });
      if (aborted) run.abort();
      return run.result;
    }).finally(() => signal?.removeEventListener("abort", abort));
    return { result, abort, takeSample: () => run?.takeSample() };
  }

  sleep(): Promise<void> {
    return this.#call(() => sleep(this.#session));
  }

  wake(): Promise<void> {
    return this.#call(() => wake(this.#session));
  }

  raw<T>(task: (line: api.RawLine) => Promise<T>): Promise<T> {
    return this.#call(() =>
      this.#session.command(1, () => lendLine(this.#port, this.#rawWaiters, task)),
    );
  }

  on<E extends keyof api.CompassEvents>(
    event: E,
    listener: (value: api.CompassEvents[E]) => void,
  ): () => void {
    const source: unknown = event === "traffic" ? this.#port : this.#events;
    return (source as Emitter<api.CompassEvents>).on(event, listener);
  }

  close(): Promise<void> {
    const closed = this.#connection.close();
    this.#rawWaiters.abort();
    this.#streams.end();
    return closed;
  }

  closeAtOnce(): void {
    if (!this.#session.calls.closing) this.#port.part(partingFrames(this.#session));
    this.close().catch(ignore);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #read<C extends AnyComponent>(
    sync: boolean,
    names?: readonly C[],
    options?: api.ReadOptions,
  ): Promise<Reading<C>> {
    const components = checkComponents(names);
    const reading = await this.#call(() => read(this.#session, components, sync));
    return pick(reading, components, options?.mils) as Reading<C>;
  }

  #planStream(options: api.ReadingsOptions<AnyComponent>): StreamPlan {
    const mode = options.mode ?? this.#options.mode ?? "poll";
    const rate = options.rate ?? (options.mode === "continuous" ? undefined : 10);
    const plan = planStream(options.components, mode, rate);
    requireReadings(this.#session.facts.model, plan.components, mode === "sync");
    const lost = this.#options.reconnect ? undefined : this.#connection.outage;
    const failure = this.#session.calls.closing ?? lost;
    if (failure) throw failure;
    return plan;
  }

  async #changeCoefficients(change: () => Promise<unknown>): Promise<void> {
    await this.#call(change);
    await this.#session.command(COMMAND_TRIES, () => this.#session.unsaved.watch()).catch(ignore);
  }

  /** Makes changes. After a failure it says what the module holds. */
  async #change<T>(
    changes: Partial<AnySettings>,
    apply: (changes: Partial<AnySettings>) => Promise<T>,
  ): Promise<T> {
    checkChanges(this.#session, changes);
    let began = false;
    try {
      return await this.#call(() => {
        began = true;
        return apply({ ...changes });
      });
    } catch (error) {
      if (!began || !isTcmError(error) || ["BUSY", "UNSUPPORTED"].includes(error.code)) throw error;
      const outcome = await this.wake().then(
        () => "The change was rolled back.",
        () =>
          `The change could not be rolled back: ${Object.keys(changes).join(", ")} ` +
          "may hold the old or the new value until a power cycle. Nothing was saved.",
      );
      throw tcmError(error.code, `${error.message.replace(/\.?$/, ".")} ${outcome}`, error);
    }
  }

  async #call<T>(task: () => Promise<T>): Promise<T> {
    try {
      const free = this.#rawWaiters.whenFree();
      if (free) await free;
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
    // But another unit that lacks what the stream needs will never have it.
    const isHopeless = error.code === "UNSUPPORTED" && this.#session.unitChanges > 0;
    if (lost && !isHopeless && this.#options.reconnect) this.#connection.lose(error);
    else this.#streams.end(withAdvice(error));
  }
}
