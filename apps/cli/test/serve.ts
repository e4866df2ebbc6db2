import { Simulator, type SimulatorOptions } from "@tcm-compass/simulator";
import { serveTcp } from "@tcm-compass/simulator/node";
import { onTestFinished, vi } from "vitest";

/** A still, noiseless module on loopback TCP, until the end of the test. */
export async function serveModule(options: SimulatorOptions = {}) {
  const pose = { heading: 123.4, pitch: 5.2, roll: -3.1 };
  const simulator = new Simulator({ noise: 0, pose, ...options });
  const server = await serveTcp(simulator);
  onTestFinished(() => server.close());
  return { simulator, server, port: ["--port", server.address] };
}

/** Waits, also on a loaded machine, until `check` stops throwing. */
export function eventually<T>(check: () => T) {
  return vi.waitFor(check, { timeout: 40_000, interval: 20 });
}
