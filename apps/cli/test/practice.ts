/** The shortest calibration there is. */
export const QUICK = ["calibrate", "--method", "hard-iron", "--points", "4"];

/** A module with iron to calibrate out, whose operator wastes no time. */
export function practice({ quirks = {}, ...options } = {}) {
  return { hardIron: 8, pace: 0, quirks: { scoreTime: 0, ...quirks }, ...options };
}
