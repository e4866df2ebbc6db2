/** Finds how far the track's clock is from the log's, by the turns that both have seen. */
import FFT from "fft.js";
import { quantile } from "../fit/statistics.js";
import { turnBetween } from "../geometry/angles.js";
import { evenlySpread, fitCurveRobustly, missOf, type Comparison } from "./curve-fit.js";
import { refusal } from "./result.js";
import type { AngleSeries } from "./series.js";

interface Match {
  offset: number;
  /** Degrees: the mean of the track's angle less the log's, and how far they scatter about a curve. */
  difference: number;
  spread: number;
}

/** Degrees a second. A faster turn, or the jump of a course on going astern, counts as this. */
const FASTEST = 10;
/** Seconds: clocks this close are taken to agree, and peaks this close are one. */
const NEAR = 8;
const MOST_PEAKS = 20;
/** Degrees. Past this, the receiver and the compass did not see the same drive. */
const MOST_SPREAD = 15;

function ratesOf(series: AngleSeries, size: number): number[] {
  return Array.from({ length: size }, (_, i) => {
    const rate = i < series.angles.length ? series.rateAt(series.start + i) || 0 : 0;
    return Math.max(-FASTEST, Math.min(FASTEST, rate));
  });
}

/** How well the rates of turn agree at each shift, from minus the length of the log upwards. */
function correlation(log: AngleSeries, track: AngleSeries): number[] {
  const length = log.angles.length + track.angles.length;
  const size = 2 ** Math.ceil(Math.log2(length + 2));
  const fft = new FFT(size);
  const [a, b, product, sums] = [0, 1, 2, 3].map(() => new Float64Array(2 * size));
  fft.transform(a, fft.toComplexArray(ratesOf(log, size), undefined));
  fft.transform(b, fft.toComplexArray(ratesOf(track, size), undefined));
  for (let re = 0, im = 1; re < 2 * size; re += 2, im += 2) {
    product![re] = a![re]! * b![re]! + a![im]! * b![im]!;
    product![im] = a![re]! * b![im]! - a![im]! * b![re]!;
  }
  fft.inverseTransform(sums, product);
  return Array.from({ length }, (_, i) => sums![2 * ((i - log.angles.length + size) % size)]!);
}

/** The offsets at which the turns agree well, the best first. */
function likelyOffsets(log: AngleSeries, track: AngleSeries): number[] {
  const scores = correlation(log, track);
  const best = scores.reduce((most, score) => Math.max(most, score));
  const isPeak = (score: number, i: number): boolean =>
    score > best / 2 && score >= Math.max(...scores.slice(Math.max(0, i - NEAR), i + NEAR + 1));
  const peaks = scores.flatMap((score, i) => (isPeak(score, i) ? [i] : []));
  peaks.sort((i, j) => scores[j]! - scores[i]!);
  return peaks.slice(0, MOST_PEAKS).map((i) => {
    // The top of the parabola through three scores gives the part of a second.
    const [before = 0, top = 0, after = 0] = [scores[i - 1], scores[i], scores[i + 1]];
    const part = (after - before) / (2 * (2 * top - before - after)) || 0;
    return track.start - log.start + i + part - log.angles.length;
  });
}

function matchAt(log: AngleSeries, track: AngleSeries, offset: number): Match {
  const all = Array.from(log.angles, (angle, i): Comparison => [
    angle,
    track.at(log.start + i + offset),
  ]);
  const shared = evenlySpread(
    all.filter(([a, b]) => Number.isFinite(a + b)),
    ([compass]) => compass,
  );
  const curve = fitCurveRobustly(shared);
  const misses = shared.map((one) => Math.abs(missOf(curve, one)));
  return { offset, difference: curve.A, spread: quantile(misses, 0.7) };
}

/** The seconds by which the track's clock is ahead. */
export function clockOffset(log: AngleSeries, track: AngleSeries): number {
  // Each turn of a regular pattern looks like the next, so the headings decide among the peaks.
  const matches = likelyOffsets(log, track).map((offset) => matchAt(log, track, offset));
  const least = Math.min(...matches.map(({ spread }) => spread));
  if (!(least < MOST_SPREAD)) {
    throw refusal(
      "The turns in the track do not match those in the log. Check that both are of the same drive, and that it was faster than 0.5 m/s.",
    );
  }
  const good = matches.filter(({ spread }) => spread <= 1.3 * least + 1);
  const inSync = good.find(({ offset }) => Math.abs(offset) <= NEAR);
  if (inSync) return inSync.offset;
  const [best] = good as [Match];
  if (good.every(({ difference }) => Math.abs(turnBetween(best.difference, difference)) < 5)) {
    return best.offset;
  }
  throw refusal(
    "The two clocks differ, and the turns are too much alike to tell by how much. Drive once round to the right, and once round to the left.",
  );
}
