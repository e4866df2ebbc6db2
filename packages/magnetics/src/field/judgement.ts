/** The verdict on a log, and the words for it. */
import type { LeftOut } from "./bad-rows.js";
import { coversHalfSphere, MIN_POINTS, type Shape, type Shortfall } from "./shape.js";
import type { Turn } from "./turn.js";

type Verdict = "good" | "recalibrate" | "disturbed" | "unknown";

interface Rows {
  samples: number;
  leftOut: LeftOut;
  /** The share of the rows that lie far off. */
  far: number;
  estimated: boolean;
}

interface Judgement {
  verdict: Verdict;
  cause: Shortfall | null;
  summary: string;
  advice: string[];
}

/** Our limit for hard iron, soft iron and spread, as a share. It is worth roughly 1° of heading. */
const TOLERATED = 0.01;
/** With more of the rows far off than this, the disturbance counts as lasting. */
const MOST_FAR = 0.25;

const SUMMARIES = {
  good: "There is no need to recalibrate.",
  recalibrate: "Recalibrate: the log shows iron that is not corrected.",
  disturbed: "Recalibrating will not help: the field itself is unsteady.",
  unknown: "This log cannot tell whether to recalibrate.",
};

const IF_TURNED =
  "Recalibrate if the host really turned: the log then shows iron that is not corrected.";
const ASSUMED =
  "A turn is assumed: a still sensor that passes a magnet can trace the same shape. To confirm it, log the heading or the gyros too.";

const SHORTFALLS: Record<Shortfall, string> = {
  "too-few-points": `There are too few points. A fit needs good ones in ${MIN_POINTS} attitudes at least: log for longer, or at a higher rate.`,
  "too-little-turning":
    "There is too little turning. Log again while the host turns full circle and tilts as far as it can.",
  "too-much-scatter":
    "There is too much scatter for a firm fit. Check that the columns are the magnetic field, and log again away from steel, cables and running motors.",
};

const CAUSES: Record<keyof LeftOut, string> = {
  dropouts: "with zeros or a filler for a reading (check the sensor's link)",
  saturated: "with an axis saturated (move away from magnets, or widen the sensor's range)",
  spikes: "with a spike",
  disturbed: "in a passing disturbance",
};

export function judge(found: Shape | Shortfall, rows: Rows, turn?: Turn): Judgement {
  const shape = typeof found === "string" ? undefined : found;
  const verdict = shape ? verdictOf(shape, rows) : "unknown";
  const weakness = typeof found === "string" ? found : found.weakness;
  const cause = verdict === "unknown" ? weakness : null;
  const levelOnly = verdict === "good" && shape?.kind === "circle";
  const assumed =
    verdict === "recalibrate" && turn?.status === "assumed" && !coversHalfSphere(shape!);
  const summary = assumed ? IF_TURNED : SUMMARIES[verdict];
  return {
    verdict,
    cause,
    summary: levelOnly ? "There is no need to recalibrate for level use." : summary,
    advice: [
      ...(turn?.status === "doubted"
        ? [`The sensor may have passed a magnet or steel without turning: ${turn.reason}.`]
        : []),
      ...(cause ? [SHORTFALLS[cause]] : []),
      ...(shape ? adviceOn(shape) : []),
      ...(assumed ? [ASSUMED] : []),
      ...adviceOnRows(rows, shape),
    ],
  };
}

function verdictOf(shape: Shape, { far }: Rows): Verdict {
  const iron = Math.max(shape.offsetSize / shape.radius, shape.softIron);
  if (iron > Math.max(TOLERATED, 3 * shape.uncertainty)) return "recalibrate";
  if (shape.scatter > TOLERATED || far > MOST_FAR) return "disturbed";
  return iron > 2 * TOLERATED || shape.uncertainty > 2 * TOLERATED ? "unknown" : "good";
}

function adviceOn(shape: Shape): string[] {
  const advice: string[] = [];
  if (shape.kind === "circle") {
    const open = ["X", "Y", "Z"].filter((_, axis) => shape.offset[axis] === null);
    const unfixed =
      open.length === 1
        ? ` (${open[0]})`
        : `. The sensor is ${shape.tilt!.toFixed(1)}° off that level, so X, Y and Z all depend on it`;
    advice.push(
      `The host only turned level, so the data cannot fix the vertical axis${unfixed}. The figures hold for that plane alone, where soft iron can pass for an offset. To check the rest, log while tilting too.`,
    );
  }
  // A ring shows only the level part of the field, which is weak towards the poles.
  if (shape.radius < (shape.kind === "circle" ? 2 : 20) || shape.radius > 70) {
    advice.push(
      "The Earth's field is 22 to 67 µT, so this log is probably in another unit, whatever its header says. Offset and strength are in that unit.",
    );
  }
  if (shape.uncertainty > TOLERATED / 2) {
    const remedy = shape.weakness === "too-little-turning" ? " More tilt would fix it better." : "";
    advice.push(`The offset may be off by up to ${Number(shape.bound.toPrecision(2))}.${remedy}`);
  }
  if (shape.scatter > TOLERATED) {
    advice.push(
      `Even when corrected, the strength varies by ${(100 * shape.scatter).toFixed(1)} %. That is noise, or a field that does not move with the host, and no calibration removes it.`,
    );
  }
  return advice;
}

function adviceOnRows({ samples, leftOut, estimated }: Rows, shape?: Shape): string[] {
  const causes = (Object.keys(CAUSES) as (keyof LeftOut)[]).filter((cause) => leftOut[cause]);
  const total = causes.reduce((sum, cause) => sum + leftOut[cause], 0);
  if (!total) return [];
  const parts = causes.map((cause) => {
    const tilt = cause === "disturbed" && shape?.kind === "circle" ? " or a brief tilt" : "";
    return `${leftOut[cause]} ${CAUSES[cause]}${tilt}`;
  });
  const count = `${estimated ? "About " : ""}${total} of ${samples} rows ${total === 1 ? "was" : "were"}`;
  return [`${count} left out of the fit: ${parts.join(", ")}.`];
}
