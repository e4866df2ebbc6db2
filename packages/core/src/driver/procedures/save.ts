import type { Session } from "../session/session.js";

/** Each step must go through without a lost reply, so a noisy line needs more tries than usual. */
const TRIES = 6;

/** Stores the module as its owner would have it. `lastCheck` may refuse, by throwing. */
export function save(session: Session, lastCheck?: () => void): Promise<void> {
  const { link, ledger } = session;
  return session.command(TRIES, async () => {
    await ledger.verifyAll();
    const { silences, timeouts } = link;
    await session.handBackForCommand();
    // A restart could hide in any silence, and would have undone all this.
    if (link.silences !== silences) await ledger.settleAll();
    link.requireNoTimeoutSince(timeouts);
    lastCheck?.();
    session.handover.noteSave();
    await session.module.save();
  });
}
