import { unsupported } from "../../protocol/checks.js";
import { COMMAND_TRIES } from "../retry.js";
import type { Session } from "../session/session.js";

export function sleep(session: Session): Promise<void> {
  return session.command(COMMAND_TRIES, async () => {
    // Such a module takes up at its waking what it was last told, and that was to stop.
    if (session.facts.row().defersStreamChanges && session.handover.output?.streaming) {
      session.module.startStream();
    }
    const confirmed = await session.module.powerDown();
    // PNI describes sleep only for compass mode, so silence in AHRS mode may be a refusal.
    if (!confirmed && session.facts.lastValue("functionalMode") === "ahrs") {
      throw unsupported(session.facts.assumedModel(), "confirmed sleep outside compass mode");
    }
    session.enter({ name: "asleep" });
  });
}

/** Every command begins by waking the module. */
export function wake(session: Session): Promise<void> {
  return session.command(COMMAND_TRIES, () => Promise.resolve());
}
