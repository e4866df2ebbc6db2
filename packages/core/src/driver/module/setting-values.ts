/** Between the values that users give and get, and the bytes in registers. */
import { tcmError } from "../../protocol/errors.js";
import { firCoefficients } from "../../protocol/fir.js";
import { MODELS, type ModelName } from "../../tables/models.js";
import { ALL_SETTINGS, type AnySettingName, type AnySettingSpec } from "../../tables/settings.js";
import { floatsIn, nearlySame, viewOf, type Contents } from "./contents.js";
import { fieldOf, type FieldValues } from "./registers.js";

/** `acquisitionMode` is the bare flag at this layer, since its meaning is disputed. */
export type SettingValue = boolean | number | string | readonly number[];
export type SettingValues = { [N in AnySettingName]?: SettingValue };

export function namesIn(values: SettingValues): AnySettingName[] {
  return Object.keys(values) as AnySettingName[];
}

function encodeTaps(taps: readonly number[]): Contents {
  const contents = new Uint8Array(1 + 8 * taps.length);
  const view = viewOf(contents);
  contents[0] = taps.length;
  taps.forEach((tap, index) => view.setFloat64(1 + 8 * index, tap));
  return contents;
}

/** The count stands for PNI's recommended filter. */
function decodeTaps(contents: Contents): SettingValue {
  const count = contents[0]!;
  const listed: readonly number[] = ALL_SETTINGS.firTaps.choices;
  const recommended =
    listed.includes(count) && nearlySame(contents, encodeTaps(firCoefficients(count)), 8);
  return recommended ? count : floatsIn(contents, 8);
}

function encodeSetting(name: AnySettingName, value: SettingValue): Contents {
  if (typeof value === "object") return encodeTaps(value);
  if (name === "firTaps") return encodeTaps(firCoefficients(+value));
  const spec: AnySettingSpec = ALL_SETTINGS[name];
  const choices: readonly SettingValue[] | undefined = spec.choices;
  const number = spec.firstIndex === undefined ? +value : spec.firstIndex + choices!.indexOf(value);
  if (spec.format === "Boolean" || spec.format === "UInt8") return new Uint8Array([number]);
  const contents = new Uint8Array(4);
  if (spec.format === "Float32") viewOf(contents).setFloat32(0, number);
  else viewOf(contents).setUint32(0, number);
  return contents;
}

/** The values must have been checked. */
export function encodeSettings(values: SettingValues, model: ModelName): FieldValues {
  const fields: FieldValues = {};
  for (const name of namesIn(values)) fields[name] = encodeSetting(name, values[name]!);
  if (fields.firTaps && MODELS[model].filterAxes.length > 1) fields.accelFirTaps = fields.firTaps;
  return fields;
}

/** A setting's value, from the contents of its register. */
export function decodeSetting(name: AnySettingName, register: Contents): SettingValue {
  if (name === "firTaps") return decodeTaps(register);
  const spec: AnySettingSpec = ALL_SETTINGS[name];
  const contents = fieldOf(name, register);
  if (spec.format === "Float32") return viewOf(contents).getFloat32(0);
  if (spec.format === "UInt32") return viewOf(contents).getUint32(0);
  const byte = contents[0]!;
  if (name === "acquisitionMode") return byte;
  const value = (spec.choices ?? [false, true])[byte - (spec.firstIndex ?? 0)];
  if (value === undefined)
    throw tcmError("BAD_REPLY", `The module holds an unknown ${name} ${byte}`);
  return value;
}
