/**
 * What a board needs of the core's tables. The build runs this file and ships only its values, as
 * plain data. The larger tables are text, which takes a third of an object's memory.
 */
import { firCoefficients } from "../protocol/fir.js";
import { CALIBRATION_METHODS, type CalibrationMethod } from "../tables/calibration-methods.js";
import { ALL_COMPONENTS, type AnyComponent } from "../tables/components.js";
import { ALL_FRAMES, type AnyFrameName, type AnyFrameSpec } from "../tables/frames.js";
import { hasComponent, hasFrame, settingSpec } from "../tables/model-lookup.js";
import { MODELS, type ModelName } from "../tables/models.js";
import { ACQUISITION_OFFSETS, ALL_SETTINGS, FIR_PARAMETER } from "../tables/settings.js";
import type { AnySettingName, AnySettingSpec } from "../tables/settings.js";

const models = Object.keys(MODELS) as ModelName[];

function mapTable<Name extends string, Row, Value>(
  table: Readonly<Record<Name, Row>>,
  entry: (name: Name, row: Row) => [key: string | number, value: Value | undefined],
): Record<string, Value> {
  const entries = Object.entries<Row>(table).map(([name, row]) => entry(name as Name, row));
  return Object.fromEntries(
    entries.filter((pair): pair is [string, Value] => pair[1] !== undefined),
  );
}

/**
 * Each row follows its name, in JSON: `<name:[1,2]><other:[3,4]>`. It must not end in a "<", since
 * some builds of Espruino find any string that begins with a text's last characters.
 */
function asText(rows: Record<string, unknown>): string {
  return Object.entries(rows)
    .map(([name, row]) => `<${name}:${JSON.stringify(row)}>`)
    .join("");
}

// Models. A board knows one by its index.

export const MODEL_NAMES = models.join();

/** The index that stands for any model, until the module has said which it is. */
export const ANY_MODEL = models.length;

/** A set of models, with one bit for each index. `ANY_MODEL` is in every set. */
function modelsWhere(test: (model: ModelName) => unknown): number {
  return models.reduce((set, model, at) => (test(model) ? set | (1 << at) : set), 1 << ANY_MODEL);
}

/** One value for all models, or a list of them by index. */
export type PerModel<Value> = Value | Value[];

function perModel<Value>(
  valueOf: (model: ModelName) => Value | undefined,
  ofAnyModel: Value,
): PerModel<Value> {
  const values = [...models.map((model) => valueOf(model) ?? ofAnyModel), ofAnyModel];
  return values.every((value) => value === ofAnyModel) ? ofAnyModel : values;
}

/** Counted from 1. */
export const MODEL_OF_TYPE = asText(
  Object.fromEntries(
    models.flatMap((model, at) => MODELS[model].types.map((type) => [type, at + 1])),
  ),
);
export const UNKNOWN_MODEL = models.indexOf("unknown");
export const AMBIGUOUS = modelsWhere((model) => model === "unknown" || MODELS[model].ambiguous);
export const WITH_SYNC_MODE = modelsWhere((model) => hasFrame(model, "kSetSyncMode"));
export const WITH_SERIAL_NUMBER = modelsWhere((model) => hasFrame(model, "kSerialNumber"));
export const WITH_ACCEL_RESET = modelsWhere((model) => hasFrame(model, "kFactoryAccelCoeff"));
export const WITH_ACCEL_FILTER = modelsWhere((model) => MODELS[model].filterAxes.length > 1);
export const DEFERRING_STREAM_CHANGES = modelsWhere((model) => MODELS[model].defersStreamChanges);
export const POLLED_BY_FLAG_1 = modelsWhere((model) => MODELS[model].pollFlag === 1);
export const SCORE_LAYOUTS = models.map((model) => MODELS[model].scoreLayout).join();
export const CALIBRATION_TAPS = models.map((m) => MODELS[m].calibrationSettings.firTaps).join();

// Frames

const frameIds = mapTable(ALL_FRAMES, (name, { id }) => [name, id]) as Record<AnyFrameName, number>;

// prettier-ignore
export const {
  kGetModInfo, kGetModInfoResp, kSetDataComponents, kGetData, kGetDataResp, kSave, kStartCal,
  kStopCal, kPowerDown, kUserCalSampleCount, kCalScore, kStartContinuousMode, kStopContinuousMode,
  kPowerUpDone, kGetAcqParams, kGetFIRFilters, kFactoryMagCoeff, kTakeUserCalSample,
  kFactoryAccelCoeff, kSetSyncMode, kSyncRead, kGetMergeRate,
} = frameIds;

/** By the ID of a frame: that of its reply, if it has one. */
export const REPLIES: Record<number, number | undefined> = mapTable<string, AnyFrameSpec, number>(
  ALL_FRAMES,
  (_, { id, reply }) => [id, reply],
);

/** By the ID of a component: the models that have it, unless all do. */
export const COMPONENT_MODELS: Record<number, number | undefined> = mapTable(
  ALL_COMPONENTS,
  (name: AnyComponent, { id }) => {
    const has = (model: ModelName): boolean => hasComponent(model, name);
    return [id, models.every(has) ? undefined : modelsWhere(has)];
  },
);

