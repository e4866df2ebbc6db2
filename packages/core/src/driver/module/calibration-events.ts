import { readScore, type ScoreReport } from "../../protocol/score.js";
import type { Reading } from "../../tables/components.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import { floatsIn, viewOf } from "./contents.js";
import type { Module } from "./module.js";

/** What can happen while a module calibrates. All but "abort" come from the module. */
export type CalibrationEvent =
  | { kind: "point"; count: number }
  | { kind: "attitude"; attitude: Reading }
  | { kind: "score"; report: ScoreReport }
  | { kind: "restart" }
  | { kind: "abort" };

/** What a frame means during a calibration, if anything. */
export function calibrationEvent(
  module: Module,
  id: number,
  payload: Uint8Array,
): CalibrationEvent | undefined {
  if (id === ALL_FRAMES.kPowerUpDone.id) return { kind: "restart" };
  if (id === ALL_FRAMES.kUserCalSampleCount.id && payload.length === 4) {
    return { kind: "point", count: viewOf(module.inWireOrder(payload)).getUint32(0) };
  }
  if (id === ALL_FRAMES.kCalScore.id && payload.length === 24) {
    const values = floatsIn(module.inWireOrder(payload), 4);
    return { kind: "score", report: readScore(module.assumedModel(), values) };
  }
  const reading = id === ALL_FRAMES.kGetDataResp.id && module.readingIn(payload);
  if (!reading || Object.keys(reading).join() !== "heading,pitch,roll,time") return undefined;
  return { kind: "attitude", attitude: reading as Reading };
}
