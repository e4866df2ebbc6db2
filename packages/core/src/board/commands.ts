/** Sleep, and the factory's coefficients. */
import { requireSupported, requireValid } from "./checks.js";
import { hasSetting, isAmong } from "./lookup.js";
import { markUnsaved, prepare, restore } from "./prepare.js";
import { borrow } from "./settings.js";
import { ASLEEP, type Driver, type Step } from "./state.js";
import { DEFERRING_STREAM_CHANGES, kStartContinuousMode } from "./tables.js";
import { kFactoryAccelCoeff, kFactoryMagCoeff, kPowerDown, WITH_ACCEL_RESET } from "./tables.js";

const RESET_MS = 1000;

export function sleep(driver: Driver): Step {
  return [
    prepare,
    () => hasSetting(driver, "functionalMode") && "functionalMode",
    // Such a module takes up at its waking what it was last told, and that was to stop.
    () =>
      driver.ownerStreams &&
      isAmong(driver, DEFERRING_STREAM_CHANGES) && { frameId: kStartContinuousMode },
    {
      frameId: kPowerDown,
      // Its transmitter may turn off before the reply is out.
      mayBeSilent: true,
      onReply: (reply) => {
        // PNI describes sleep only for compass mode, so silence in AHRS mode may be a refusal.
        requireSupported(reply || !driver.held.functionalMode);
        driver.setUpFor = ASLEEP;
        driver.needsNudge = true;
      },
    },
  ];
}

/** Puts the factory coefficients into a set, by default the selected one. */
export function resetCoefficients(driver: Driver, sensor: string, set?: number): Step {
  const isAccel = sensor === "accel";
  const check = (): void => requireSupported(!isAccel || isAmong(driver, WITH_ACCEL_RESET));
  requireValid("sensor", isAccel || sensor === "mag");
  return [
    check,
    borrow(
      driver,
      set === undefined ? {} : isAccel ? { accelCoeffSet: set } : { magCoeffSet: set },
    ),
    check,
    { frameId: isAccel ? kFactoryAccelCoeff : kFactoryMagCoeff, waitMs: RESET_MS },
    markUnsaved,
    restore,
  ];
}
