import { isDistorted, readLog } from "@tcm-compass/formats";
import type {
  LogColumns,
  FamilyLogRow,
  LogSummary,
  ReadLogOptions,
  Source,
} from "@tcm-compass/formats";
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
  /** From every row. Absent if the log lacks an axis of the field, or has several fields. */
  analysis?: FieldAnalysis;
  /** Whether the field is in µT, by the log's own word or by its strength. */
  inMicrotesla: boolean;
}

function halve(samples: Sample[]): Sample[] {
  return samples.flatMap((sample, i) =>
    i % 2 ? [] : { ...sample, afterGap: sample.afterGap || samples[i - 1]?.afterGap },
  );
}

/** Reads a log of any length into a bounded picture of it. */
export async function readOverview(
  name: string,
  source: Source,
  options: ReadLogOptions = {},
): Promise<Overview> {
  const analyzer = new FieldAnalyzer();
  const norths = new Set<string>();
  const seen = { samples: [] as Sample[], stride: 1, timed: true, gaps: 0, distorted: 0 };
  let index = 0;
  let lastTime = -Infinity;
  let afterGap = false;
  let columns: LogColumns | undefined;

  const onColumns = (found: LogColumns): void => options.onColumns?.((columns = found));
  const onRow = (row: FamilyLogRow): void => {
    const { time = NaN, magX = NaN, magY = NaN, magZ = NaN } = row;
    analyzer.add([magX, magY, magZ], row);
    seen.timed &&= time >= lastTime;
    lastTime = time;
    if (row.north) norths.add(row.north);
    if (isDistorted(row)) seen.distorted++;
    if (row.gap !== undefined) seen.gaps++;
    afterGap ||= row.gap !== undefined;
    if (index++ % seen.stride) return;
    seen.samples.push({ ...row, time, afterGap });
    afterGap = false;
    if (seen.samples.length < MAX_SAMPLES) return;
    seen.samples = halve(seen.samples);
    seen.stride *= 2;
  };
  const summary = await readLog(source, onRow, { ...options, onColumns });

  if (!seen.timed) seen.samples.forEach((sample, i) => (sample.time = i * seen.stride * 1000));
  const analysis = analyzer.analyze();
  return {
    ...summary,
    ...seen,
    name,
    norths: [...norths],
    warnings: summary.warnings.filter(
      (text) => !columns?.problem || !text.includes(columns.problem),
    ),
    analysis:
      analysis.samples && !(columns?.problem && columns.candidates.length) ? analysis : undefined,
    inMicrotesla: columns?.unit ? columns.unit !== "counts" : isEarthLike(analysis),
  };
}

/** The Earth's field is 22 to 67 µT, and its level part is anything less. */
function isEarthLike({ shape, strength }: FieldAnalysis): boolean {
  return strength === null || (strength > (shape === "sphere" ? 20 : 2) && strength < 70);
}
