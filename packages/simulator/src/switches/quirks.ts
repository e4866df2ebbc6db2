import type { SwitchLiteral, SwitchSpec } from "./spec.js";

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
  statusCoversAccel:   { default: false, help: "A calibrated accelerometer set also sets calStatus." },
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
  statusAtPowerOn:     { default: false, help: "The factory's component list ends with the heading status." },
  compassModeStatus:   { default: 0, choices: [0, 1, 3], help: "The heading status outside AHRS mode." },
  statusFromZero:      { default: false, help: "The three grades of the heading status are 0, 1 and 2." },
  invertedGyros:       { default: false, help: "The gyros are left-handed." },
  inverseQuaternion:   { default: false, help: "The quaternion turns north, east and down into the host's axes." },
  magneticQuaternion:  { default: false, help: "The quaternion leaves out the declination." },
  calibratesInAhrs:    { default: false, help: "Obey kStartCal in AHRS mode too." },
  sleepsInAhrs:        { default: false, help: "Obey kPowerDown in AHRS mode too." },
  looseMergeRates:     { default: false, help: "Take merge rates up to 100, not 20." },
  bareMergeQuery:      { default: false, help: "kGetMergeRate has no payload, and is answered with both rates." },
  mostPoints:          { default: "usual", choices: ["usual", 12, 18, 32, 50], help: "The most calibration points, in place of the model's." },
  sixteenMountings:    { default: false, help: "A TCM3 or TCM5 has 16 mountings, not 6." },
  filters:             { default: 1, choices: [1, 2, 6], help: "One filter for all, one for each sensor on axes 1 and 4, or one for each axis." },
  needsCalOption:      { default: false, help: "A TCM3 or TCM5 wants a payload of 0 in kStartCal, not none." },
  quietCalibration:    { default: false, help: "A model without hprDuringCal sends no attitude while calibrating." },
  answersMils:         { default: false, help: "A Prime, TCM3 or TCM5 has the setting for mils." },
  defersStreamChanges: { default: false, help: "A stream starts and stops only at the next waking, or at power-up after a save." },
  junkAfterFirstWrite: { default: false, help: "Send junk when the first bytes arrive after power-on." },
  deafAfterFrame:      { default: 0, max: 1000, unit: "ms", help: "How long input is missed after each frame." },
  deafAfterUnknown:    { default: 0, max: 1000, unit: "ms", help: "How long input is missed after a frame that the model lacks." },
  unsignedAbort:       { default: false, help: "An aborted Prime, TCM3 or TCM5 scores 1 and 101.01, not -1 and -101.01." },
} as const satisfies Record<string, SwitchSpec>;

// prettier-ignore
type FamilyQuirk =
  | "statusAtPowerOn" | "compassModeStatus" | "statusFromZero" | "invertedGyros"
  | "inverseQuaternion" | "magneticQuaternion" | "calibratesInAhrs" | "sleepsInAhrs"
  | "looseMergeRates" | "bareMergeQuery" | "mostPoints" | "sixteenMountings"
  | "filters" | "needsCalOption" | "quietCalibration" | "unsignedAbort" | "answersMils"
  | "defersStreamChanges" | "junkAfterFirstWrite" | "deafAfterFrame" | "deafAfterUnknown";

export type Quirks = SwitchLiteral<typeof QUIRKS, FamilyQuirk>;
