import { connect, FRAMES, isTcmError, type Compass, type ConnectOptions } from "@tcm-compass/core";
import type { Traffic, Transport } from "@tcm-compass/core";
import type { Simulator, SimulatorOptions } from "@tcm-compass/simulator";
import type { PortOptions } from "../options/port-options.js";
import { usageError } from "../process/failure.js";
import { LivePanel } from "../terminal/live-panel.js";
import { note, warn } from "../terminal/output.js";
import { warningWhenTaken } from "./busy-port.js";
import { tellWarning } from "./driver-warnings.js";

export interface OpenOptions extends ConnectOptions {
  /** For `--port sim`: laid over its usual scene. */
  simulator?: SimulatorOptions;
  onSimulator?: (simulator: Simulator) => void;
}

/** An uncalibrated boat under way. */
const SIM_SCENE: SimulatorOptions = {
  motion: "boat",
  pose: { heading: 60 },
  hardIron: 6,
  softIron: 0.03,
};

const NO_PORT =
  "No port was named. Give --port or set TCM_PORT: a device (`tcm ports` lists them), " +
  "tcp://host:port, replay:FILE, or sim for a simulated module.";

export function isSimulator({ port }: PortOptions): boolean {
  return port?.trim().toLowerCase() === "sim";
}

/** The file of `--port replay:FILE`. */
export function replayedFile({ port }: PortOptions): string | undefined {
  return /^\s*replay:(.*)$/is.exec(port ?? "")?.[1];
}

/** Each kind of port loads only the code that it needs. */
export async function transportFor(
  options: PortOptions,
  open: OpenOptions = {},
): Promise<Transport> {
  const { port } = options;
  if (!port?.trim()) throw usageError(NO_PORT);
  if (replayedFile(options) !== undefined) {
    throw usageError("Only read and bridge can play a capture. `tcm decode FILE` explains one.");
  }
  if (isSimulator(options)) {
    const { Simulator } = await import("@tcm-compass/simulator");
    const simulator = new Simulator({ ...SIM_SCENE, model: options.model, ...open.simulator });
    open.onSimulator?.(simulator);
    return simulator.transport();
  }
  return (await import("@tcm-compass/node")).createTransport(port, {
    sharePort: options.sharePort,
  });
}

function showTraffic({ time, direction, bytes }: Traffic): void {
  const hex = Buffer.from(bytes)
    .toString("hex")
    .replace(/..(?!$)/g, "$& ");
  note(`${new Date(time).toISOString()} ${direction === "sent" ? ">" : "<"} ${hex}`);
}

/** Does with the traffic what `--capture` and `--verbose` ask. */
export async function trafficTap(options: PortOptions): Promise<(traffic: Traffic) => void> {
  const record =
    options.capture === undefined
      ? undefined
      : (await import("../capture/recorder.js")).recordCapture(options.capture);
  return (traffic) => {
    record?.(traffic);
    if (options.verbose) showTraffic(traffic);
  };
}

/** What `--baud`, `--model` and `--timeout` tell the driver. */
export function connectOptions(options: PortOptions): ConnectOptions {
  // The simulator plays that model, and is recognised like any module.
  const model = isSimulator(options) ? undefined : options.model;
  return { baudRate: options.baud, model, replyTimeout: options.timeout };
}

export async function openCompass(options: PortOptions, open: OpenOptions): Promise<Compass> {
  const transport = await transportFor(options, open);
  const tap = await trafficTap(options);
  const progress = new LivePanel();
  let attempts = 0;
  let connected = false;
  let heard = false;
  let toldToStop = false;
  try {
    return await connect(warningWhenTaken(transport), {
      onWarning: (warning) => tellWarning(options, warning),
      ...open,
      ...connectOptions(options),
      replyTimeout: options.timeout ?? open.replyTimeout,
      onTraffic(traffic) {
        tap(traffic);
        open.onTraffic?.(traffic);
        if (traffic.direction === "received") heard = true;
        else toldToStop ||= traffic.bytes[2] === FRAMES.kStopContinuousMode.id;
      },
      onSearch(baudRate) {
        const text = `Looking for the module at ${baudRate} baud`;
        if (options.verbose) note(text);
        else if (attempts++ && !connected) progress.draw([text]);
      },
    });
  } catch (error) {
    if (isTcmError(error, "NO_RESPONSE") && options.baud && transport.setBaudRate) {
      error.message += " Without --baud, every rate is tried.";
    }
    // There is no compass to say what it left behind.
    if (isTcmError(error, "ABORTED") && heard && toldToStop) {
      warn("If the module was streaming, it may have stopped. See `tcm config output`.");
    }
    throw error;
  } finally {
    connected = true;
    progress.clear();
  }
}
