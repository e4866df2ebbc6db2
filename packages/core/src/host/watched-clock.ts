import type { Clock } from "../driver/types.js";

/** A timer that is this late shows that the program was held up. A hidden tab's are 1 s late. */
export const HELD_UP_MS = 1500;

/** The same clock, which calls `onHeldUp` when a timer runs or is cleared long after its time. */
export function watchedClock(clock: Clock, onHeldUp: () => void): Clock {
  return {
    now: () => clock.now(),
    setTimeout(callback, ms) {
      let due = clock.now() + ms;
      const end = (): void => {
        if (clock.now() - due > HELD_UP_MS) onHeldUp();
        due = Infinity;
      };
      const timer = clock.setTimeout(() => {
        end();
        callback();
      }, ms);
      return () => {
        end();
        clock.clearTimeout(timer);
      };
    },
    clearTimeout: (cancel) => (cancel as () => void)(),
  };
}
