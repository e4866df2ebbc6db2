import { tcmError } from "@tcm-compass/core";

/** What any row of `QUIRKS`, `FAULTS` or `SCENE` may hold. */
export interface SwitchSpec {
  readonly default: boolean | number | string;
  readonly choices?: readonly (number | string)[];
  /** The range of a number. `min` is 0 unless given. */
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
  readonly help: string;
}

export type SwitchValues<Table extends Record<string, SwitchSpec>> = {
  -readonly [N in keyof Table]: Table[N] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Table[N]["default"] extends boolean
      ? boolean
      : Table[N]["default"] extends number
        ? number
        : string;
};

/** Behaviour that PNI's manuals dispute or leave open. Each default is the likeliest reading. */
// prettier-ignore
export const QUIRKS = {
  pollFlag:            { default: 1, choices: [1, 0, "ignored"], help: "The value of the acquisition flag that means polled." },
  pollsInContinuous:   { default: false, help: "Answer kGetData in continuous mode too." },
  deafWhileStreaming:  { default: false, help: "Ignore all but kStopContinuousMode while streaming." },
  delaysPolledSamples: { default: false, help: "Apply the acquire delay outside a stream too." },
  sampleRate:          { default: 30, min: 25, max: 32, unit: "Hz", help: "How fast the sensors are sampled." },
  plainFloat64:        { default: false, help: "Little-endian filter taps are HGFE DCBA, not DCBA HGFE." },
  type:                { default: "TCM6", help: "The four characters of the module's type." },
  revision:            { default: "1208", help: "The four characters of the firmware's revision." },
  reversedIds:         { default: false, help: "Little-endian mode reverses type and revision." },
  wakeDelay:           { default: 0.7, max: 1000, unit: "ms", help: "How long waking takes, from the start of the wake-up byte." },
  junkOnWake:          { default: false, help: "Send a junk byte on every wake." },
  swallowsFirstCommand:{ default: false, help: "Ignore the first command after a sleep." },
  silentPowerDown:     { default: false, help: "Sleep without sending kPowerDownDone." },
  announcesColdStart:  { default: false, help: "Send kPowerUpDone at power-on." },
  announcesSyncWake:   { default: false, help: "Send kPowerUpDone on each wake in sync mode." },
  announcesWhenAwake:  { default: false, help: "Answer FFh with kPowerUpDone even when awake." },
  sleepIsPowerCycle:   { default: false, help: "Sleep loses unsaved settings and applies a saved baud rate." },
  syncAwakeTime:       { default: 500, min: 10, max: 60_000, unit: "ms", help: "How long a module in sync mode listens after a byte." },
  syncReply:           { default: "angles", choices: ["angles", "components"], help: "What a sync read carries." },
  syncTakesCommands:   { default: false, help: "Obey every command in sync mode, once woken." },
  savesStreaming:      { default: false, help: "kSave stores the component list and a running stream." },
  savesSyncMode:       { default: false, help: "kSave stores sync mode." },
  forgetsTaps:         { default: false, help: "kSave leaves out the filter." },
  firstCount:          { default: 1, choices: [1, 0], help: "1: the first point is taken unprompted. 0: kStartCal is answered by a count of 0." },
  omitsFinalCount:     { default: false, help: "Send the score with no count for the last point." },
  afterStopCal:        { default: "aborted", choices: ["aborted", "nothing", "score"], help: "What follows kStopCal. With score, a run with enough points is solved and applied." },
  answersIdleStopCal:  { default: false, help: "Send an aborted score for a kStopCal outside a calibration." },
  refusedSample:       { default: "pending", choices: ["pending", "dropped"], help: "The fate of a manual request made before the module has moved and is still." },
  calibrationResetsList: { default: false, help: "A calibration leaves the component list at heading, pitch, roll." },
  deafWhileCalibrating:{ default: false, help: "Ignore all but kStopCal and kTakeUserCalSample while calibrating." },
  calibrationRate:     { default: 10, min: 1, max: 30, unit: "Hz", help: "How often a calibration sends attitude and looks for a point." },
  scoreTime:           { default: 1500, max: 3_600_000, unit: "ms", help: "How long a calibration takes to compute." },
  floatCalOption:      { default: false, help: "kStartCal's method is a Float32, not a UInt32." },
  declinationInMils:   { default: false, help: "In mil mode the declination is in mils on the wire." },
  answersSerialNumber: { default: false, help: "Answer frame 52 with a serial number." },
  answersStableCheck:  { default: false, help: "Have setting 11, the Prime's stability check." },
  eightAccelSets:      { default: false, help: "Have eight accelerometer sets, as the TRAX does." },
  shiftedBaudIndexes:  { default: false, help: "57600 and 115200 baud have the indexes 14 and 15." },
  anticlockwiseMountings: { default: false, help: "The 90° and 270° mountings turn the other way." },
  vectorsInBoardAxes:  { default: false, help: "Field and acceleration ignore the mounting setting." },
  invertedGravity:     { default: false, help: "A level module reports -1 g on Z." },
  stallsOnFalseLength: { default: false, help: "Trust any length, and drop all input after waiting 0.5 s for the rest." },
} as const satisfies Record<string, SwitchSpec>;

