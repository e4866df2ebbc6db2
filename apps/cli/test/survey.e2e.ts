import { expect, it, onTestFinished } from "vitest";
import { startTcm, tcm } from "./cli.js";
import { serveModule } from "./module.js";
import { ENTER, startInTerminal } from "./terminal.js";

it("finds the simulator's spot good, with no terminal", async () => {
  const { status, stdout, stderr } = await tcm(["survey", "--port", "sim"]);
  expect(stderr).toMatch(/Step 1 of 2.*Step 2 of 2/s);
  expect(stdout).toMatch(/^X +-125 .*^Y +-125 .*^Z +-125 .*at rest: 0.0\d µT.*spot is good/ms);
  expect(status).toBe(0);
});

it("sees a motor being switched, and puts the filter back", async () => {
  const { simulator, port } = await serveModule({ saved: { firTaps: 4 } });
  const run = startTcm(["survey", ...port, "--duration", "4", "--json"]);
  await run.waitFor(/Step 1/, "stderr");
  let off;
  const motor = setInterval(() => (off = off ? void off() : simulator.addMagnet([0, 3, 0])), 1200);
  onTestFinished(() => clearInterval(motor));
  await run.waitFor(/Step 2/, "stderr");
  const { status, stdout } = await run.stop();
  const { verdict, movementAtRest } = JSON.parse(stdout);
  expect([status, verdict, simulator.settings.firTaps]).toEqual([0, "poor", 4]);
  expect(movementAtRest).toBeGreaterThan(1);
  expect(movementAtRest).toBeLessThan(3.5);
});

it("marks an axis over the limit in a terminal, where Enter ends each step", async () => {
  const { port } = await serveModule({ hardIron: [0, 140, 0] });
  const { waitFor, press, screen, done } = startInTerminal(["survey", ...port]);
  await waitFor(/^Y .*OVER$/m);
  press(ENTER);
  await waitFor(/Step 2.*Press Enter/s);
  press(ENTER);
  expect(await done).toBe(0);
  expect(screen().match(/^[XYZ](?=.*OVER)|spot is \w+/gm)).toEqual(["Y", "spot is poor"]);
});
