import { length, type Vector } from "../geometry/vector.js";
import { PointCloud } from "./point-cloud.js";
import { findShape, relativeSpread, type Shape } from "./shape.js";

/** Fields are in the log's unit. `null` stands for whatever the data cannot fix. */
export interface FieldAnalysis {
  /** `disturbed`: the field varies in a way that no calibration mends. `unknown`: too little motion. */
  verdict: "good" | "recalibrate" | "disturbed" | "unknown";
  summary: string;
  advice: string[];
  samples: number;
  /** What the points trace. A host that only turns level gives a `circle`. */
  shape: "sphere" | "circle" | null;
  /** The offset that remains in the log. */
  hardIron: [x: number | null, y: number | null, z: number | null];
  /** The largest error of gain in any direction. */
  softIronPercent: number | null;
  /** The corrected field. For a circle, only its part in that plane. */
  strength: number | null;
  /** One standard deviation of the strength: as logged, and once the iron is corrected. */
  spreadPercent: number | null;
  correctedSpreadPercent: number | null;
  /** How much of the sphere, or circle, holds points. */
  coveragePercent: number | null;
}

/** Our limit for hard iron, soft iron and spread, as a share. It is worth roughly 1° of heading. */
const TOLERATED = 0.01;

const SUMMARIES = {
  good: "There is no need to recalibrate.",
  recalibrate: "Recalibrate: the log shows iron that is not corrected.",
  disturbed: "Recalibrating will not help: the field itself is unsteady.",
  unknown: "This log cannot tell whether to recalibrate.",
};

/** Judges a calibration by the field in a log. Takes any number of samples in bounded memory. */
export class FieldAnalyzer {
  readonly #cloud = new PointCloud();
  #samples = 0;

  /** Ignores a sample that holds no finite number. */
  add(field: Vector): void {
    if (!Number.isFinite(length(field))) return;
    this.#samples++;
    this.#cloud.add(field);
  }

  analyze(): FieldAnalysis {
    const points = this.#cloud.sample();
    const shape = findShape(points);
    const spread = relativeSpread(points.map(length));
    const verdict = shape ? verdictOf(shape) : "unknown";
    const percent = (share = NaN): number | null => (Number.isFinite(share) ? 100 * share : null);
    const levelOnly = verdict === "good" && shape?.kind === "circle";
    return {
      verdict,
      summary: levelOnly ? "There is no need to recalibrate for level use." : SUMMARIES[verdict],
      advice: adviceOn(shape, verdict),
      samples: this.#samples,
      shape: shape?.kind ?? null,
      hardIron: shape?.offset ?? [null, null, null],
      softIronPercent: percent(shape?.softIron),
      strength: shape?.radius ?? null,
      spreadPercent: percent(spread),
      correctedSpreadPercent: percent(shape?.scatter),
      coveragePercent: percent(shape?.coverage),
    };
  }
}

function verdictOf(shape: Shape): FieldAnalysis["verdict"] {
  const iron = Math.max(shape.offsetSize / shape.radius, shape.softIron);
  if (iron > Math.max(TOLERATED, 3 * shape.uncertainty)) return "recalibrate";
  if (shape.scatter > TOLERATED || shape.outliers > 0.1) return "disturbed";
  return iron > 2 * TOLERATED || shape.uncertainty > 2 * TOLERATED ? "unknown" : "good";
}

function adviceOn(shape: Shape | undefined, verdict: FieldAnalysis["verdict"]): string[] {
  const logAgain =
    "Log again while the host turns full circle and tilts as far as it can, away from steel and cables.";
  if (!shape) return [`The points are too few, too bunched or too scattered to fit. ${logAgain}`];
  const advice = verdict === "unknown" ? [`The fit is too loose to judge. ${logAgain}`] : [];
  if (shape.kind === "circle") {
    const open = ["X", "Y", "Z"].filter((_, axis) => shape.offset[axis] === null).join(" and ");
    advice.push(
      `The host only turned level, so the data cannot fix the vertical axis (${open}). The figures hold for that plane alone, where soft iron can pass for an offset. To check the rest, log while tilting too.`,
    );
  } else if (shape.radius < 20 || shape.radius > 70) {
    advice.push(
      "The Earth's field is 22 to 67 µT, so this log is probably in another unit. Offset and strength are in that unit.",
    );
  }
  if (shape.uncertainty > TOLERATED / 2) {
    const doubt = (shape.uncertainty * shape.radius).toPrecision(2);
    advice.push(`The offset is uncertain by about ${doubt}. More tilt would fix it better.`);
  }
  if (shape.scatter > TOLERATED) {
    advice.push(
      `Even when corrected, the strength varies by ${(100 * shape.scatter).toFixed(1)} %. That is noise, or a field that does not move with the host, and no calibration removes it.`,
    );
  }
  if (shape.outliers >= 0.005) {
    advice.push(
      `${(100 * shape.outliers).toFixed(0)} % of the points lie far from the rest and were left out of the fit. Look for a passing disturbance.`,
    );
  }
  return advice;
}
