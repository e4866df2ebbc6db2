export type { Source } from "./text/source.js";

export { diffSettings, type SettingChange } from "./settings/diff.js";
export { readProfile, writeProfile, type Profile } from "./settings/profile.js";
export { formatSetting, parseSetting, parseSettingName } from "./settings/setting-text.js";

export type { LogRow } from "./log/cells.js";
export { readLog, type LogSummary } from "./log/reader.js";
export { readingRows, type AnyReading, type RowFormat } from "./log/rows.js";
export { LogWriter, type LogOptions, type NorthReference } from "./log/writer.js";
