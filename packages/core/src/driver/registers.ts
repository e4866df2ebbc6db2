/** The module's settings: what it last said, and what this connection wants them to be. */
import { tcmError } from "../protocol/errors.js";
import { firCoefficients } from "../protocol/fir.js";
import { ON_HOST } from "../protocol/platform.js";
import { SETTING_ROWS } from "./rows.js";
import type { Frame } from "../tables/frames.js";
import { ask, requireNoSilence } from "./requests.js";
import type { Device, Values } from "./state.js";
import { retry, sequence } from "./steps.js";

export type AcqParams = Frame<"kGetAcqParamsResp">;

export interface RegisterState {
  readonly known: Values;
  /** Written again whenever the module may have lost them. Borrowed values are put back this way. */
  readonly wanted: Values;
  /** The count of timeouts when byte order and units were last read. */
  formatLearntAt?: number;
  acqParams: AcqParams;
  tapCount: number;
}

function tapsOf(value: unknown): readonly number[] {
  return typeof value === "number" ? firCoefficients(value) : (value as number[]);
}

/** A Float32 holds seven digits, and units differ from the printed filters in the last byte. */
export function same(name: string, a: unknown, b: unknown): boolean {
  if (name !== "firTaps") return a === b || Math.abs((a as number) / (b as number) - 1) < 1e-6;
  const taps = tapsOf(b);
  return tapsOf(a).length === taps.length && tapsOf(a).every((tap, i) => same("", tap, taps[i]));
}

/** Reads one setting, or writes it if given a value. The filter has frames of its own, as have the rest without an ID. */
function access(device: Device, name: string, value?: unknown): Promise<unknown> {
  const row = SETTING_ROWS[name];
  const reading = value === undefined;
  let request: object = { frame: reading ? "kGetConfig" : "kSetConfig", setting: name, value };
  if (name === "firTaps") {
    request = { frame: reading ? "kGetFIRFilters" : "kSetFIRFilters", taps: tapsOf(value) };
  } else if (!row || !row[1]) {
    request = reading ? { frame: "kGetAcqParams" } : acqRequest(device, { [name]: value });
  }
  return ask(device, request as Frame).then((reply) => {
    if (reply.frame === "kGetConfigResp") value = reply.value;
    if (reply.frame === "kGetAcqParamsResp") value = ((device.acqParams = reply) as Values)[name];
    if (reply.frame === "kGetFIRFiltersResp") {
      const count = (device.tapCount = reply.taps.length);
      const listed = (row![3] as number[]).includes(count) && same(name, reply.taps, count);
      value = listed || !device.known.bigEndian ? count : reply.taps;
    }
    if (name === "bigEndian") device.framer.bigEndian = value as boolean;
    // A board looks up only flags, and has no memory to spare for the rest.
    if (ON_HOST || value === !!value) device.known[name] = value;
    return value;
  });
}

/** A kSetAcqParams of the module's own parameters, but for `changes`. */
export function acqRequest(device: Device, changes: object): Frame {
  return Object.assign({}, device.acqParams, changes, { frame: "kSetAcqParams" }) as never;
}

/**
 * Runs a step with retries, knowing how the module writes numbers. Any silence may have been a
 * restart, which can change that. The two frames that tell it read the same in any case.
 */
export function careful<T>(device: Device, step: () => Promise<T>): Promise<T> {
  return retry(4, () =>
    device.formatLearntAt === device.timeouts
      ? step()
      : sequence([
          () => access(device, "bigEndian"),
          () => access(device, "milOutput"),
          () => (device.formatLearntAt = device.timeouts),
          step,
        ]),
  );
}

/** Learns the filter's length, which unlike its values is the same in both byte orders. */
export function countTaps(device: Device): Promise<unknown> {
  return careful(device, () => access(device, "firTaps"));
}

/**
 * Runs `task` for each setting, in the format that leaves no doubt about it. Sources disagree on
 * Float64 in little-endian mode, and none gives the unit of declination in mil mode.
 */
function eachSetting(
  device: Device,
  names: readonly string[],
  task: (name: string) => Promise<unknown>,
): Promise<unknown> {
  const step = (name: string): Promise<unknown> => {
    const plain = name === "firTaps";
    const format = plain ? "bigEndian" : "milOutput";
    if (!plain && name !== "declination") return task(name);
    // `wanted` remembers the format, since an earlier try may have left it changed.
    if (device.known[format] !== plain) device.wanted[format] = device.wanted[format] ?? !plain;
    return sequence([
      () => device.known[format] === plain || access(device, format, plain),
      () => task(name),
      () => device.wanted[format] === !plain && access(device, format, !plain),
    ]);
  };
  // One function serves every step, as a board has no memory for one each.
  let done = 0;
  const next = (): Promise<unknown> => careful(device, step.bind(null, names[done++]!));
  return sequence(names.map(() => next));
}

export function readValues(device: Device, names: readonly string[]): Promise<Values> {
  const values: Values = {};
  return eachSetting(device, names, (name) =>
    access(device, name).then((value) => (values[name] = value)),
  ).then(() => values);
}

/** Writes the values that differ, and reads them back. */
export function applyValues(device: Device, values: Values): Promise<unknown> {
  // The two that `eachSetting` borrows go last, so that they end up right whatever failed before.
  const format = ["bigEndian", "milOutput"];
  const names = Object.keys(values).filter((name) => !format.includes(name));
  return eachSetting(device, names.concat(format), (name) => {
    const value = values[name] ?? device.wanted[name];
    const check = (again?: boolean): Promise<unknown> =>
      access(device, name).then((held) => {
        if (same(name, held, value)) return;
        if (again) throw tcmError("NOT_APPLIED", `${name} reads back as ${held}, not ${value}`);
        return access(device, name, value).then(() => check(true));
      });
    return value === undefined ? sequence([]) : check();
  });
}

/** Makes changes, and gives the earlier values. After a failure it is those that are wanted. */
export function changeValues(device: Device, changes: Values): Promise<Values> {
  return readValues(device, Object.keys(changes)).then((before) => {
    // What was wanted before counts, in case the module has just lost it.
    const wanted = device.wanted;
    for (const name of Object.keys(before)) {
      before[name] = wanted[name] = wanted[name] ?? before[name];
    }
    return applyValues(device, changes).then(() => Object.assign(wanted, changes) && before);
  });
}

/** Applies what is wanted until a pass meets no silence, in which a restart could hide. */
export function confirmValues(device: Device): Promise<unknown> {
  return retry(4, () => {
    const timeouts = device.timeouts;
    return applyValues(device, device.wanted).then(() => requireNoSilence(device, timeouts));
  });
}
