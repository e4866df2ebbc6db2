import { FieldAnalyzer, type FieldAnalysis, type Vector } from "@tcm-compass/magnetics";
import { FIELD, makeTrial, type FLAWS, type SHAPES } from "./spoilt-logs.js";

export interface Outcome {
  /** The error of the offset as a share of the field, or Infinity if an axis is not given. */
  error: number;
  cleanError: number;
  sameVerdict: boolean;
  ironFree: boolean;
  falseAlarm: boolean;
  /** Whether the stated uncertainty covers the error. */
  covered: boolean;
}

function analyze(rows: readonly Vector[]): FieldAnalysis {
  const analyzer = new FieldAnalyzer();
  for (const row of rows) analyzer.add(row);
  return analyzer.analyze();
}

export function runTrial(
  shape: (typeof SHAPES)[number],
  flaw: (typeof FLAWS)[number],
  seed: number,
): Outcome {
  const { clean, spoilt, offset, ironFree } = makeTrial(shape, flaw, seed);
  const errorOf = ({ hardIron }: FieldAnalysis): number =>
    Math.hypot(
      ...hardIron.map((value, axis) => {
        if (value !== null) return value - offset[axis]!;
        return shape === "ring" && axis === 2 ? 0 : Infinity;
      }),
    );
  const [wanted, found] = [analyze(clean), analyze(spoilt)];
  return {
    error: errorOf(found) / FIELD,
    cleanError: errorOf(wanted) / FIELD,
    sameVerdict: found.verdict === wanted.verdict,
    ironFree,
    falseAlarm: ironFree && found.verdict === "recalibrate",
    covered: errorOf(found) <= (found.hardIronUncertainty ?? 0),
  };
}
