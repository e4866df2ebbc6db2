/** The `Compass` of a board: the core's driver, with callbacks in place of iterators. */
import { calibrate } from "../../../core/src/driver/calibration.js";
import { command, shutDown } from "../../../core/src/driver/calls.js";
import * as commands from "../../../core/src/driver/commands.js";
import { powerDown } from "../../../core/src/driver/power.js";
import { after, ignore } from "../../../core/src/driver/steps.js";
import { planStream, startStream } from "../../../core/src/driver/stream.js";
import { invalid } from "../../../core/src/protocol/checks.js";
import { tcmError } from "../../../core/src/protocol/errors.js";
import type { Compass, ConnectOptions, ReadingsOptions, SerialPort } from "../index.js";
import { attach } from "./adapter.js";

type Listener = (first?: unknown, second?: unknown) => void;

/** Shows an error as uncaught, from outside the driver's own calls. */
function report(error: unknown): void {
  setTimeout(() => {
    throw error;
  }, 0);
}

/** A listener that throws must neither upset the driver nor cost the UART its handler. */
function guarded(listener: unknown): Listener {
  if (typeof listener !== "function") throw invalid("listener");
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

export function connect(serial: SerialPort, options?: ConnectOptions): Compass {
  const device = attach(serial, options ?? {});
  let stopStream: (() => Promise<unknown>) | undefined;
  let closed: Promise<void> | undefined;

  function readings(first: unknown, second?: unknown): () => Promise<unknown> {
    if (typeof first === "function") return readings(second ?? {}, first);
    const onReading = guarded(second);
    const given = first as ReadingsOptions;
    const plan = planStream(given, "continuous");
    if (device.closing || stopStream)
      throw device.closing ?? tcmError("BUSY", "A stream is running");
    const stop = startStream(device, plan, onReading, guarded(given.onError ?? report));
    stopStream = stop;
    return () => after(stopStream === stop && ((stopStream = undefined), stop()), ignore);
  }

  return {
    get info() {
      const identity = device.identity;
      const known = device.known;
      if (!("trueNorth" in known)) return undefined;
      return {
        type: identity.type,
        revision: identity.revision,
        baudRate: device.baudRate,
        bigEndian: known.bigEndian as boolean,
        milOutput: known.milOutput as boolean,
      };
    },
    get north() {
      return (["magnetic", "true"] as const)[+device.known.trueNorth!];
    },
    get stats() {
      return {
        discardedBytes: device.framer.discardedBytes,
        crcErrors: device.framer.crcErrors,
        timeouts: device.timeouts,
        overflows: device.overflows,
      };
    },
    read: (components) => promised(() => commands.read(device, components)),
    syncRead: (components) => promised(() => commands.read(device, components, true)),
    readings,
    settings: (names) => promised(() => commands.readSettings(device, names)),
    configure: (changes) => promised(() => commands.configure(device, changes)),
    save: () => commands.save(device),
    resetCoefficients: (sensor, set) =>
      promised(() => commands.resetCoefficients(device, sensor, set)),
    calibrate: (given) => {
      const options = Object.assign({}, given);
      options.onPoint = guarded(options.onPoint ?? ignore);
      options.onAttitude = guarded(options.onAttitude ?? ignore);
      return calibrate(device, options);
    },
    sleep: () => command(device, () => powerDown(device)),
    wake: () => command(device, ignore),
    close: () => {
      if (!closed && stopStream) void stopStream();
      return (closed ??= shutDown(device).then(device.detach));
    },
  };
}
