/**
 * Polled, continuous and sync readings, under either polarity of the acquisition flag.
 *
 * A module that restarts falls back to its saved units, byte order and north, and may not say so.
 * Its component list falls back too. So the list is set in an order that no one else would use,
 * and the settings are read after it: a reading in that order was made under those settings.
 */
import { tcmError } from "../protocol/errors.js";
import { ON_HOST } from "../protocol/platform.js";
import type { Component } from "../tables/components.js";
import type { Frame } from "../tables/frames.js";
import { askInSync } from "./power.js";
import { acqRequest, applyValues, careful, readValues } from "./registers.js";
import { ask, exchange, READING_ID, requireNoSilence, send } from "./requests.js";
import type { AnyReading, Device } from "./state.js";
import { orIfSilent, retry, sequence } from "./steps.js";

export const ANGLES: readonly Component[] = ["heading", "pitch", "roll"];

export interface AcquisitionState {
  /** Whether the module was told to stream. */
  flowing?: boolean;
  /** Whether the filter is known to be full. */
  warm?: boolean;
  /** Whether the module may be in sync mode, or have other parameters than its own `acqParams`. */
  borrowed?: boolean;
  /** The components that the module was told to send, and the order that they come in. */
  list?: Component[];
  order?: string;
  /** The flag that polling needs, if the module's own went unanswered. */
  flagForPolling?: number;
  /** A host's last look at the old list. */
  beforeNewList?(): Promise<void>;
  /** A host's last check of a reading in degrees. */
  plausible?(reading: AnyReading): boolean;
}

function inOurOrder(components: readonly Component[]): Component[] {
  return components.slice().sort().reverse();
}

/** Sets the list, then restores and reads the settings that give a reading its meaning. */
export function select(device: Device, components: readonly Component[]): Promise<unknown> {
  const list = inOurOrder(components);
  device.order = undefined;
  return sequence([
    () => ON_HOST && device.beforeNewList && device.beforeNewList(),
    () => release(device, (device.list = list)),
    () => applyValues(device, device.wanted),
    () => readValues(device, ["modeFlag", "trueNorth"]),
    () => ON_HOST && device.known.trueNorth && readValues(device, ["declination"]),
    () => (device.order = list.join()),
  ]);
}

/** Stops a stream, sets the list if given one, learns the format and returns what was borrowed. */
export function release(device: Device, components?: readonly Component[]): Promise<unknown> {
  if (device.flowing) send(device, { frame: "kStopContinuousMode" });
  device.flowing = false;
  device.formatLearntAt = undefined;
  if (components) send(device, { frame: "kSetDataComponents", components });
  return sequence([
    () => careful(device, () => sequence([])),
    () => device.borrowed && borrow(device, {}),
    () => (device.borrowed = false),
  ]);
}

function borrow(device: Device, changes: object): Promise<unknown> {
  device.borrowed = true;
  return careful(device, () => ask(device, acqRequest(device, changes)));
}

/** Whether the list has these components, and the module keeps to its order. */
export function covers(device: Device, components: readonly Component[]): boolean {
  const list = device.list;
  return !!list && list.join() === device.order && components.every((c) => list.includes(c));
}

export function askPolled(device: Device): Promise<unknown> {
  const flag = device.flagForPolling ?? device.acqParams.modeFlag;
  // One lost frame is a gap but no cause for doubt: the order of the next reading vouches for it.
  const askOnce = (again?: boolean): Promise<unknown> => {
    if (ON_HOST && again) device.faults++;
    return ask(device, { frame: "kGetData" }, patience(device, device.warm));
  };
  return sequence([
    () =>
      flag !== device.acqParams.modeFlag && !device.borrowed && borrow(device, { modeFlag: flag }),
    () =>
      orIfSilent(retry(device.warm ? 2 : 1, askOnce), () => {
        // A module in continuous mode may not answer, and which flag means that is disputed.
        if (!device.warm) device.flagForPolling = flag ? 0 : 1;
        throw tcmError("TIMEOUT", "No reply to kGetData");
      }),
  ]);
}

