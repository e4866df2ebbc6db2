import type { Session } from "../session/session.js";

/** Each step must go through without a lost reply, so a noisy line needs more tries than usual. */
const TRIES = 6;

/** Stores the module as its owner would have it. */
export function save(session: Session): Promise<void> {
  const { handover, unsaved } = session;
  return session.command(TRIES, async () => {
    await handover.learnBeforeSave();
    await session.handBackVerified();
    await unsaved.guard(() => {
      handover.noteSave();
      return session.module.save();
    });
  });
}
