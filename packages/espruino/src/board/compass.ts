/** The members of a board's `Compass`, each a call of the core's driver. */
import { calibrate } from "../../../core/src/board/calibration.js";
import { resetCoefficients, sleep } from "../../../core/src/board/commands.js";
import { save } from "../../../core/src/board/hand-back.js";
import { prepare } from "../../../core/src/board/prepare.js";
import { call } from "../../../core/src/board/queue.js";
import { read, syncRead } from "../../../core/src/board/read.js";
import { configure, readSettings } from "../../../core/src/board/settings.js";
import type { Driver } from "../../../core/src/board/state.js";
import { readings } from "../../../core/src/board/stream.js";
import type { SmallFramer } from "../../../core/src/protocol/small-framer.js";
import { ANGLES } from "../../../core/src/tables/angles.js";
import type { Compass, CompassInfo } from "../index.js";

export function compassOf(driver: Driver, framer: SmallFramer, close: Compass["close"]): Compass {
  return {
    get info() {
      const { held, identity, modelName, givenOptions } = driver;
      if (!modelName || held.bigEndian === undefined) return;
      const info: CompassInfo = {
        type: identity!.substr(0, 4),
        revision: identity!.substr(4),
        model: modelName,
        baudRate: givenOptions.baudRate,
        bigEndian: !!held.bigEndian,
        milOutput: !!held.milOutput,
      };
      if (typeof held.serialNumber === "number") info.serialNumber = held.serialNumber;
      return info;
    },
    get north() {
      return (["magnetic", "true"] as const)[(driver.held.trueNorth as number) ?? -1];
    },
    get stats() {
      return {
        discardedBytes: framer.discardedBytes,
        crcErrors: framer.crcErrors,
        timeouts: driver.timeoutCount,
        overflows: driver.overflowCount,
      };
    },
    read: (components) => call(driver, () => read(driver, components ?? ANGLES)),
    syncRead: (components) => call(driver, () => syncRead(driver, components ?? ANGLES)),
    readings: readings.bind(null, driver),
    settings: (names?: readonly string[]) => call<never>(driver, () => readSettings(driver, names)),
    configure: (changes) => call(driver, configure(driver, Object.assign({}, changes))),
    save: () => call(driver, save),
    resetCoefficients: (sensor, set) => call(driver, () => resetCoefficients(driver, sensor, set)),
    calibrate: calibrate.bind(null, driver),
    sleep: () => call(driver, sleep),
    wake: () => call(driver, prepare),
    close,
  };
}
