import { inliers, type Distance } from "../fit/consensus.js";
import { relativeSpread } from "../fit/statistics.js";
import { cloudRadius } from "../geometry/points.js";
import { length, type Vector } from "../geometry/vector.js";
import {
  findClipping,
  isDropout,
  judgeRows,
  stuckCause,
  worstStretch,
  type LeftOut,
} from "./bad-rows.js";
import { GlitchFilter } from "./glitch-filter.js";
import { judge } from "./judgement.js";
import { fairSample, PointCloud, RowStore } from "./sampling.js";
import { findShape, MIN_POINTS, UNCERTAINTY, type Shape, type Shortfall } from "./shape.js";
import { findMisfit } from "./misfit.js";
import { TurnEvidence, type Motion } from "./turn.js";

/** Fields are in the log's unit. `null` stands for whatever the data cannot fix. */
export interface FieldAnalysis {
  /** `disturbed`: the field varies in a way that no calibration mends. `unknown`: see `cause`. */
  verdict: "good" | "recalibrate" | "disturbed" | "unknown";
  /** Why the verdict is `unknown`. */
  cause: Shortfall | null;
  summary: string;
  advice: string[];
  samples: number;
  /** The samples that count for no figure. Past 100,000 samples, these are estimates. */
  leftOut: LeftOut;
  /** What the points trace. A host that only turns level gives a `circle`. */
  shape: "sphere" | "circle" | null;
  /** The offset that remains in the log. */
  hardIron: [x: number | null, y: number | null, z: number | null];
  /** The length of the error in the known parts of the offset is under this, 19 times in 20. */
  hardIronUncertainty: number | null;
  /** For a circle, the size of the offset in its plane. This is known even if no axis is. */
  hardIronInPlane: number | null;
  /** The largest error of gain in any direction. */
  softIronPercent: number | null;
  /** The corrected field. For a circle, only its part in that plane. */
  strength: number | null;
  /** One standard deviation of the strength: as logged, and once the iron is corrected. */
  spreadPercent: number | null;
  correctedSpreadPercent: number | null;
  /** How much of the sphere, or circle, holds points. */
  coveragePercent: number | null;
  /**
   * Whether the log's heading, gyros or accelerometer show that the sensor turned. If that is
   * `doubted`, there are no figures. It is `null` if the field traces no shape.
   */
  turn?: "confirmed" | "assumed" | "doubted" | null;
}

interface Finding {
  shape: Shape | Shortfall;
  points: readonly Vector[];
  /** Why each unclipped row is left out, if it is. */
  causes: (keyof LeftOut | undefined)[];
  /** The share of those that a spike or disturbance has put far off. */
  far: number;
}

/**
 * Judges a calibration by the field in a log. Takes any number of samples in bounded memory, of
 * which up to a fifth may be bad.
 */
export class FieldAnalyzer {
  readonly #store = new RowStore();
  readonly #glitches = new GlitchFilter<{ field: Vector }>();
  readonly #cloud = new PointCloud();
  readonly #turns = new TurnEvidence();
  #samples = 0;
  #zeros = 0;

  /** Takes samples in the order of the log. Ignores one that holds no finite number. */
  add(field: Vector, motion: Motion = {}): void {
    this.#turns.add(motion);
    if (!Number.isFinite(length(field))) return;
    this.#samples++;
    if (isDropout(field)) return void this.#zeros++;
    this.#store.add(field);
    const due = this.#glitches.push({ field });
    if (due) this.#cloud.add(due.field);
  }

