import type { Angle } from "@tcm-compass/core";

/** Whether a component is one of those that can be had in mils. The heading error is not. */
export function isAngle(name: string): name is Angle {
  return name === "heading" || name === "pitch" || name === "roll";
}
