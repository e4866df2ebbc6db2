import { ALL_FRAMES, connect, isTcmError, type Compass } from "@tcm-compass/core";
import { unrestoredWarning } from "@tcm-compass/formats";
import type { PortOptions } from "../options/port-options.js";
import { EXIT } from "../process/failure.js";
import { untilStopped } from "../process/stop.js";
import { LivePanel } from "../terminal/live-panel.js";
import { note, warn } from "../terminal/output.js";
import { assumedStream, rememberWarning, tellWarning } from "./driver-warnings.js";
import { connectOptions, trafficTap, transportFor, warningWhenTaken } from "./port.js";
import type { SimulatorSetup } from "./port.js";
import { maySave } from "./save-advice.js";

interface SessionOptions extends SimulatorSetup {
  reconnect?: boolean;
  /** The task tells of doubtful settings, or works around them, itself. */
  judgesSettings?: boolean;
  /** The task tells of an assumed stream itself, since it may settle the question. */
  judgesStream?: boolean;
}

async function open(
  options: PortOptions,
  session: SessionOptions,
  signal: AbortSignal,
): Promise<Compass> {
  const transport = await transportFor(options, session);
  const tap = await trafficTap(options);
  const progress = new LivePanel();
  let attempts = 0;
  let connected = false;
  let heard = false;
  let toldToStop = false;
  try {
    return await connect(warningWhenTaken(transport), {
      ...connectOptions(options),
      reconnect: session.reconnect,
      signal,
      onWarning(warning) {
        rememberWarning(warning);
        if (!session.judgesStream || warning !== assumedStream()) tellWarning(options, warning);
      },
      onTraffic(traffic) {
        tap(traffic);
        if (traffic.direction === "received") heard = true;
        else toldToStop ||= traffic.bytes[2] === ALL_FRAMES.kStopContinuousMode.id;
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

/**
 * Connects as the shared options say, runs `task`, and always closes, which hands the module back
 * or warns that it could not. `signal` aborts on Ctrl-C, SIGTERM and a closed pipe: hand it to
 * `readings` or `calibrate`, and return.
 */
export function withCompass<T>(
  options: PortOptions,
  task: (compass: Compass, signal: AbortSignal) => Promise<T>,
  session: SessionOptions = {},
): Promise<T> {
  return untilStopped(async (signal) => {
    const compass = await open(options, session, signal);
    try {
      if (!session.judgesSettings) warnOfMilsWithTrueNorth(compass);
      return await task(compass, signal);
    } finally {
      await compass.close().finally(() => warnOfUnrestored(compass));
    }
  });
}

function warnOfUnrestored(compass: Compass): void {
  if (maySave(compass)) return;
  warn(unrestoredWarning(compass.unrestored));
  process.exitCode = EXIT.failed;
}

type Units = Pick<Compass, "north"> & { info: { milOutput: boolean } };

export function hasMilsWithTrueNorth(compass: Units): boolean {
  return compass.info.milOutput && compass.north === "true";
}

export function warnOfMilsWithTrueNorth(compass: Units): void {
  if (!hasMilsWithTrueNorth(compass)) return;
  warn(
    "The module is set to both mils and true north. PNI does not give the unit of declination " +
      "in that mode, so headings may be wrong. Run `tcm config set milOutput=false --save`.",
  );
}
