/** The `Compass` of a board: the core's driver, with callbacks in place of iterators. */
import { calibrate } from "../../../core/src/driver/procedures/calibrate.js";
import { close } from "../../../core/src/driver/procedures/close.js";
import { resetCoefficients } from "../../../core/src/driver/procedures/coefficients.js";
import { sleep, wake } from "../../../core/src/driver/procedures/power.js";
import { read, requireReadings } from "../../../core/src/driver/procedures/read.js";
import { save } from "../../../core/src/driver/procedures/save.js";
import { configure, readSettings } from "../../../core/src/driver/procedures/settings.js";
import { planStream, Stream } from "../../../core/src/driver/procedures/stream.js";
import type { Session } from "../../../core/src/driver/session/session.js";
import type { CalibrationOptions, CalibrationRun } from "../../../core/src/driver/types.js";
import type { AnySettingName } from "../../../core/src/tables/family-settings.js";
import type {
  Compass,
  CompassInfo,
  ConnectOptions,
  ReadingsOptions,
  SerialPort,
} from "../index.js";
import { Port } from "./adapter.js";
import { boardError, invalidValue } from "./errors.js";

type Listener = (first?: unknown, second?: unknown) => void;

/** Shows an error as uncaught, from outside the driver's own calls. */
function report(error: unknown): void {
  setTimeout(() => {
    throw error;
  }, 0);
}

/** A listener that throws must neither upset the driver nor cost the UART its handler. */
function guarded(listener: unknown): Listener {
  if (typeof listener !== "function") throw invalidValue("listener");
  return (first, second) => {
    try {
      listener(first, second);
    } catch (error) {
      report(error);
    }
  };
}

/** Rejects a bad value, as on Node, where `task` throws. */
function promised(task: () => Promise<unknown>): Promise<never> {
  try {
    return task() as Promise<never>;
  } catch (error) {
    return Promise.reject(error);
  }
}

function infoOf(session: Session): CompassInfo | undefined {
  const module = session.module;
  if (!module.model) return undefined;
  const info: CompassInfo = {
    type: module.type,
    revision: module.revision,
    model: module.model,
    baudRate: session.link.baudRate,
    bigEndian: module.bigEndian,
    milOutput: module.mils,
  };
  if (module.serialNumber !== undefined) info.serialNumber = module.serialNumber;
  return info;
}

function northOf(session: Session): Compass["north"] {
  const trueNorth = session.module.lastValue("trueNorth");
  return trueNorth === undefined ? undefined : trueNorth ? "true" : "magnetic";
}

function calibrateGuarded(session: Session, given?: CalibrationOptions): CalibrationRun {
  const options = Object.assign({}, given);
  options.onPoint &&= guarded(options.onPoint);
  options.onAttitude &&= guarded(options.onAttitude);
  return calibrate(session, options);
}

/** What a `Compass` holds besides its port: the one stream, and its closing. */
class Client {
  private stream?: Stream;
  private closed?: Promise<void>;

  constructor(private readonly port: Port) {}

  startStream(listener: unknown, options: ReadingsOptions): () => Promise<unknown> {
    const session = this.port.session;
    const onReading = guarded(listener);
    // A board cannot keep up with a module's own pace, so it always sets one.
    const plan = planStream(options.components, options.mode ?? "continuous", options.rate ?? 10);
    requireReadings(session.module.model, plan.components, plan.mode === "sync");
    if (session.calls.closing || this.stream) throw session.calls.closing ?? boardError("BUSY");
    this.stream = new Stream(session, plan, onReading, guarded(options.onError ?? report));
    return this.stopStream.bind(this, this.stream);
  }

  close(): Promise<void> {
    if (this.stream) void this.stopStream(this.stream);
    return (this.closed ??= this.closePort());
  }

  private stopStream(stream: Stream): Promise<void> {
    if (stream !== this.stream) return Promise.resolve();
    this.stream = undefined;
    return stream.stop();
  }

  private async closePort(): Promise<void> {
    await close(this.port.session);
    this.port.detach();
  }
}

export function connect(serial: SerialPort, options?: ConnectOptions): Compass {
  const port = new Port(serial, options ?? {});
  const session = port.session;
  const client = new Client(port);
  return {
    get info() {
      return infoOf(session);
    },
    get north() {
      return northOf(session);
    },
    get stats() {
      return port.stats();
    },
    read: (components) => promised(() => read(session, components, false)),
    syncRead: (components) => promised(() => read(session, components, true)),
    readings: (first: unknown, second?: unknown) =>
      typeof first === "function"
        ? client.startStream(first, second ?? {})
        : client.startStream(second, first ?? {}),
    settings: (names?: readonly AnySettingName[]) => promised(() => readSettings(session, names)),
    configure: (changes) => promised(() => configure(session, Object.assign({}, changes))),
    save: () => save(session),
    resetCoefficients: (sensor, set) => promised(() => resetCoefficients(session, sensor, set)),
    calibrate: (given) => calibrateGuarded(session, given),
    sleep: () => sleep(session),
    wake: () => wake(session),
    close: () => client.close(),
  };
}
