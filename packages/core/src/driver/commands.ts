/** The operations on a device that take several steps. */
import { checkChoice, checkSettings, invalid } from "../protocol/checks.js";
import { isTcmError, tcmError } from "../protocol/errors.js";
import { SETTING_ROWS } from "../protocol/wire.js";
import { ANGLES } from "./acquisition.js";
import { createCalibration } from "./calibration.js";
import type { Device } from "./device.js";
import type { Values } from "./line.js";
import { ignore } from "./steps.js";
import type { CalibrationOptions, CalibrationResult, CalibrationRun } from "./types.js";

/** A module that streams under neither flag is taken to follow most drivers: 1 is polled. */
function pollFlagFor(device: Device, names: readonly string[]): Promise<number> {
  const needed = names.indexOf("acquisitionMode") >= 0;
  return Promise.resolve(needed ? device.acquisition.findPollFlag() : 1).then((flag) => flag ?? 1);
}

export function readSettings(device: Device, names?: readonly string[]): Promise<Values> {
  const all = Object.keys(SETTING_ROWS);
  const wanted = names ?? all;
  if (!Array.isArray(wanted)) throw invalid("names", "a list", wanted);
  wanted.forEach((name) => checkChoice("A setting", name, all));
  return device.command(() =>
    pollFlagFor(device, wanted).then((pollFlag) =>
      device.registers.read(wanted).then((values) => {
        if ("acquisitionMode" in values) {
          const polled = device.registers.acqParams.modeFlag === pollFlag;
          values.acquisitionMode = polled ? "poll" : "continuous";
        }
        return values;
      }),
    ),
  );
}

/** `onChanged` gets the earlier values. After a failure the next call rolls back. */
export function configure(
  device: Device,
  changes: object,
  onChanged?: (before: Values) => void,
): Promise<void> {
  checkSettings(changes);
  const values = Object.assign({}, changes) as Values;
  const mode = values.acquisitionMode;
  const names = Object.keys(values);
  delete values.acquisitionMode;
  return device.command(() =>
    pollFlagFor(device, names).then((pollFlag) => {
      if (mode) values.modeFlag = mode === "poll" ? pollFlag : 1 - pollFlag;
      if ("firTaps" in values) device.acquisition.warm = false;
      // Whoever reports true headings must know the declination in them.
      return device.registers
        .read(values.trueNorth ? ["declination"] : [])
        .then(() => device.registers.change(values))
        .then(onChanged ?? ignore);
    }),
  );
}

export function save(device: Device): Promise<void> {
  const requests = device.requests;
  // kSave may store the component list, and ours must differ from the saved one. It has no
  // acknowledgement, so it goes twice.
  const resetList = (): void => requests.send({ frame: "kSetDataComponents", components: ANGLES });
  const unconfirmed = (error: unknown): never => {
    if (!isTcmError(error, "TIMEOUT")) throw error;
    throw tcmError("SAVE_FAILED", "The save was not confirmed, and may or may not have happened");
  };
  return device.command(() => {
    device.acquisition.list = undefined;
    resetList();
    return device.registers
      .confirm()
      .then(resetList)
      .then(() => requests.ask<"kSaveDone">({ frame: "kSave" }, 3000).catch(unconfirmed))
      .then((reply) => {
        if (reply.errorCode) throw tcmError("SAVE_FAILED", "The module says that the save failed");
      });
  });
}

export function resetCoefficients(device: Device, sensor: string, set?: number): Promise<void> {
  const registers = device.registers;
  const isAccel = checkChoice("sensor", sensor, ["mag", "accel"]);
  const selection: Values = set === undefined ? {} : { [sensor + "CoeffSet"]: set };
  checkSettings(selection);
  return device.command(() =>
    registers.change(selection).then((before) => {
      const reset = registers
        .confirm()
        .then(() =>
          device.requests.ask({ frame: isAccel ? "kFactoryAccelCoeff" : "kFactoryMagCoeff" }, 1000),
        );
      const putBack = (): unknown => Object.assign(registers.wanted, before);
      return reset
        .then(putBack, putBack)
        .then(() => reset)
        .then(() => registers.apply(before))
        .then(ignore);
    }),
  );
}

export function calibrate(device: Device, options: CalibrationOptions): CalibrationRun {
  const registers = device.registers;
  const run = createCalibration(device.line, device.requests, device.acquisition, options);
  let before: Values = {};

  const calibrated = (): Promise<CalibrationResult> => {
    const outcome = registers
      .change(run._setup)
      .then((values) => {
        before = values;
        return registers.confirm();
      })
      .then(run._start)
      .then((result) => {
        if (!result.aborted) {
          delete before.magCoeffSet;
          delete before.accelCoeffSet;
        }
        return result;
      });
    // If putting back fails now, it is still done before any later call.
    const putBack = (): Promise<unknown> => {
      device.want(before);
      return device.rest().catch(() => device.doubt());
    };
    return outcome.then(putBack, putBack).then(() => outcome);
  };

  const result = device.command(calibrated, 1);
  const done = (): void => {
    if (device.calibration === run) device.calibration = undefined;
  };
  device.calibration ??= run;
  result.then(done, done);
  return { result, takeSample: run.takeSample, abort: run.abort };
}
