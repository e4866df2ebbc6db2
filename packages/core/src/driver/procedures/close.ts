import { datagram } from "../../protocol/datagram.js";
import { ALL_FRAMES } from "../../tables/frames.js";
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
  for (let round = 0; round < ROUNDS; round++) {
    if (!session.needsRestoring() && !session.handover.isTaken) break;
    try {
      await session.prepare();
    } catch {
      session.loseTrack();
      if (session.module.isSilent()) break;
    }
    try {
      await handBack(session, asleep);
      if (asleep) break;
    } catch {
      session.loseTrack();
    }
  }
}

/** Fails waiting calls, ends a calibration, and hands the module back as it was found. */
export function close(session: Session): Promise<void> {
  return session.close(() => leave(session));
}

/** The frames that give back the owner's pace, list and stream, for when no reply can be awaited. */
export function partingFrames(session: Session): Uint8Array {
  const { output } = session.handover;
  if (!output) return new Uint8Array(0);
  const acquisition = session.ownContents("acquisition");
  const frames = [
    datagram(ALL_FRAMES.kStopContinuousMode.id, []),
    session.calls.isReserved() && datagram(ALL_FRAMES.kStopCal.id, []),
    acquisition && datagram(ALL_FRAMES.kSetAcqParams.id, session.facts.inWireOrder(acquisition)),
    datagram(ALL_FRAMES.kSetDataComponents.id, [output.ids.length, ...output.ids]),
    output.streaming && datagram(ALL_FRAMES.kStartContinuousMode.id, []),
  ];
  return Uint8Array.from(frames.flatMap((frame) => [...(frame || [])]));
}
