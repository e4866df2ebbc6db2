export type * from "./deprecated.js";
export type { Source } from "./text/source.js";

export { diffSettings, type SettingChange } from "./settings/diff.js";
export { fitProfile, type FittedProfile } from "./settings/fit.js";
export { describeOutput, describeOutputSaving, parseComponents } from "./settings/output.js";
export { readProfile, writeProfile, type Profile } from "./settings/profile.js";
export { formatSetting, parseSetting, parseSettingName } from "./settings/setting-text.js";
export { unrestoredWarning } from "./settings/unrestored.js";

export { filterGuard } from "./readings/filter-guard.js";
export { gapWarning } from "./readings/gaps.js";
export { isAngle, type FamilyReading, type NorthReference } from "./readings/reading.js";
export { describeHeadingStatus, isDistorted, tapsWarning } from "./readings/trust.js";

export type { FamilyLogRow } from "./log/cells.js";
export type { LogColumns, ReadLogOptions } from "./log/columns/picker.js";
export { FIELD_UNITS, parseFieldUnit, type FieldUnit } from "./log/columns/field-titles.js";
export { readLog, type LogSummary } from "./log/reader.js";
export { readingRows, type RowFormat } from "./log/rows.js";
export { LogWriter, type LogOptions } from "./log/writer.js";

export { CAPTURE_HEADER, captureLine } from "./traffic/capture/file.js";
export { formatHex, type TrafficChunk } from "./traffic/chunk.js";
export { describeEntry, entryJson } from "./traffic/explainer/describe.js";
export type { AnyTrafficEntry } from "./traffic/explainer/entry.js";
export { TrafficExplainer } from "./traffic/explainer/explainer.js";
export { readTraffic, type TrafficOptions } from "./traffic/reader.js";
export { capturedReadings, type CapturedReading } from "./traffic/capture/readings.js";

export type { NavigationOptions } from "./navigation/heading.js";
export { nmeaSentences, type AnyNmeaSentence, type NmeaOptions } from "./navigation/nmea.js";
export { signalKDelta, type SignalKDelta } from "./navigation/signal-k.js";
export { navigationRow, type NavigationRowOptions } from "./navigation/row.js";
export { rosAdvertisements, rosPublications } from "./navigation/ros.js";
export type { RosAdvertisement, RosOptions, RosPublication } from "./navigation/ros.js";

export { readBearings } from "./swing/bearings.js";
export { checkDeviation, readDeviation, writeDeviation } from "./swing/deviation-file.js";
export type { Deviation } from "./swing/deviation-file.js";
export { readTrack } from "./swing/track/reader.js";
