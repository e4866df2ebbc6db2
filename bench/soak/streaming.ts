import { settingSpec, type ModelName, type StreamMode } from "../../packages/core/dist/index.js";
import { Random } from "../random.js";
import { randomModule } from "./random-module.js";
import { Rig, type ConnectBoard } from "./rig.js";

/** A silence longer than this must be reported as a gap. Late replies are at most 5 s late. */
const LONGEST_UNREPORTED_MS = 2500;

/** A module that streams by itself is watched closely. A polled reading may wait for a late reply. */
const STREAMED_AGE_MS = 1000;

export interface StreamingResult {
  readings: number;
  gaps: number;
  violations: string[];
}

/** Streams at 10 Hz on one connection, with a disruption about every ten minutes. */
export async function soakStreaming(
  seed: number,
  model: ModelName,
  mode: StreamMode,
  hours: number,
  { onHour, board }: { onHour?: () => void; board?: ConnectBoard } = {},
): Promise<StreamingResult> {
  const random = new Random(seed);
  const rig = new Rig(seed, random, randomModule(random, model, false), board);
  const { clock } = rig;
  const result = { readings: 0, gaps: 0, violations: rig.violations };
  if (!(await rig.connect())) return result;
  // Never saved, so every brown-out undoes them.
  const unsaved = {
    trueNorth: true,
    declination: 13.1,
    ...(settingSpec(model, "milOutput") && { milOutput: random.chance(0.5) }),
    // Under a filter, sync reads are up to a second apart.
    ...(mode === "sync" && { firTaps: 0 as const }),
  };
  await clock.run(rig.compass.configure(unsaved));
  rig.expected.configured(unsaved);

  // A signal that counts its listeners.
  const listeners = new Set<() => void>();
  const signal = {
    aborted: false,
    addEventListener: (_: string, listener: () => void): unknown => listeners.add(listener),
    removeEventListener: (_: string, listener: () => void): unknown => listeners.delete(listener),
  };
  let last = Infinity;
  const onGap = (): void => {
    result.gaps++;
    last = Infinity;
  };
  const consumed = (async () => {
    for await (const reading of rig.compass.readings({ mode, rate: 10, signal, onGap })) {
      result.readings++;
      rig.checkReading(reading, mode === "continuous" ? STREAMED_AGE_MS : undefined);
      rig.require(Math.abs(rig.declination() - 13.1) < 1e-6, () => "the declination was lost");
      const isReported = !!board || reading.time - last < LONGEST_UNREPORTED_MS;
      rig.require(isReported, () => "a gap was not reported");
      last = reading.time;
    }
  })().catch((error) => rig.require(false, () => `the stream ended: ${error}`));

  for (let minute = 1; minute <= hours * 60; minute++) {
    const before = result.readings;
    rig.setNoise(0.002);
    if (minute === 1 || random.chance(0.1))
      clock.setTimeout(() => rig.disrupt(), random.int(0, 30_000));
    if (random.chance(0.2)) clock.setTimeout(() => rig.stall(), random.int(0, 30_000));
    await clock.advance(60_000);
    rig.require(result.readings > before, () => "a whole minute without a reading");
    if (minute % 60 === 0) onHour?.();
  }
  rig.setNoise(0);
  // A frame that is late by now holds up those behind it.
  await clock.advance(10_000);
  for (const listener of listeners) listener();
  await clock.run(consumed, 60_000);
  rig.require(!listeners.size, () => "an abort listener is left");
  await rig.finish();
  return result;
}
