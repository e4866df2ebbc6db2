import type { Compass } from "@tcm-compass/core";
import { beginStep } from "../steps.js";
import type { DoctorOptions, DoctorReport, Level } from "../types.js";
import { judgeAttitude } from "./attitude.js";
import { judgeLink } from "./link.js";
import { measure } from "./measure.js";
import { judgeSensors } from "./sensors.js";
import { judgeSettings } from "./settings.js";

const WORST_FIRST: readonly Level[] = ["problem", "warning", "note"];

/** Takes about five seconds of readings, and judges the link, the settings and the sensors. */
export async function examine(
  compass: Compass,
  options: DoctorOptions = {},
): Promise<DoctorReport> {
  const { info } = compass;
  const time = new Date(compass.clock.now()).toISOString();
  beginStep(options, "Reading the settings");
  const settings = await compass.settings();
  const { output, ...measurements } = await measure(compass, settings, options);
  const { sensors } = measurements;
  const findings = [
    ...judgeLink(info, settings, measurements),
    ...judgeSettings(info, settings, output),
    ...(sensors ? [...judgeSensors(sensors, settings, info.model), ...judgeAttitude(sensors)] : []),
  ];
  const level = WORST_FIRST.find((worst) => findings.some((f) => f.level === worst)) ?? "ok";
  const found = { info, settings, ...(output && { output }) };
  return { format: "tcm-doctor", version: 1, time, ...found, measurements, findings, level };
}