/** What can go wrong. A chance is per frame from the module, or per write by the host. */
// prettier-ignore
export const FAULTS = {
  flippedBits:   { default: 0, max: 1, help: "The chance of a flipped bit, in either direction." },
  junk:          { default: 0, max: 1, help: "The chance of up to 8 junk bytes first, in either direction." },
  truncation:    { default: 0, max: 1, help: "The chance that the end is cut off, in either direction." },
  lostCommands:  { default: 0, max: 1, help: "The chance that a write never reaches the module." },
  lostReplies:   { default: 0, max: 1, help: "The chance that a frame never reaches the host." },
  lateReplies:   { default: 0, max: 1, help: "The chance that a frame is late. Later ones queue behind it." },
  lateBy:        { default: 500, max: 3_600_000, unit: "ms", help: "How late a late frame is." },
  instantReplies:{ default: false, help: "Bytes take no time, so a reply can arrive before write() returns." },
  chunkSize:     { default: 0, max: 4096, unit: "bytes", help: "Deliver at most this many bytes at once. 0 for no limit." },
  reusedBuffer:  { default: false, help: "Deliver views into one buffer, which is then overwritten." },
  failedSave:    { default: false, help: "kSave stores nothing and reports an error." },
  brownOutEvery: { default: 0, max: 604_800_000, unit: "ms", help: "Lose power for a moment this often. 0 for never." },
} as const satisfies Record<string, SwitchSpec>;

export type Quirks = SwitchValues<typeof QUIRKS>;
export type Faults = SwitchValues<typeof FAULTS>;

/** What `spec` allows, in words, unless it allows `value`. */
function unmet(spec: SwitchSpec, value: unknown): string | false {
  const { choices, min = 0, max } = spec;
  if (choices) return !choices.includes(value as string) && `one of ${choices.join(", ")}`;
  if (typeof spec.default === "boolean") return typeof value !== "boolean" && "true or false";
  if (max !== undefined) {
    const fits = typeof value === "number" && value >= min && value <= max;
    return !fits && `a number from ${min} to ${max}`;
  }
  return !(typeof value === "string" && /^[^\u0100-\uffff]{4}$/.test(value)) && "4 characters";
}

export function checkSwitch(name: string, spec: SwitchSpec, value: unknown): void {
  const wanted = unmet(spec, value);
  if (!wanted) return;
  const shown = typeof value === "number" ? value : JSON.stringify(value);
  throw tcmError("INVALID_VALUE", `${name} must be ${wanted}, not ${shown}`);
}

/** Gives a value for every row of `table`. Throws `INVALID_VALUE` if a change does not fit. */
export function withDefaults<Table extends Record<string, SwitchSpec>>(
  table: Table,
  changes: Partial<SwitchValues<Table>> = {},
): SwitchValues<Table> {
  const names = Object.keys(table);
  const values = Object.fromEntries(names.map((name) => [name, table[name]!.default]));
  for (const [name, value] of Object.entries(changes)) {
    checkSwitch("A switch", { default: "", choices: names, help: "" }, name);
    if (value === undefined) continue;
    checkSwitch(name, table[name]!, value);
    values[name] = value;
  }
  return values as SwitchValues<Table>;
}
