import type { Compass, Reading, ReadingsOptions } from "@tcm-compass/core";
import { listCoefficientSets } from "@tcm-compass/magnetics";
import { exclusively, filterMemory } from "../../state/activity.js";
import { prefer } from "../../state/preferences.js";
import { link } from "../../state/session.js";

export type FieldAxis = "magX" | "magY" | "magZ";

interface Listener {
  /** Told the set that stands in, or `undefined` if none is free. */
  onSet(set: number | undefined): void;
  onReading(reading: Reading<FieldAxis>): void;
}

/** The protocol has no raw field, so this streams from a set that holds no user calibration. */
export function streamUncalibrated(
  compass: Compass,
  options: ReadingsOptions<FieldAxis>,
  { onSet, onReading }: Listener,
): Promise<void> {
  return exclusively(compass, "The uncalibrated graph", async () => {
    if (options.signal?.aborted) return;
    const { mag } = await listCoefficientSets(compass);
    const selected = mag.find((set) => set.selected)!;
    const free = [selected, ...mag].find((set) => set.calibrated === false)?.set;
    if (options.signal?.aborted) return;
    onSet(free);
    if (free === undefined) return;

    prefer({ setToRestore: selected.set });
    await compass.withSettings({ magCoeffSet: free }, async () => {
      const settled = compass.clock.now() + filterMemory(compass);
      for await (const reading of compass.readings(options)) {
        if (reading.time >= settled) onReading(reading);
      }
    });
    // A closing page or a lost link cannot be sure that the set went back. This read can.
    if (link.value.state !== "connected") return;
    const { magCoeffSet } = await compass.settings(["magCoeffSet"]);
    if (magCoeffSet === selected.set) prefer({ setToRestore: null });
  });
}
