import type { AnyMounting, Reading } from "@tcm-compass/core";
import { attitudeFromRotation, matrix, rotationFromAttitude } from "@tcm-compass/magnetics";
import { sampleFromAttitude, turnBetween, vector } from "@tcm-compass/magnetics";
import type { Attitude, Vector } from "@tcm-compass/magnetics";
import { fieldOf, gravityOf } from "../health/measure.js";
import type { Experiment } from "./bench.js";

// prettier-ignore
const ATTITUDE_AND_VECTORS = [
  "heading", "pitch", "roll", "accelX", "accelY", "accelZ", "magX", "magY", "magZ",
] as const;

type Sample = Omit<Reading<(typeof ATTITUDE_AND_VECTORS)[number]>, "time">;

/** Degrees within which two attitudes count as one. The possible answers are 90° apart or more. */
const TOLERANCE = 20;

/** The turn from one attitude to another in the first one's own axes, which holds at any tilt. */
function turn(from: Attitude, to: Attitude): Attitude {
  const back = matrix.transpose(rotationFromAttitude(from));
  return attitudeFromRotation(matrix.multiply(back, rotationFromAttitude(to)));
}

function isYaw({ heading, pitch, roll }: Attitude, yaw: number): boolean {
  return Math.hypot(turnBetween(yaw, heading), pitch, roll) < TOLERANCE;
}

export const mounting: Experiment = {
  title: "mounting and axes",
  needs: { settings: ["mountingRef"] },
  async run(bench) {
    const readAs = async (mountingRef: AnyMounting): Promise<Sample> => {
      await bench.set("mountingRef", mountingRef);
      return bench.read(ATTITUDE_AND_VECTORS);
    };
    const board = await readAs("std-0");
    const host = await readAs("std-90");
    const still = isYaw(turn(board, await readAs("std-0")), 0);

    const expected = sampleFromAttitude(board, [0, 0, 0]).gravity;
    const sign = vector.dot(expected, gravityOf(board)) > 0 ? "+1 g" : "-1 g";
    bench.note("gravitySign", "What does accelZ read when level?", sign);

    const sense = "Which way does std-90 take the board to be turned?";
    const axes = "Do the vectors follow the mounting setting?";
    const [clockwise, anticlockwise] = [90, -90].map((yaw) => isYaw(turn(host, board), yaw));
    if (!still || !(clockwise || anticlockwise)) {
      const why = still ? "The turn was not 90°. See the traffic." : "The module moved.";
      bench.leaveOpen("mountingSense", sense, why);
      return bench.leaveOpen("vectorsFollowMounting", axes, why);
    }
    const shift = `The heading shifts by ${turnBetween(board.heading, host.heading).toFixed(1)}°.`;
    bench.note("mountingSense", sense, clockwise ? "clockwise" : "anticlockwise", shift);

    // Of the two vectors, the one that leans further from the board's Z axis shows the turn best.
    const [shown] = [fieldOf, gravityOf]
      .map((of) => ({ before: of(board), after: of(host) }))
      .sort((a, b) => lean(b.before) - lean(a.before));
    const [x, y] = shown!.before;
    const moved = Math.hypot(shown!.after[0] - x, shown!.after[1] - y);
    bench.note("vectorsFollowMounting", axes, moved > Math.hypot(x, y) * Math.SQRT1_2);
  },
};

function lean(direction: Vector): number {
  return Math.hypot(direction[0], direction[1]) / vector.length(direction);
}
