/** What the explainer says of each part of the traffic. */
import type { AnyMessage, ModelName, ScoreReport, Traffic } from "@tcm-compass/core";

export type Damage = "bad CRC" | "cut short" | "stray bytes";

export interface Stretch {
  /** Counted from the first byte, in each direction by itself. */
  offset: number;
  length: number;
  /** All of a frame, or the first 32 bytes of a damaged stretch. */
  bytes: Uint8Array;
}

/** What a frame means, given all that went before it. */
export interface Meaning {
  /** The angles of a reading are in degrees, if the traffic has shown that they were mils. */
  message: AnyMessage;
  bigEndian: boolean;
  /** From a setting in the traffic, from the look of the numbers, or with nothing to go by. */
  byteOrder: "followed" | "inferred" | "assumed";
  /** The model, once it is given or the traffic has named it. */
  model?: ModelName;
  /** What the bare values of a kCalScore mean on that model. */
  scoreReport?: ScoreReport;
  /** The module sent this reading in mils. */
  sentInMils?: true;
  /** Why the values should not be trusted. */
  doubt?: string;
}

interface Place extends Stretch {
  time?: number;
  direction?: Traffic["direction"];
}

/** A frame, a stretch that is part of no frame, or the byte that wakes a module. */
export type AnyTrafficEntry = Place &
  (({ kind: "frame" } & Meaning) | { kind: "damage"; cause: Damage } | { kind: "wake-up" });
