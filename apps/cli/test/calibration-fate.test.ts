import { connect, tcmError } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { expect, it } from "vitest";
import { describeFate } from "../src/views/calibration.js";

/** The driver's own error, since its words are what tells the cases apart. */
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

it("does not call a calibration in use that a restart has lost", async () => {
  const failure = await failedSave((simulator) => simulator.powerCycle());
  expect(describeFate("magnetic set 0", false, failure)).toMatch(/^It (was|is not saved.*) lost/);
});

it("calls it in use when only the module's memory failed", async () => {
  const failure = await failedSave((simulator) => simulator.setFaults({ failedSave: true }));
  expect(describeFate("magnetic set 0", false, failure)).toBe(
    "It is in use, in magnetic set 0, but not saved.",
  );
});

it.each([
  ["SAVE_FAILED", "Nothing was saved: the module has restarted", /^It was lost/],
  ["SAVE_FAILED", "Nothing was saved: the module may have restarted", /may have been lost/],
  ["NO_RESPONSE", "No response", /may not be saved/],
] as const)("claims no more than %s, %s, shows", (code, message, words) => {
  expect(describeFate("", false, tcmError(code, message))).toMatch(words);
});
