import type { Session } from "../session/session.js";

/** One lost frame can undo a round. */
const ROUNDS = 3;

function needsHandingBack(session: Session): boolean {
  return session.handover.isTaken && session.state.name !== "asleep";
}

/** The list and the stream go back even if a setting does not. */
async function leave(session: Session): Promise<void> {
  session.link.refuseReadingsWith();
  session.ledger.endAll();
  for (let round = 0; round < ROUNDS; round++) {
    if (!session.needsRestoring() && !needsHandingBack(session)) break;
    try {
      await session.prepare();
    } catch {
      session.loseTrack();
      if (session.link.isSilent()) break;
    }
    try {
      await session.handBack();
    } catch {
      session.loseTrack();
    }
  }
  session.enter({ name: "closed" });
}

/** Fails waiting calls, ends a calibration, and hands the module back as it was found. */
export function close(session: Session): Promise<void> {
  session.link.refuseReadingsWith(session.calls.beginClosing());
  return session.calls.inTurn(() => leave(session));
}
