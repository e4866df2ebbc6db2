/** What `read`, `log` and `bridge` say when readings are not to be trusted. */
import { hasComponent, settingsIfAny } from "@tcm-compass/core";
import type { AnyComponent, Compass, ModelName } from "@tcm-compass/core";
import { isDistorted, tapsWarning, type FamilyReading } from "@tcm-compass/formats";
import { warn } from "../terminal/output.js";
import { throttledWarn } from "../terminal/throttle.js";

export const MEND_TAPS = "`tcm config set firTaps=32` brings back PNI's filter.";

export async function warnOfBadTaps(compass: Compass): Promise<void> {
  const warning = tapsWarning((await settingsIfAny(compass, ["firTaps"])).firTaps);
  if (warning) warn(`${warning} ${MEND_TAPS}`);
}

export async function areGyrosOff(compass: Compass): Promise<boolean> {
  return (await settingsIfAny(compass, ["functionalMode"])).functionalMode === "compass";
}

export async function warnOfIdleGyros(
  compass: Compass,
  components: readonly AnyComponent[],
): Promise<void> {
  if (!components.some((name) => name.startsWith("gyro")) || !(await areGyrosOff(compass))) return;
  warn(
    "In compass mode the gyros give no rates, so gyroX, gyroY and gyroZ mean nothing. For " +
      "rates, run `tcm config set functionalMode=ahrs`.",
  );
}

/** Adds the heading's status where the model has one, so that no distorted heading goes unmarked. */
export function withStatus(
  components: readonly AnyComponent[],
  model: ModelName,
): readonly AnyComponent[] {
  const adds = components.includes("heading") && hasComponent(model, "headingStatus");
  return adds ? [...new Set([...components, "headingStatus" as const])] : components;
}

/** Whether a reading's status says that its heading is distorted. */
export function hasBadStatus({ headingStatus }: FamilyReading): boolean {
  return isDistorted({ headingStatus });
}

/** Gives a function for each reading, which warns of a distorted heading if its row would not. */
export function statusAlarm(shown: readonly AnyComponent[]): (reading: FamilyReading) => void {
  const alarm = throttledWarn();
  return (reading) => {
    if (!hasBadStatus(reading) || shown.includes("headingStatus")) return;
    alarm(
      "The heading is distorted: the module gives it as over 10° uncertain. To mark each such " +
        "row, add headingStatus to --components, and look for 3.",
    );
  };
}
