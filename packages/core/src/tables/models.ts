import { CALIBRATION_METHODS } from "./calibration-methods.js";
import type { AnyComponent } from "./components.js";
import type { ModelSpec } from "./model-spec.js";
import { ALL_SETTINGS, BAUD_RATES } from "./settings.js";

export type ModelName =
  | "tcm-xb"
  | "seatrax"
  | "trax"
  | "trax2"
  | "targetpoint-tcm"
  | "targetpoint3"
  | "prime"
  | "tcm3"
  | "tcm5"
  | "unknown";

/** What a group of models shares. */
type Traits = Omit<ModelSpec, "label" | "types" | "evidence">;

const XB_COMPONENTS: readonly AnyComponent[] = [
  "heading",
  "pitch",
  "roll",
  "temperature",
  "distortion",
  "calStatus",
  "accelX",
  "accelY",
  "accelZ",
  "magX",
  "magY",
  "magZ",
];
const XB_MOUNTINGS = ALL_SETTINGS.mountingRef.choices.slice(0, 16);

const COMMON_SETTINGS: ModelSpec["settings"] = {
  declination: {},
  trueNorth: {},
  bigEndian: {},
  mountingRef: {},
  userCalNumPoints: {},
  userCalAutoSampling: {},
  baudRate: {},
  firTaps: {},
  acquisitionMode: {},
  flushFilter: {},
  sampleDelay: {},
};

/** What came after the Prime, TCM3 and TCM5. */
const LATER_SETTINGS: ModelSpec["settings"] = {
  ...COMMON_SETTINGS,
  mountingRef: { choices: XB_MOUNTINGS },
  milOutput: {},
  hprDuringCal: {},
  magCoeffSet: {},
  accelCoeffSet: {},
};

const XB: Traits = {
  extraFrames: [
    "kFactoryAccelCoeff",
    "kFactoryAccelCoeffDone",
    "kSetSyncMode",
    "kSetSyncModeResp",
    "kSyncRead",
  ],
  components: XB_COMPONENTS,
  settings: {
    ...LATER_SETTINGS,
    userCalNumPoints: { max: 32 },
    accelCoeffSet: { max: 2 },
    acquireDelay: {},
  },
  filterAxes: [1],
  methods: CALIBRATION_METHODS,
  maxPoints: 32,
  calibrationSettings: { firTaps: 32 },
  poses: "three-circles",
  tiltRange: 45,
};

const TARGETPOINT3: Traits = {
  extraFrames: [
    "kFactoryAccelCoeff",
    "kFactoryAccelCoeffDone",
    "kCopyCoeffSet",
    "kCopyCoeffSetDone",
    "kSerialNumber",
    "kSerialNumberResp",
  ],
  components: [...XB_COMPONENTS, "headingError"],
  // The acquire delay is reserved on these. The manuals give 12, 18 and 32 as the most points.
  settings: {
    ...LATER_SETTINGS,
    userCalNumPoints: { max: 18 },
    baudRate: { choices: BAUD_RATES.slice(4), firstIndex: 4 },
  },
  filterAxes: [1],
  pollFlag: 1,
  methods: CALIBRATION_METHODS,
  maxPoints: 18,
  calibrationSettings: { firTaps: 0 },
  poses: "two-circles",
  tiltRange: 30,
  scoreLayout: "xb",
};

const AHRS_FRAMES = [
  "kSetFunctionalMode",
  "kGetFunctionalMode",
  "kGetFunctionalModeResp",
  "kSetResetRef",
  "kSetMagTruthMethod",
  "kGetMagTruthMethod",
  "kGetMagTruthMethodResp",
] as const;

const TRAX: Traits = {
  ...TARGETPOINT3,
  extraFrames: ["kFactoryAccelCoeff", "kFactoryAccelCoeffDone", ...AHRS_FRAMES],
  components: [...XB_COMPONENTS, "gyroX", "gyroY", "gyroZ", "quaternion", "headingStatus"],
  settings: { ...TARGETPOINT3.settings, functionalMode: {}, magTruthMethod: {} },
  calibrationSettings: { functionalMode: "compass", firTaps: 0 },
  poses: "three-circles",
  tiltRange: 45,
};

