/** What a user can ask of a device, streams and calibration apart. Each throws on a bad value. */
import { checkChoice, checkSettings, invalid } from "../protocol/checks.js";
import { settingRow } from "./rows.js";
import { tcmError } from "../protocol/errors.js";
import { ON_HOST } from "../protocol/platform.js";
import { SETTING_ROWS } from "./rows.js";
import type { Component } from "../tables/components.js";
import type { Frame } from "../tables/frames.js";
import { ANGLES, findPollFlag, measure } from "./acquisition.js";
import { call, command, whenFit } from "./calls.js";
import { applyValues, changeValues, confirmValues, readValues, same } from "./registers.js";
import { ask, send } from "./requests.js";
import type { AnyReading, Device, Values } from "./state.js";
import { after, ignore, orIfSilent, sequence } from "./steps.js";
import { checkComponents } from "./stream.js";

export function read(
  device: Device,
  components?: readonly Component[],
  sync?: boolean,
): Promise<AnyReading> {
  const list = checkComponents(components);
  return call(device, () => whenFit(device, list, sync, () => measure(device, list, sync)));
}

/** Runs `task` with the flag that means polled. One that never streams is taken to use 1. */
function withPollFlag<T>(
  device: Device,
  needed: unknown,
  task: (flag: number) => Promise<T>,
): Promise<T> {
  return command(device, () =>
    after(needed && findPollFlag(device), () => task(device.pollFlag ?? 1)),
  );
}

export function readSettings(device: Device, names?: readonly string[]): Promise<Values> {
  const list = names ?? Object.keys(SETTING_ROWS);
  if (ON_HOST && !Array.isArray(list)) throw invalid("names", "a list", list);
  const stored = list.map((name) =>
    settingRow(name) && name === "acquisitionMode" ? "modeFlag" : name,
  );
  const withMode = stored.includes("modeFlag");
  return withPollFlag(device, withMode, (pollFlag) =>
    readValues(device, stored).then((values) => {
      if (ON_HOST && stored.some((n) => !same(n, values[n], device.wanted[n] ?? values[n]))) {
        throw tcmError("BAD_REPLY", "The module has lost its settings");
      }
      if (withMode) values.acquisitionMode = values.modeFlag === pollFlag ? "poll" : "continuous";
      delete values.modeFlag;
      return values;
    }),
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
  delete values.acquisitionMode;
  return withPollFlag(device, mode, (pollFlag) => {
    if (mode) values.modeFlag = mode === "poll" ? pollFlag : 1 - pollFlag;
    device.warm = false;
    // A host that reports true headings also tells the declination in them.
    const changed =
      ON_HOST && values.trueNorth
        ? readValues(device, ["declination"]).then(() => changeValues(device, values))
        : changeValues(device, values);
    return changed.then((ON_HOST && onChanged) || ignore);
  });
}

/** `check` is a host's chance to refuse. */
export function save(device: Device, check?: () => Promise<void>): Promise<void> {
  // kSave may store the component list, and ours must differ from the saved one. It has no
  // acknowledgement, so it goes twice.
  const resetList = (): void => {
    device.order = undefined;
    send(device, { frame: "kSetDataComponents", components: ANGLES });
  };
  return command(device, () =>
    sequence<void>([
      () => ON_HOST && check && check(),
      resetList,
      () => confirmValues(device),
      resetList,
      () => orIfSilent(ask(device, { frame: "kSave" }, 3000), ignore),
      (reply?: Frame<"kSaveDone">) => {
        if (reply && !reply.errorCode) return;
        throw tcmError(
          "SAVE_FAILED",
          reply
            ? "The module says that the save failed"
            : "The save was not confirmed, and may or may not have happened",
        );
      },
    ]),
  );
}

export function resetCoefficients(device: Device, sensor: string, set?: number): Promise<void> {
  const isAccel = checkChoice("sensor", sensor, ["mag", "accel"]);
  const selection: Values = set === undefined ? {} : { [sensor + "CoeffSet"]: set };
  checkSettings(selection);
  return command(device, () =>
    changeValues(device, selection).then((before) => {
      const reset = confirmValues(device).then(() =>
        ask(device, { frame: isAccel ? "kFactoryAccelCoeff" : "kFactoryMagCoeff" }, 1000),
      );
      const putBack = (): unknown => applyValues(device, Object.assign(device.wanted, before));
      return reset.then(putBack, putBack).then(() => reset.then(ignore));
    }),
  );
}
