import { readScore, type ScoreReport } from "../../protocol/score.js";
import type { Reading } from "../../tables/components.js";
import { ALL_FRAMES } from "../../tables/frames.js";
import type { Received } from "../link/link.js";
import { floatsIn } from "./contents.js";
import type { Module } from "./module.js";

/** What can happen while a module calibrates. All but "abort" come from the module. */
export type CalibrationEvent =
  | { kind: "point"; count: number }
  | { kind: "attitude"; attitude: Reading }
  | { kind: "score"; report: ScoreReport }
  | { kind: "restart" }
  | { kind: "abort" };

/** What a frame means during a calibration, if anything. */
export function calibrationEvent(module: Module, received: Received): CalibrationEvent | undefined {
  const { id, payload, message } = received;
  if (id === ALL_FRAMES.kPowerUpDone.id) return { kind: "restart" };
  if (message.frame === "kUserCalSampleCount") return { kind: "point", count: message.count };
  if (message.frame === "kCalScore") {
    const values = floatsIn(module.facts.inWireOrder(payload), 4);
    return { kind: "score", report: readScore(module.facts.assumedModel(), values) };
  }
  const reading = module.readingIn(received);
  if (!reading || Object.keys(reading).join() !== "heading,pitch,roll,time") return undefined;
  return { kind: "attitude", attitude: reading as Reading };
}
