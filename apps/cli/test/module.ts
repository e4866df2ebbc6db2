import { Simulator, type AnySimulatorOptions } from "@tcm-compass/simulator";
import { serveTcp } from "@tcm-compass/simulator/node";
import { onTestFinished } from "vitest";

/** A simulated module on a loopback port, whose state the test can see. `port` names it to `tcm`. */
export async function serveModule(options: AnySimulatorOptions = {}) {
  const simulator = new Simulator(options);
  const server = await serveTcp(simulator, { port: 0 });
  onTestFinished(() => server.close());
  return { simulator, server, port: ["--port", server.address] };
}