const TRAX2: Traits = {
  ...TRAX,
  extraFrames: [
    ...TARGETPOINT3.extraFrames,
    ...AHRS_FRAMES,
    "kSetDistortMode",
    "kGetDistortMode",
    "kGetDistortModeResp",
    "kSetMergeRate",
    "kGetMergeRate",
    "kGetMergeRateResp",
  ],
  settings: { ...TRAX.settings, distortionMode: {}, mergeRate: {}, magMergeRate: {} },
  // PNI's poses for it reach only 30°, although its text on scores still asks for 45°.
  poses: "two-circles",
  tiltRange: 30,
};

const TCM5: Traits = {
  extraFrames: [],
  components: XB_COMPONENTS,
  settings: {
    ...COMMON_SETTINGS,
    mountingRef: { choices: XB_MOUNTINGS.slice(0, 6) },
    userCalNumPoints: { min: 12 },
    acquireDelay: {},
    userCalStableCheck: {},
  },
  filterAxes: [1, 4],
  pollFlag: 1,
  fieldRange: 80,
  methods: { "full-range": { minPoints: 12, points: 12 } },
  maxPoints: 50,
  // No source names a filter for these, so each takes its default.
  calibrationSettings: { firTaps: 32 },
  poses: "three-circles",
  scoreLayout: "tcm5",
};

const PRIME: Traits = {
  ...TCM5,
  extraFrames: ["kFactoryAccelCoeff", "kFactoryAccelCoeffDone"],
  components: XB_COMPONENTS.filter((name) => name !== "temperature"),
  settings: {
    ...TCM5.settings,
    mountingRef: {},
    userCalNumPoints: { min: 12, max: 32 },
    firTaps: { default: 8 },
  },
  fieldRange: 100,
  methods: {
    "full-range": { id: 0, minPoints: 12, points: 12 },
    accel: CALIBRATION_METHODS.accel,
    "mag-accel": CALIBRATION_METHODS["mag-accel"],
  },
  maxPoints: 32,
  calibrationSettings: { firTaps: 8 },
  scoreLayout: "prime",
  scoreLimits: {
    magStdDev: 0.1,
    xCoverage: 85,
    yCoverage: 85,
    zCoverage: 50,
    accelStdDev: 2,
    accelXCoverage: 95,
    accelYCoverage: 95,
    accelZCoverage: 90,
  },
};

/** The modules that speak PNI's binary protocol. Nothing else may test a type string. */
// prettier-ignore
export const MODELS: Readonly<Record<ModelName, ModelSpec>> = {
  "tcm-xb":          { ...XB,           label: "TCM XB",          types: ["TCM6"], fieldRange: 125, scoreLayout: "xb", evidence: "Its manual, and public drivers" },
  "seatrax":         { ...XB,           label: "SeaTRAX",         types: ["TCTA"], scoreLayout: "xb", evidence: "Pages of its manual, which prints the type with a wrong CRC" },
  "trax":            { ...TRAX,         label: "TRAX",            types: ["TRAX"], ambiguous: true, fieldRange: 125, evidence: "Pages of its manual, four public drivers and one captured reading" },
  "trax2":           { ...TRAX2,        label: "TRAX2",           types: ["TRX2"], savesOutput: true, fieldRange: 125, evidence: "Its whole manual, PNI's driver and captured datagrams" },
  "targetpoint-tcm": { ...TRAX2,        label: "TargetPoint TCM", types: [], evidence: "One public driver; otherwise taken to be a TRAX2" },
  "targetpoint3":    { ...TARGETPOINT3, label: "TargetPoint3",    types: [], savesOutput: true, defersStreamChanges: true, fieldRange: 150, evidence: "PNI's driver alone" },
  "prime":           { ...PRIME,        label: "Prime",           types: ["PRME"], evidence: "Pages of its manual, one public driver and captured datagrams" },
  "tcm3":            { ...TCM5,         label: "TCM3",            types: ["TCM3"], evidence: "Pages of its manual and one driver's header; the type is a guess" },
  "tcm5":            { ...TCM5,         label: "TCM5",            types: ["TCM5"], ambiguous: true, evidence: "Pages of its manual and one driver's header" },
  "unknown":         { ...XB,           label: "unknown model",   types: [], evidence: "None: it is treated as a TCM XB whose scores cannot be read" },
};
