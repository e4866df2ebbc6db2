import { fork } from "node:child_process";
import { once } from "node:events";
import type { AnySimulatorOptions } from "../packages/simulator/dist/index.js";

export interface Modules {
  /** The path of each pty. */
  ports: string[];
  stop(): Promise<unknown>;
}

/** Serves simulated modules on ptys from another process, so that their work is not measured. */
export async function startModules(modules: AnySimulatorOptions[]): Promise<Modules> {
  const child = fork(new URL("./serve-modules.ts", import.meta.url), [JSON.stringify(modules)]);
  const [ports] = (await once(child, "message")) as [string[]];
  return { ports, stop: () => (child.send("stop"), once(child, "exit")) };
}
