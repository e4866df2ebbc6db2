import { ignore } from "../retry.js";
import type { Session } from "../session/session.js";

/** One lost frame can undo a round. */
const ROUNDS = 3;

/** A module that was left asleep has to be woken for this, and is put to sleep again. */
async function handBack(session: Session, asleep: boolean): Promise<void> {
  if (!asleep) return session.handBack();
  await session.handBackForCommand();
  await session.module.powerDown();
}

/** The list and the stream go back even if a setting does not. */
async function leave(session: Session): Promise<void> {
  const asleep = session.state.name === "asleep";
  session.link.allowReadings();
  session.ledger.endAll();
  for (let round = 0; round < ROUNDS; round++) {
    if (!session.needsRestoring() && !session.handover.isTaken) break;
    try {
      await session.prepare();
    } catch {
      session.loseTrack();
      if (session.link.isSilent()) break;
    }
    try {
      await handBack(session, asleep);
      if (asleep) break;
    } catch {
      session.loseTrack();
    }
  }
  // A gentle link may still be holding the last frames.
  await session.link.pause(0).catch(ignore);
  session.enter({ name: "closed" });
}

/** Fails waiting calls, ends a calibration, and hands the module back as it was found. */
export function close(session: Session): Promise<void> {
  session.link.refuseReadingsWith(session.calls.beginClosing());
  return session.calls.inTurn(() => leave(session));
}
