import type { AnyComponent, Compass, Gap, Reading, ReadingsOptions } from "@tcm-compass/core";
import { useEffect, useRef } from "preact/hooks";
import { activity } from "./activity.js";
import { attempt } from "./toast.js";

/**
 * Streams until `options.signal` aborts, leaving out whatever is measured while other work has
 * the module. `afterGap` marks the first reading after any stretch that is missing, and
 * `otherUnit` the first from another module.
 */
export async function streamTrusted<C extends AnyComponent>(
  compass: Compass,
  options: ReadingsOptions<C>,
  onReading: (reading: Reading<C>, afterGap: boolean, otherUnit: boolean) => void,
): Promise<void> {
  let afterGap = false;
  let otherUnit = false;
  function onGap(gap?: Gap): void {
    afterGap = true;
    otherUnit ||= !!gap?.otherUnit;
  }
  const stopWatching = activity.subscribe((name) => name && onGap());
  try {
    for await (const reading of compass.readings({ ...options, onGap })) {
      if (activity.peek()) continue;
      onReading(reading, afterGap, otherUnit);
      afterGap = otherUnit = false;
    }
  } finally {
    stopWatching();
  }
}

/** Streams for as long as the component is shown and has options. */
export function useReadings<C extends AnyComponent>(
  compass: Compass,
  options: ReadingsOptions<C> | undefined,
  onReading: (reading: Reading<C>, afterGap: boolean) => void,
): void {
  const listener = useRef(onReading);
  listener.current = onReading;
  useEffect(() => {
    if (!options) return;
    const controller = new AbortController();
    void attempt(() =>
      streamTrusted(compass, { ...options, signal: controller.signal }, (reading, afterGap) =>
        listener.current(reading, afterGap),
      ),
    );
    return () => controller.abort();
  }, [compass, JSON.stringify(options)]);
}
