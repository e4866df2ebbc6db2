/** What `--port` and the options beside it stand for. */
import { isTcmError, type ConnectOptions, type Traffic, type Transport } from "@tcm-compass/core";
import type { Simulator, AnySimulatorOptions } from "@tcm-compass/simulator";
import type { PortOptions } from "../options/port-options.js";
import { usageError } from "../process/failure.js";
import { note } from "../terminal/output.js";
import { throttledWarn } from "../terminal/throttle.js";

export interface SimulatorSetup {
  /** For `--port sim`: laid over its usual scene. */
  simulator?: AnySimulatorOptions;
  onSimulator?: (simulator: Simulator) => void;
}

/** An uncalibrated boat under way. */
const SIM_SCENE: AnySimulatorOptions = {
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
  setup: SimulatorSetup = {},
): Promise<Transport> {
  const { port } = options;
  if (!port?.trim()) throw usageError(NO_PORT);
  if (replayedFile(options) !== undefined) {
    throw usageError("Only read and bridge can play a capture. `tcm decode FILE` explains one.");
  }
  if (isSimulator(options)) {
    const { Simulator } = await import("@tcm-compass/simulator");
    const simulator = new Simulator({ ...SIM_SCENE, model: options.model, ...setup.simulator });
    setup.onSimulator?.(simulator);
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

/** Reopening is tried in silence, but a port that another program has taken needs the user. */
export function warningWhenTaken(transport: Transport): Transport {
  let tell: ((text: string) => void) | undefined;
  return {
    ...transport,
    async open(listener, baudRate) {
      try {
        await transport.open(listener, baudRate);
        tell = throttledWarn();
      } catch (error) {
        if (isTcmError(error, "PORT_BUSY")) tell?.(error.message);
        throw error;
      }
    },
  };
}