/** Takes one reading, polled or in sync mode. */
export function measure(
  device: Device,
  components: readonly Component[],
  sync?: boolean,
): Promise<AnyReading> {
  const timeouts = device.timeouts;
  const ready = sync ? device.power === "sync" : covers(device, components);
  return sequence([
    () => (ready ? device.flowing && release(device) : select(device, components)),
    () => (sync ? askInSync(device) : askPolled(device)),
    (reply: Frame<"kGetDataResp">) => {
      const reading = (reply.reading ?? {}) as AnyReading;
      // With no silence since the settings were read, any order will do. A sync reply may ignore
      // the list, but a restart ends sync mode and so shows as silence.
      const anyOrder = (sync || !ready) && timeouts === device.timeouts;
      const lacking = (component: Component): boolean => !(component in reading);
      if (anyOrder && !sync) device.order = Object.keys(reading).join();
      if (components.some(lacking) || !accept(device, reading, anyOrder)) {
        const missing = ON_HOST && components.filter(lacking).join(", ");
        throw tcmError(
          "BAD_REPLY",
          "The reading " + (missing ? "lacks " + missing : "is not sound"),
        );
      }
      device.warm = true;
      return reading;
    },
  ]);
}

/** Has the module stream, every `period` milliseconds or at its own pace. Gives that pace. */
export function startFlow(
  device: Device,
  components: readonly Component[],
  period?: number,
): Promise<number> {
  return sequence([
    () =>
      (device.order && "" + device.list === "" + inOurOrder(components)) ||
      select(device, components),
    () => findPollFlag(device),
    () => {
      if (device.pollFlag === undefined)
        throw tcmError("UNSUPPORTED", "The module does not stream");
      const own = device.acqParams;
      const measuring = ((own.flushFilter && device.tapCount) || 1) * (1 / 30 + own.acquireDelay);
      const sampleDelay =
        ON_HOST && !period ? own.sampleDelay : Math.max(0, period! / 1000 - measuring);
      return borrow(device, { modeFlag: 1 - device.pollFlag, sampleDelay }).then(() => {
        device.flowing = true;
        send(device, { frame: "kStartContinuousMode" });
        return (sampleDelay + measuring) * 1000;
      });
    },
  ]);
}

/**
 * Finds the flag's polarity by trying to stream under 0 and 1 in turn, since reading it back proves
 * nothing. The rarer polarity must show twice, as a lost frame could fake it once.
 */
export function findPollFlag(device: Device): unknown {
  const timeouts = device.timeouts;
  let trial = -1;
  // Each trial adds its steps to one list, as nested trials would fill a board's memory.
  const steps = [nextTrial];

  function nextTrial(): unknown {
    if (device.pollFlag !== undefined) return;
    // Only on a sound line does all that silence show a module that never streams.
    if (++trial > 5) return requireNoSilence(device, timeouts);
    steps.push(tryToStream, () => release(device), nextTrial);
    return borrow(device, {
      modeFlag: trial % 2,
      flushFilter: false,
      acquireDelay: 0,
      sampleDelay: 0,
    });
  }

  function tryToStream(): unknown {
    const fill = device.warm && trial < 3 ? 0 : 40 * device.tapCount;
    device.flowing = true;
    const first = exchange(device, { frame: "kStartContinuousMode" }, fill, READING_ID);
    const streamed = first.then(() => {
      device.warm = true;
      if (trial !== 1) device.pollFlag = 1 - (trial % 2);
    });
    // That silence is an answer, not a fault of the line.
    return orIfSilent(streamed, () => device.timeouts--);
  }

  return sequence(steps);
}

/** The milliseconds that measuring may take, at the slowest rate of 25 samples a second. */
export function patience(device: Device, warm?: boolean): number {
  const own = device.acqParams;
  return (warm && !own.flushFilter ? 1 : 1 + device.tapCount) * (40 + own.acquireDelay * 1000);
}

/** Stamps a reading and turns it to degrees. Gives false if it is not to be trusted. */
export function accept(device: Device, reading: AnyReading, anyOrder?: boolean): boolean {
  if (!anyOrder && Object.keys(reading).join() !== device.order) return false;
  reading.time = device.clock.now();
  if (device.known.milOutput) toDegrees(reading);
  if (ON_HOST) return !device.plausible || device.plausible(reading);
  // A board has time to check only the value that is steered by. NaN fails too.
  const heading = reading.heading ?? 0;
  return heading > -0.01 && heading < 360.01;
}

function toDegrees(reading: AnyReading): void {
  for (const angle of ANGLES) if (angle in reading) (reading[angle] as number) *= 0.05625;
}
