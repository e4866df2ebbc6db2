import { connect } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { expect, it } from "vitest";
import { describeFate } from "../src/views/calibration.js";

/** The driver's own error for a save that follows a calibration and a mishap. */
function failedSave(mishap: (simulator: Simulator) => void) {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, hardIron: 8 });
  return clock.run(async () => {
    const compass = await connect(simulator.transport());
    await compass.calibrate({ method: "hard-iron" }).result;
    mishap(simulator);
    const failure = await compass.save().catch((error) => error);
    await compass.close();
    return failure;
  });
}

it.each([
  ["a restart", (simulator) => simulator.powerCycle()],
  ["a failed save", (simulator) => simulator.setFaults({ failedSave: true })],
  ["silence", (simulator) => simulator.powerOff()],
])("advises a new calibration after %s, and does not call it in use", async (_, mishap) => {
  const fate = describeFate("magnetic set 0", false, await failedSave(mishap));
  expect(fate).toMatch(/may have been lost.*calibrate again/);
  expect(fate).not.toMatch(/in use|save again/);
});
