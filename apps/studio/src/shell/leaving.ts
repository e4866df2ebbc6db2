import { isSimulated } from "../simulator/launch.js";
import { activity } from "../state/activity.js";
import { recording } from "../state/recording.js";
import { freeRelay } from "../state/relay.js";
import { abandon, link } from "../state/session.js";
import { toast } from "../state/toast.js";

/** A closing page cannot wait for the module, so this asks first, and then does what it can. */
export function guardLeaving(): void {
  addEventListener("beforeunload", (event) => {
    const holdsModule = link.value.state === "connected" && !isSimulated.value;
    if (holdsModule || activity.value || recording.value) event.preventDefault();
    // The browser's question takes no text of ours. Whoever stays sees this.
    if (holdsModule) {
      const text = "Before you leave, press Disconnect to hand the module back as it was found.";
      toast.value = { tone: "warn", text };
    }
  });
  addEventListener("pagehide", () => {
    abandon();
    // This comes before the port is closed, so the relay warns that nothing was confirmed.
    freeRelay();
  });
}
