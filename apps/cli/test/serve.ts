import type { AnySimulatorOptions } from "@tcm-compass/simulator";
import { vi } from "vitest";
import { serveModule as serve } from "./module.js";

export const STILL = { noise: 0, pose: { heading: 123.4, pitch: 5.2, roll: -3.1 } };

/** A still, noiseless module on loopback TCP, until the end of the test. */
export function serveModule(options: AnySimulatorOptions = {}) {
  return serve({ ...STILL, ...options });
}

/** Waits, also on a loaded machine, until `check` stops throwing. */
export function eventually<T>(check: () => T) {
  return vi.waitFor(check, { timeout: 40_000, interval: 20 });
}
