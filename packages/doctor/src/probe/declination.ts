import { DEGREES_PER_MIL } from "@tcm-compass/core";
import { turnBetween } from "@tcm-compass/magnetics";
import type { Experiment } from "./bench.js";

const DECLINATION = 90;
/** Degrees of movement that still leave no doubt between a shift of 90° and one of 90 mils. */
const TOLERANCE = 20;

export const declinationInMils: Experiment = {
  title: "declination in mil mode",
  needs: { settings: ["milOutput", "trueNorth", "declination"] },
  async run(bench) {
    const headingWith = async (trueNorth: boolean): Promise<number> => {
      await bench.set("trueNorth", trueNorth);
      return (await bench.read(["heading"])).heading * DEGREES_PER_MIL;
    };
    await bench.set("declination", DECLINATION);
    await bench.set("milOutput", true);
    const held = await bench.ask({ frame: "kGetConfig", setting: "declination" }, "kGetConfigResp");
    const magnetic = await headingWith(false);
    const shift = turnBetween(magnetic, await headingWith(true));
    const drift = turnBetween(magnetic, await headingWith(false));
    await bench.set("milOutput", false);

    const id = "declinationUnit";
    const question = "In which unit is the declination in mil mode?";
    const remark = `${DECLINATION}° reads back as ${held.value} and shifts the heading by ${shift.toFixed(1)}°.`;
    const shiftsBy = (degrees: number): boolean => Math.abs(shift - degrees) < TOLERANCE;
    const readsAs = (value: number): boolean => Math.abs(Number(held.value) - value) < 1;
    if (Math.abs(drift) > TOLERANCE) return bench.leaveOpen(id, question, "The module moved.");
    if (shiftsBy(DECLINATION) && readsAs(DECLINATION)) {
      return bench.note(id, question, "degrees", remark);
    }
    if (shiftsBy(DECLINATION) && readsAs(DECLINATION / DEGREES_PER_MIL)) {
      return bench.note(id, question, "mils, converted", remark);
    }
    if (shiftsBy(DECLINATION * DEGREES_PER_MIL)) {
      bench.note(id, question, "mils, not converted", remark);
    } else bench.leaveOpen(id, question, remark);
    bench.warnings.add(
      "True headings from this module are wrong in mil mode. Keep milOutput off with trueNorth.",
    );
  },
};
