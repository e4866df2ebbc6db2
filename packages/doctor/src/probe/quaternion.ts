import { senseOf } from "../quaternion.js";
import type { QuaternionSense } from "../types.js";
import type { Experiment } from "./bench.js";

const ATTITUDE = ["heading", "pitch", "roll", "quaternion"] as const;
/** A turn of 0° or 180° is its own inverse, and shows no sense. One of these mountings avoids both. */
const TRIED_MOUNTINGS = ["std-0", "std-90", "x-up-0"] as const;
const DECLINATION = 60;

export const quaternion: Experiment = {
  title: "the quaternion",
  needs: { components: ["quaternion"], settings: ["mountingRef", "trueNorth", "declination"] },
  settings: { functionalMode: "ahrs" },
  async run(bench) {
    let sense: QuaternionSense = "either";
    for (const mounting of TRIED_MOUNTINGS) {
      await bench.set("mountingRef", mounting);
      sense = senseOf([await bench.read(ATTITUDE)]);
      if (sense !== "either") break;
    }
    const way = "Which way does the quaternion turn?";
    if (sense === "either" || sense === "neither") {
      return bench.leaveOpen("quaternionSense", way, `The angles agree with ${sense} sense.`);
    }
    bench.note("quaternionSense", way, sense);

    await bench.set("declination", DECLINATION);
    await bench.set("trueNorth", true);
    const readings = [await bench.read(ATTITUDE)];
    const [isTrue, isMagnetic] = [0, DECLINATION].map((taken) =>
      [sense, "either"].includes(senseOf(readings, taken)),
    );
    const north = "Which north does it count from when the heading is true?";
    if (isTrue || isMagnetic) bench.note("quaternionNorth", north, isTrue ? "true" : "magnetic");
    else bench.leaveOpen("quaternionNorth", north, "From neither. See the traffic.");
  },
};
