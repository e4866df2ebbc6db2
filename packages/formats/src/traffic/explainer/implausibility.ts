/** Scores how implausible the numbers in a message are, which shows a wrong byte order. */
import { ALL_COMPONENTS, ALL_SETTINGS, DEGREES_PER_MIL, settingSpec } from "@tcm-compass/core";
import type { AnyComponent, AnyMessage, AnySettingSpec, ModelName } from "@tcm-compass/core";
import { isAngle } from "../../readings/reading.js";

/** The implausibility of a value that no module sends. */
export const IMPOSSIBLE = 100;

type Range = Pick<AnySettingSpec, "min" | "max"> & { unit?: string };

/** A Prime packs three percentages into one score. */
const SCORE_RANGE = { min: -200, max: 10_101 };

function ofValue(value: unknown, { min = -1e4, max = 1e4 }: Range = {}, scale = 1): number {
  if (typeof value !== "number" || value === 0) return 0;
  const size = Math.abs(value);
  if (!(value * scale >= min - 0.01 && value * scale <= max + 0.01) || size < 1e-30)
    return IMPOSSIBLE;
  return size < 1e-4 ? 1 : 0;
}

function ofValues(values: readonly unknown[], range?: Range): number {
  return values.reduce<number>((sum, value) => sum + ofValue(value, range), 0);
}

/** 0 for ordinary values, and at least `IMPOSSIBLE` if one cannot be right for `model`. */
export function implausibility(message: AnyMessage, mils: boolean, model?: ModelName): number {
  if (message.frame === "malformed") return IMPOSSIBLE;
  if (message.frame === "unknown" || message.frame === "kSerialNumberResp") return 0;
  if ("reading" in message) {
    const { reading } = message;
    let sum = reading.quaternion
      ? ofValues(Object.values(reading.quaternion), { min: -1, max: 1 })
      : 0;
    for (const name in reading) {
      const component = name as AnyComponent;
      const scale = mils && isAngle(name) ? DEGREES_PER_MIL : 1;
      sum += ofValue(reading[component], ALL_COMPONENTS[component], scale);
    }
    return sum;
  }
  if ("value" in message) {
    const { setting, value } = message;
    const spec: AnySettingSpec = (model && settingSpec(model, setting)) ?? ALL_SETTINGS[setting];
    if (!spec.choices) return ofValue(value, spec);
    return spec.choices.some((choice) => choice === value) ? 0 : IMPOSSIBLE;
  }
  if ("values" in message) return ofValues(message.values, SCORE_RANGE);
  return ofValues("taps" in message ? message.taps : Object.values(message));
}
