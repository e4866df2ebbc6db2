import type { Session } from "../session/session.js";

/** One pass without a lost reply is needed, and on a noisy line most passes have one. */
const TRIES = 8;

/** Stores the module as its owner would have it. `lastCheck` may refuse, by throwing. */
export function save(session: Session, lastCheck?: () => void): Promise<void> {
  return session.command(TRIES, async () => {
    const timeouts = session.link.timeouts;
    await session.handBackForCommand();
    await session.ledger.settleAll();
    // A restart could hide in any silence, and would have undone all this.
    session.link.requireNoTimeoutSince(timeouts);
    lastCheck?.();
    await session.module.save();
  });
}
