import { connect, type Compass, type Transport } from "@tcm-compass/core";
import { Simulator, VirtualClock, type SimulatorOptions } from "@tcm-compass/simulator";

/** Runs `task` on a simulated module in virtual time. `wrap` may put something on the line. */
export async function onModule<T>(
  options: SimulatorOptions,
  task: (compass: Compass, simulator: Simulator) => Promise<T>,
  wrap = (transport: Transport) => transport,
) {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, ...options });
  const result = await clock.run(async () => {
    const compass = await connect(wrap(simulator.transport()));
    return task(compass, simulator).finally(() => compass.close());
  });
  return { result, simulator };
}
