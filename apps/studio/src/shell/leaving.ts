import { activity } from "../state/activity.js";
import { recording } from "../state/recording.js";
import { disconnect } from "../state/session.js";

/** Asks before the page is left in the middle of work, and frees the port when it is. */
export function guardLeaving(): void {
  addEventListener("beforeunload", (event) => {
    if (activity.value || recording.value) event.preventDefault();
  });
  addEventListener("pagehide", () => void disconnect());
}
