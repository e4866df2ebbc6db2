import type { AnyComponent } from "@tcm-compass/core";
import type { FamilyReading } from "@tcm-compass/formats";
import type { FieldShape } from "@tcm-compass/magnetics";
import type { WatchOptions } from "../options/reading-options.js";
import { note } from "../terminal/output.js";
import { throttledWarn } from "../terminal/throttle.js";

/** What `--watch-field` does to a stream. Without that flag it changes nothing. */
export interface FieldWatch {
  /** The components to ask for: those wanted, and those that watching needs. */
  components(wanted: readonly AnyComponent[]): readonly AnyComponent[];
  /** Adds `disturbed`. Give it every reading, once and in order. */
  mark(reading: FamilyReading): FamilyReading;
}

/** A vehicle's computer may start in 1970, and a few years hardly change strength or dip. */
const EARLIEST_DATE = Date.UTC(2026, 0);

function describe({ strength, dip }: FieldShape): string {
  return `${strength.toFixed(1)} µT with a dip of ${dip.toFixed(1)}°`;
}

async function fieldAt(place: string): Promise<FieldShape> {
  const { earthField } = await import("@tcm-compass/magnetics");
  const { parsePlaceOption } = await import("../options/place.js");
  const date = new Date(Math.max(Date.now(), EARLIEST_DATE));
  return earthField(parsePlaceOption(place), date);
}

/** Throws a usage error for a bad place, so call it before anything is opened. */
export async function watchField(options: WatchOptions): Promise<FieldWatch> {
  if (!options.watchField) return { components: (wanted) => wanted, mark: (reading) => reading };
  const { FieldWatcher, WATCH_COMPONENTS } = await import("@tcm-compass/magnetics");
  const { place, fieldTolerance: tolerance } = options;
  const given = place === undefined ? undefined : await fieldAt(place);
  const watcher = new FieldWatcher({ reference: given, tolerance });
  const alarm = throttledWarn();
  let announced = false;
  return {
    components: (wanted) => [...new Set([...wanted, ...WATCH_COMPONENTS])],
    mark(reading) {
      const { disturbed, field, reference } = watcher.check(reading);
      if (reference && !announced) {
        const origin = given ? "as it should be at that place" : "as it was in the first 3 s";
        note(`Watching for a field other than ${describe(reference)}, ${origin}.`);
        announced = true;
      }
      if (disturbed) {
        const causes = "Look for a motor, a cable or steel nearby, or calibrate the module.";
        alarm(`The field is disturbed: it is ${describe(field)}. ${causes}`);
      }
      return { ...reading, disturbed };
    },
  };
}
