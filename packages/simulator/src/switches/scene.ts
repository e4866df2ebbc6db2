import { ALL_SETTINGS, MODELS, type ModelName } from "@tcm-compass/core";
import type { SwitchSpec, SwitchValues } from "./spec.js";

/** The module's surroundings, and the state in which it is found. */
// prettier-ignore
export const ANY_SCENE = {
  model:            { default: "tcm-xb", choices: Object.keys(MODELS) as readonly ModelName[], help: "The module to play. It also decides the defaults of a few quirks." },
  seed:             { default: 1, max: 0xffff_ffff, help: "Decides all that is random: the host's iron, noise and faults." },
  start:            { default: "idle", choices: ["idle", "streaming", "asleep", "sync", "calibrating", "off"], help: "What the module's last owner left it doing." },
  garbledTaps:      { default: false, help: "An owner saved little-endian taps with their halves swapped. They are absurd, and readings are 0." },
  asciiTcm2:        { default: false, help: "The module is a TCM2 that sends ASCII lines, and knows no binary protocol." },
  motion:           { default: "still", choices: ["still", "turn", "boat", "tumble"], help: "How the host moves about its pose." },
  mounting:         { default: "std-0", choices: ALL_SETTINGS.mountingRef.choices, help: "How the board really sits. Unless given, as the module's setting first says." },
  hardIron:         { default: 0, max: 1000, unit: "µT", help: "The host's own field." },
  softIron:         { default: 0, max: 0.5, help: "How much the host stretches the field: 0.1 for 10 %." },
  accelBias:        { default: 0, max: 0.5, unit: "g", help: "The accelerometer's offset." },
  accelScale:       { default: 0, max: 0.5, help: "The accelerometer's largest gain error: 0.01 for 1 %." },
  noise:            { default: 1, max: 100, help: "Sensor noise, as a multiple of the data sheet's." },
  disturbance:      { default: 0, max: 1000, unit: "µT", help: "The peak of a field that passes by in 4 s." },
  disturbanceEvery: { default: 20_000, min: 4000, max: 604_800_000, unit: "ms", help: "How often it passes." },
  temperature:      { default: 21.5, min: -40, max: 85, unit: "°C", help: "The module's temperature." },
  operator:         { default: "careful", choices: ["careful", "sloppy", "clumped", "flat", "disturbed", "none"], help: "Who moves the host through the poses once a calibration starts." },
  pace:             { default: 800, max: 60_000, unit: "ms", help: "How long the operator takes from one pose to the next." },
} as const satisfies Record<string, SwitchSpec>;

export type AnyScene = SwitchValues<typeof ANY_SCENE>;
