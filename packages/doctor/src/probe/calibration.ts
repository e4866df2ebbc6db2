import { CALIBRATION_METHODS, ALL_FRAMES } from "@tcm-compass/core";
import { framesOf, type Bench, type Experiment, type Heard, type RawMessage } from "./bench.js";

const START: RawMessage = { frame: "kStartCal", method: "full-range" };
/** Time for a module at rest to take its first point. */
const FIRST_POINT_MS = 2000;
const SCORE_MS = 1000;

/** Two drivers' headers describe the method as a Float32. */
function startWithFloat(): RawMessage {
  const payload = new Uint8Array(4);
  new DataView(payload.buffer).setFloat32(0, CALIBRATION_METHODS["full-range"].id);
  return { frame: "unknown", id: ALL_FRAMES.kStartCal.id, payload };
}

function hasBegun(heard: Heard): boolean {
  return framesOf(heard, "kGetDataResp").length + framesOf(heard, "kUserCalSampleCount").length > 0;
}

async function stop(bench: Bench, id: string, when: string): Promise<void> {
  const [score] = framesOf(await bench.watch({ frame: "kStopCal" }, SCORE_MS), "kCalScore");
  const real = typeof score?.magCalScore === "number";
  const answer = real ? "a real score" : score ? "an aborted score" : "nothing";
  bench.note(id, `What follows kStopCal ${when}?`, answer);
  if (!real) return;
  bench.warnings.add(
    "A stopped calibration got a score, so a spare coefficient set may have changed. " +
      "Power-cycle the module before a save.",
  );
}

export const calibrationFrames: Experiment = {
  title: "starting and stopping a calibration",
  // Without a spare set, the calibration in use would be at stake.
  needs: {
    settings: ["magCoeffSet", "userCalAutoSampling", "userCalNumPoints"],
    components: ["temperature"],
  },
  async run(bench) {
    await stop(bench, "stopWhenIdle", "outside a calibration");
    await bench.read(["temperature"]);

    let start: RawMessage = START;
    let heard = await bench.watch(start, FIRST_POINT_MS);
    if (!hasBegun(heard)) {
      await bench.watch({ frame: "kStopCal" });
      heard = await bench.watch((start = startWithFloat()), FIRST_POINT_MS);
    }
    const format = "In which format does kStartCal take its method?";
    if (!hasBegun(heard)) return bench.leaveOpen("startCalFormat", format, "Neither started it.");
    bench.note("startCalFormat", format, start === START ? "UInt32" : "Float32");

    const [first] = framesOf(heard, "kUserCalSampleCount");
    const question = "Which count comes unasked in manual mode?";
    if (first) bench.note("firstCount", question, String(first.count));
    else bench.leaveOpen("firstCount", question, "None came. The module may not have been still.");
    const listens = await bench.takesCommands();
    bench.note("commandsInCalibration", "Does it answer commands while calibrating?", listens);
    await bench.watch({ frame: "kTakeUserCalSample" });
    await stop(bench, "stopAfterPoint", "after the first point");

    const { reading } = await bench.ask({ frame: "kGetData" }, "kGetDataResp");
    bench.note("calibrationKeepsList", "Is the component list kept?", "temperature" in reading);

    bench.line.send(start);
    await stop(bench, "stopAtOnce", "straight after kStartCal");
    bench.leaveOpen(
      "stopLate",
      "What follows kStopCal after enough points for a result?",
      "That needs hands: capture a calibration of 18 points, and stop it after the twelfth.",
    );
  },
};
