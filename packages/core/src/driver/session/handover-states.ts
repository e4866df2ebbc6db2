/** How much is known of the owner's output. It is learnt in this order, which the docs draw. */
export type HandoverState = Ungreeted | Unlearnt | StreamLearnt | Learnt;

export type Streaming = boolean | "assumed";

export interface Output {
  ids: readonly number[];
  streaming: boolean;
  /** Whether `streaming` was heard, is a guess, or is the user's word. */
  basis: "heard" | "assumed" | "chosen";
}

/** The search has had no answer yet. */
interface Ungreeted {
  name: "ungreeted";
  /** The baud rates at which it sent "stop" without having heard a stream. */
  ratesStoppedAt: number[];
}

/** The module has answered. */
export interface Unlearnt {
  name: "unlearnt";
  /** Whether it sent heading, pitch and roll until the search stopped it: a stream or a calibration. */
  heardAttitude: boolean;
  /** Whether it took another's place, so that the greeting stopped any stream before it was heard. */
  isOtherUnit?: boolean;
  foundIds?: readonly number[];
}

/** It is known whether the module streamed. A save of a still module needs no more. */
export interface StreamLearnt {
  name: "streamLearnt";
  foundStreaming: Streaming;
  foundIds?: readonly number[];
}

/** The list is known too, so the driver may change both. */
export interface Learnt {
  name: "learnt";
  foundStreaming: Streaming;
  foundIds: readonly number[];
  output: Output;
  /** The list at this connection's last save. */
  savedIds?: readonly number[];
  /** Whether the module has proved to take commands while it streams. */
  answersWhileStreaming?: boolean;
}

export function firstContact(): Ungreeted {
  return { name: "ungreeted", ratesStoppedAt: [] };
}
