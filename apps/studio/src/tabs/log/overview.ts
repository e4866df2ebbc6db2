import { readLog, type LogSummary, type Source } from "@tcm-compass/formats";
import { FieldAnalyzer, type FieldAnalysis } from "@tcm-compass/magnetics";
import type { Sample } from "../../instruments/series.js";

const MAX_SAMPLES = 8000;

export interface Overview extends LogSummary {
  name: string;
  /** One row in every `stride`. Without rising times, a row's number stands in for its second. */
  samples: Sample[];
  stride: number;
  timed: boolean;
  gaps: number;
  distorted: number;
  norths: string[];
  /** From every row. Absent if the log lacks an axis of the field. */
  analysis?: FieldAnalysis;
}

function halve(samples: Sample[]): Sample[] {
  return samples.flatMap((sample, i) =>
    i % 2 ? [] : { ...sample, afterGap: sample.afterGap || samples[i - 1]?.afterGap },
  );
}

/** Reads a log of any length into a bounded picture of it. */
export async function readOverview(name: string, source: Source): Promise<Overview> {
  const analyzer = new FieldAnalyzer();
  const norths = new Set<string>();
  const seen = { samples: [] as Sample[], stride: 1, timed: true, gaps: 0, distorted: 0 };
  let index = 0;
  let lastTime = -Infinity;
  let afterGap = false;

  const summary = await readLog(source, (row) => {
    const { time = NaN, magX = NaN, magY = NaN, magZ = NaN } = row;
    analyzer.add([magX, magY, magZ]);
    seen.timed &&= time >= lastTime;
    lastTime = time;
    if (row.north) norths.add(row.north);
    if (row.distortion) seen.distorted++;
    if (row.gap !== undefined) seen.gaps++;
    afterGap ||= row.gap !== undefined;
    if (index++ % seen.stride) return;
    seen.samples.push({ ...row, time, afterGap });
    afterGap = false;
    if (seen.samples.length < MAX_SAMPLES) return;
    seen.samples = halve(seen.samples);
    seen.stride *= 2;
  });

  if (!seen.timed) seen.samples.forEach((sample, i) => (sample.time = i * seen.stride * 1000));
  const analysis = analyzer.analyze();
  return {
    ...summary,
    ...seen,
    name,
    norths: [...norths],
    analysis: analysis.samples ? analysis : undefined,
  };
}