/** Components that every model has, with which to pad a list. */
export const SPARE_IDS = (["calStatus", "distortion", "accelZ"] as const).map(
  (name) => ALL_COMPONENTS[name].id,
);

// Settings

/** How a value lies in its frames. A choice is a byte. */
export const [BOOLEAN, CHOICE, UINT32, FLOAT32, TAPS] = [0, 1, 2, 3, 4];
const FORMATS = { Boolean: BOOLEAN, UInt8: CHOICE, UInt32: UINT32, Float32: FLOAT32 };

export type SettingRow = [
  /** 0 for what is read like a setting, but is none. */
  models: number,
  format: number,
  getter: number,
  setter: number,
  /** Where the value begins in the payloads of the reply and the setter. */
  offset: number,
  /** The byte before it, which picks the setting among those that share its frames, or 0. */
  selector: number,
];
export const [MODEL_SET, FORMAT, GETTER, SETTER, OFFSET, SELECTOR] = [0, 1, 2, 3, 4, 5] as const;

/** The range of a setting's number on the wire, and what each number stands for. */
export type RangeRow = [least: PerModel<number>, most: PerModel<number>, choices?: unknown[]];

type Address = [getter: number, setter: number, offset: number, selector: number];

export const FILTER_PARAMETER = FIR_PARAMETER;

function filterAddress(axis: number): Address {
  return [frameIds.kGetFIRFilters, frameIds.kSetFIRFilters, 2, axis];
}

function addressOf(name: AnySettingName, { id, frames, selector = 0 }: AnySettingSpec): Address {
  if (id) return [frameIds.kGetConfig, frameIds.kSetConfig, 1, id];
  if (frames) return [frameIds[frames.get], frameIds[frames.set], selector ? 1 : 0, selector];
  const offset = ACQUISITION_OFFSETS[name];
  if (offset === undefined) return filterAddress(MODELS.prime.filterAxes[0]!);
  return [frameIds.kGetAcqParams, frameIds.kSetAcqParams, offset, 0];
}

function wireRange({ min, max, choices, firstIndex = 0 }: AnySettingSpec): [number, number] {
  return choices ? [firstIndex, firstIndex + choices.length - 1] : [min!, max!];
}

function settingRow(name: AnySettingName, spec: AnySettingSpec): SettingRow {
  const format = name === "firTaps" ? TAPS : FORMATS[spec.format];
  return [modelsWhere((model) => settingSpec(model, name)), format, ...addressOf(name, spec)];
}

function rangeRow(name: AnySettingName, spec: AnySettingSpec): RangeRow | undefined {
  if (name === "firTaps" || spec.format === "Boolean") return undefined;
  const limit = (end: 0 | 1): PerModel<number> =>
    perModel((model) => wireRange(settingSpec(model, name) ?? spec)[end], wireRange(spec)[end]);
  if (!spec.choices) return [limit(0), limit(1)];
  return [limit(0), limit(1), [...Array<number>(spec.firstIndex ?? 0).fill(0), ...spec.choices]];
}

const settingRows: Record<string, SettingRow> = {
  ...mapTable<AnySettingName, AnySettingSpec, SettingRow>(ALL_SETTINGS, (name, spec) => [
    name,
    settingRow(name, spec),
  ]),
  accelTaps: [0, TAPS, ...filterAddress(MODELS.prime.filterAxes[1]!)],
  serialNumber: [0, UINT32, frameIds.kSerialNumber, 0, 0, 0],
};

export const SETTING_ROWS = asText(settingRows);

export const RANGE_ROWS = asText(
  mapTable<AnySettingName, AnySettingSpec, RangeRow>(ALL_SETTINGS, (name, spec) => [
    name,
    rangeRow(name, spec),
  ]),
);

/** By the number of taps: the first half of PNI's recommended filter, which is symmetric. */
export const FILTER_ROWS = asText(
  Object.fromEntries(
    ALL_SETTINGS.firTaps.choices.map((count) => [
      count,
      firCoefficients(count).slice(0, count / 2),
    ]),
  ),
);

/** The settings that travel together. */
export const ACQUISITION = Object.keys(ACQUISITION_OFFSETS).join();

// Calibration methods

/** An ID of -1 stands for a kStartCal without one. */
export type MethodRow = [
  models: number,
  id: PerModel<number>,
  leastPoints: PerModel<number>,
  points: PerModel<number>,
];

const methodRows = mapTable(CALIBRATION_METHODS, (name: CalibrationMethod, usual) => {
  const of = (model: ModelName): { id?: number; minPoints: number; points: number } =>
    MODELS[model].methods[name] ?? usual;
  const row: MethodRow = [
    modelsWhere((model) => MODELS[model].methods[name]),
    perModel<number>((model) => of(model).id ?? -1, usual.id),
    perModel<number>((model) => of(model).minPoints, usual.minPoints),
    perModel<number>((model) => of(model).points, usual.points),
  ];
  return [name, row];
});

export const METHOD_ROWS = asText(methodRows);
