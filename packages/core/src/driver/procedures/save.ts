import type { Session } from "../session/session.js";

/** Each step must go through without a lost reply, so a noisy line needs more tries than usual. */
const TRIES = 6;

/** Stores the module as its owner would have it. */
export function save(session: Session): Promise<void> {
  const { link, ledger, handover, unsaved } = session;
  return session.command(TRIES, async () => {
    await handover.learnBeforeSave();
    await ledger.verifyAll();
    const { silences, timeouts } = link;
    await session.handBackForCommand();
    // A restart could hide in any silence, and would have undone all this.
    if (link.silences !== silences) await ledger.settleAll();
    link.requireNoTimeoutSince(timeouts);
    await unsaved.guard(() => {
      handover.noteSave();
      return session.module.save();
    });
  });
}
