/** Released names that know only the TCM XB. Each is derived from the whole family's. */
import type { AnyMessage, Component, Message } from "@tcm-compass/core";
import type { FamilyLogRow } from "./log/cells.js";
import type { AnyNmeaSentence } from "./navigation/nmea.js";
import type { FamilyReading } from "./readings/reading.js";
import type { AnyTrafficEntry } from "./traffic/explainer/entry.js";

/** @deprecated Use `FamilyReading`. */
export type AnyReading = Pick<FamilyReading, Component | "time">;

/** @deprecated Use `FamilyLogRow`. */
export type LogRow = Pick<FamilyLogRow, Component | "time" | "north" | "declination" | "gap">;

/** @deprecated Use `AnyNmeaSentence`. */
export type NmeaSentence = Exclude<AnyNmeaSentence, "ROT">;

/** @deprecated Use `AnyTrafficEntry`. */
export type TrafficEntry<M extends AnyMessage = Message> =
  | (Omit<Extract<AnyTrafficEntry, { kind: "frame" }>, "message"> & { message: M })
  | Exclude<AnyTrafficEntry, { kind: "frame" }>;
