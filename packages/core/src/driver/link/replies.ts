/** What the link needs to know of frames: how replies are told apart, and how long they can be. */
import { ALL_FRAMES, type AnyFrameName } from "../../tables/frames.js";
import { ALL_SETTINGS } from "../../tables/settings.js";

/** A frame to send, and the ID of the one that answers it. A row of `ALL_FRAMES` may be one. */
export interface Question {
  readonly id: number;
  readonly reply: number;
  readonly payload?: ArrayLike<number>;
  /** The ID of the setting that the reply must name, if the payload does not begin with it. */
  readonly about?: number;
}

export const READING = ALL_FRAMES.kGetDataResp.id;

/** The datagrams with 32 taps, and with every component of a TRAX. */
const LONGEST_FILTER = 264;
const LONGEST_READING = 96;

export function frameName(id: number): string {
  const names = Object.keys(ALL_FRAMES) as AnyFrameName[];
  return names.find((name) => ALL_FRAMES[name].id === id) ?? `frame ${id}`;
}

export function longestReply(id: number): number {
  return id === ALL_FRAMES.kGetFIRFiltersResp.id ? LONGEST_FILTER : LONGEST_READING;
}

/** The same for replies that could be taken for each other. Some begin by naming their setting. */
export function replyKind(id: number, firstByte?: number): number {
  const namesSetting =
    id === ALL_FRAMES.kGetConfigResp.id || id === ALL_FRAMES.kGetMergeRateResp.id;
  return namesSetting ? 256 * id + (firstByte ?? 0) : id;
}

export function kindAskedBy(question: Question): number {
  return replyKind(question.reply, question.about ?? question.payload?.[0]);
}

export function configQuestion(settingId: number): Question {
  const frame = ALL_FRAMES.kGetConfig;
  return { id: frame.id, reply: frame.reply, payload: [settingId] };
}

/** A harmless question whose reply is not `owed`, or else has been owed for longest. */
export function fenceFor(owed: readonly number[]): Question {
  // Every firmware answers the first two, and every model's manual has the rest.
  let best = configQuestion(ALL_SETTINGS.bigEndian.id);
  const placeOf = (question: Question): number => owed.indexOf(kindAskedBy(question));
  if (placeOf(best) < 0) return best;
  const settingIds = [
    ALL_SETTINGS.trueNorth.id,
    ALL_SETTINGS.mountingRef.id,
    ALL_SETTINGS.userCalAutoSampling.id,
    ALL_SETTINGS.userCalNumPoints.id,
    ALL_SETTINGS.baudRate.id,
    ALL_SETTINGS.declination.id,
  ];
  if (placeOf(ALL_FRAMES.kGetModInfo) < placeOf(best)) best = ALL_FRAMES.kGetModInfo;
  for (const id of settingIds) {
    if (placeOf(configQuestion(id)) < placeOf(best)) best = configQuestion(id);
  }
  return best;
}
