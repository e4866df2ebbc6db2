/**
 * Joins the machines, and runs calls one at a time. After anything unexpected the module's state
 * counts as unknown, and the next call first wakes it, restores it and reads it anew.
 */
import { tcmError } from "../protocol/errors.js";
import { ON_HOST } from "../protocol/platform.js";
import type { Component } from "../tables/components.js";
import type { Message } from "../tables/frames.js";
import { ANGLES, covers, release, select } from "./acquisition.js";
import type { Calibration } from "./calibration.js";
import { wake } from "./power.js";
import { countTaps } from "./registers.js";
import { checkWait, takeReply } from "./requests.js";
import type { AnyReading, Device } from "./state.js";
import { after, ignore, retry, sequence } from "./steps.js";

/** How many calls may wait their turn. */
const MAX_CALLS = ON_HOST ? 4096 : 8;

export interface CallState {
  queue?: Promise<unknown>;
  calls: number;
  /** How often the module's state has been in doubt. */
  faults: number;
  calibration?: Calibration;
  /** Takes a continuous stream's readings. Called without one when the stream has been stopped. */
  onFlow?: (reading?: AnyReading) => void;
}

export function receive(device: Device, message: Message): unknown {
  const reading = (message as { reading?: AnyReading }).reading;
  return reading && device.onFlow ? device.onFlow(reading) : route(device, message);
}

function route(device: Device, message: Message): void {
  if (device.wait && takeReply(device, message)) return;
  if (device.calibration) device.calibration.hear(message);
  // An idle module that talks has restarted, or has missed a kStopContinuousMode.
  const talks = message.frame === "kGetDataResp" || message.frame === "kPowerUpDone";
  if (talks && !device.calls && device.power === "awake") doubt(device);
}

export function doubt(device: Device): void {
  if (ON_HOST) device.faults++;
  device.power = undefined;
  if (device.onFlow) device.onFlow();
}

export function enqueue<T>(device: Device, task: () => T | Promise<T>): Promise<T> {
  const result = after(device.queue, task);
  const done = (): number => device.calls--;
  device.calls++;
  device.queue = result.then(done, done);
  return result;
}

/** Runs a user's call in its turn. */
export function call<T>(device: Device, task: () => Promise<T>): Promise<T> {
  if (!device.closing && (device.calibration || device.calls >= MAX_CALLS)) {
    return Promise.reject(
      tcmError(
        "BUSY",
        device.calibration ? "A calibration is running" : "Too many calls are waiting",
      ),
    );
  }
  return enqueue(device, () => (device.closing ? Promise.reject(device.closing) : task()));
}

/** Runs `task` on a module that is awake, with all that was borrowed put back. */
export function command<T>(device: Device, task: () => T | Promise<T>, tries?: number): Promise<T> {
  const run = (): Promise<T> => {
    const timeouts = device.timeouts;
    return rest(device)
      .then(task)
      .then((result) => {
        // A restart may hide in any silence, even one that a retry got past.
        if (timeouts !== device.timeouts && device.power === "awake") doubt(device);
        return result;
      });
  };
  return call(device, () => attempt(device, tries ?? 3, run));
}

/** Runs `task` on a module that is fit to measure. */
export function whenFit<T>(
  device: Device,
  components: readonly Component[],
  sync: boolean | undefined,
  task: () => Promise<T>,
): Promise<T> {
  return attempt(device, 4, (again) => {
    const power = device.power;
    if (power === "awake" || (power === "sync" && sync && covers(device, components)))
      return task();
    return recover(device, components).then(() => {
      // A module that keeps to no list is read straight after its settings, in any order.
      if (again) device.order = undefined;
      return task();
    });
  });
}

/** Makes the module awake, still and true to its own settings. */
export function rest(device: Device): Promise<unknown> {
  return device.power === "awake" ? release(device) : recover(device, ANGLES);
}

/** Puts back whatever is borrowed. If that fails, it is still done before any later call. */
export function tidy(device: Device): unknown {
  const untidy = device.borrowed || (!device.power && Object.keys(device.wanted).length);
  return untidy && attempt(device, 2, () => rest(device)).catch(ignore);
}

/** Fails waiting calls, ends a calibration, and puts back what was borrowed. */
export function shutDown(device: Device): Promise<unknown> {
  device.closing = tcmError("CLOSED", "The compass is closed");
  checkWait(device);
  if (device.calibration) device.calibration.abort();
  return enqueue(device, () => tidy(device));
}

function recover(device: Device, components: readonly Component[]): Promise<unknown> {
  device.warm = false;
  return sequence([() => wake(device), () => select(device, components), () => countTaps(device)]);
}

function attempt<T>(
  device: Device,
  tries: number,
  task: (again?: boolean) => Promise<T>,
): Promise<T> {
  if (device.onFlow) device.onFlow();
  return retry(tries, (again) =>
    task(again).catch((error) => {
      doubt(device);
      throw error;
    }),
  );
}