  analyze(): FieldAnalysis {
    const { rows: all, stride } = this.#store;
    const isClipped = findClipping(all);
    const rows = all.filter((row) => !isClipped(row));
    const { shape: traced, points, causes, far } = this.#find(rows, isClipped);
    const good = rows.filter((_, i) => causes[i] !== "spikes" && causes[i] !== "dropouts");
    const turn = typeof traced === "string" ? undefined : this.#turns.judge(traced, good);
    const found = turn?.status === "doubted" ? "too-little-turning" : traced;
    const leftOut = { dropouts: this.#zeros, saturated: 0, spikes: 0, disturbed: 0 };
    for (const row of all.filter(isClipped)) leftOut[stuckCause(row)] += stride;
    for (const cause of found === traced ? causes : []) if (cause) leftOut[cause] += stride;

    const shape = typeof found === "string" ? undefined : found;
    const percent = (share = NaN): number | null => (Number.isFinite(share) ? 100 * share : null);
    return {
      ...judge(found, { samples: this.#samples, leftOut, far, estimated: stride > 1 }, turn),
      samples: this.#samples,
      leftOut,
      shape: shape?.kind ?? null,
      hardIron: shape?.offset ?? [null, null, null],
      hardIronUncertainty: shape?.bound ?? null,
      hardIronInPlane: shape?.kind === "circle" ? shape.offsetSize : null,
      softIronPercent: percent(shape?.softIron),
      strength: shape?.radius ?? null,
      spreadPercent: percent(relativeSpread(points.map(length))),
      correctedSpreadPercent: percent(shape?.scatter),
      coveragePercent: percent(shape?.coverage),
      turn: turn?.status ?? null,
    };
  }

  /**
   * Fits a sample of all rows. If the host was mostly at rest, that sample can miss a short turn, so
   * a weak fit is tried again on a sample that is spread evenly over the attitudes.
   */
  #find(rows: readonly Vector[], isClipped: (row: Vector) => boolean): Finding {
    const sample = fairSample(rows);
    const plain = fitGoodRows(rows, sample);
    if (uncertaintyOf(plain) < UNCERTAINTY.firm) return plain;
    const spread = this.#cloud.sample().filter((point) => !isClipped(point));
    const evened =
      cloudRadius(spread) > 2 * cloudRadius(sample) ? fitGoodRows(rows, spread, true) : plain;
    const best = uncertaintyOf(evened) < uncertaintyOf(plain) ? evened : plain;
    // Without a shape, there is nothing for a row to be far from.
    return typeof best.shape === "string" ? { ...best, causes: [] } : best;
  }
}

/** Fits the good rows, or with `keepSample` the good points of the sample. */
function fitGoodRows(rows: readonly Vector[], sample: Vector[], keepSample = false): Finding {
  const first = sample.length >= MIN_POINTS ? findMisfit(sample) : undefined;
  if (!first) return { shape: findShape(sample), points: sample, causes: [], far: 0 };
  const misfit = keepSample ? first : withoutWorstStretch(rows, first);
  const causes = judgeRows(rows, misfit);
  const points = keepSample
    ? inliers(sample, misfit)
    : fairSample(rows.filter((_, i) => !causes[i]));
  const isFar = (row: Vector, i: number): boolean =>
    (causes[i] === "spikes" || causes[i] === "disturbed") && misfit(row) > 1;
  return { shape: findShape(points), points, causes, far: rows.filter(isFar).length / rows.length };
}

/**
 * A disturbance only a few times the noise pulls the first fit its way, and so goes unnoticed.
 * A second fit, without the stretch of rows that fits worst, exposes it.
 */
function withoutWorstStretch(rows: readonly Vector[], first: Distance): Distance {
  let misfit = first;
  for (let round = 0; round < 2; round++) {
    const stretch = worstStretch(rows.map(misfit));
    if (!stretch) break;
    const others = rows.filter((_, i) => i < stretch[0] || i >= stretch[1]);
    const next = findMisfit(fairSample(others));
    const suspects = rows.slice(...stretch);
    // Every real sensor fits worse in some attitudes, and that alone is no disturbance.
    if (!next || inliers(suspects, next).length > 0.85 * suspects.length) break;
    misfit = next;
  }
  return misfit;
}

function uncertaintyOf({ shape }: Finding): number {
  return typeof shape === "string" ? Infinity : shape.uncertainty;
}
