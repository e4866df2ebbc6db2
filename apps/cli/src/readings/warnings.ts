/** What `read`, `log` and `bridge` say when readings are not to be trusted. */
import { hasComponent, type AnyComponent, type Compass, type ModelName } from "@tcm-compass/core";
import { isDistorted, tapsWarning, type FamilyReading } from "@tcm-compass/formats";
import { seldom } from "../bridge/target.js";
import { settingIfAny } from "../settings/if-any.js";
import { warn } from "../terminal/output.js";

/** What is wrong with the filter's taps and how to mend it, if anything is. */
export async function tapsAdvice(compass: Compass): Promise<string | undefined> {
  const warning = tapsWarning(await settingIfAny(compass, "firTaps"));
  return warning && `${warning} \`tcm config set firTaps=32\` brings back PNI's filter.`;
}

export async function warnOfBadTaps(compass: Compass): Promise<void> {
  const advice = await tapsAdvice(compass);
  if (advice) warn(advice);
}

export async function warnOfIdleGyros(
  compass: Compass,
  components: readonly AnyComponent[],
): Promise<void> {
  if (!components.some((name) => name.startsWith("gyro"))) return;
  if ((await settingIfAny(compass, "functionalMode")) !== "compass") return;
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

/** Gives a function for each reading, which warns now and then of a distorted heading. */
export function statusAlarm(): (reading: FamilyReading) => void {
  const alarm = seldom(warn);
  return (reading) => {
    if (!hasBadStatus(reading)) return;
    alarm(
      "The heading is distorted: the module gives it as over 10° uncertain. To mark each such " +
        "row, add headingStatus to --components, and look for 3.",
    );
  };
}
