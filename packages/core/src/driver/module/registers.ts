/** Where settings live. A register is what one exchange reads or writes: mostly one setting. */
import { ALL_FRAMES, type AnyFrameSpec } from "../../tables/frames.js";
import { MODELS, type ModelName } from "../../tables/models.js";
import { ACQUISITION_OFFSETS, ALL_SETTINGS, FIR_PARAMETER } from "../../tables/settings.js";
import type { AnySettingName, AnySettingSpec } from "../../tables/settings.js";
import type { Contents } from "./contents.js";

/** Some models filter the accelerometer apart. It has no setting of its own. */
export type Field = AnySettingName | "accelFirTaps";

/** The four acquisition parameters travel together. */
export type Register = Field | "acquisition";

/** The contents that fields are to have. */
export type FieldValues = { [F in Field]?: Contents };

/** How a register is read and written. */
export interface Address {
  getter: AnyFrameSpec;
  setter: AnyFrameSpec;
  /** The bytes that pick it. They begin the payloads of getter, reply and setter. */
  selector: number[];
}

const ACQUISITION_BYTES = 10;

export function fieldsIn(values: FieldValues): Field[] {
  return Object.keys(values) as Field[];
}

export function registerOf(field: Field): Register {
  return field in ACQUISITION_OFFSETS ? "acquisition" : field;
}

export function isFilter(register: Register): register is "firTaps" | "accelFirTaps" {
  return register === "firTaps" || register === "accelFirTaps";
}

export function floatSizeOf(register: Register): number {
  return isFilter(register) ? 8 : 4;
}

function sizeOf(name: AnySettingName): number {
  const format = ALL_SETTINGS[name].format;
  return format === "Float32" || format === "UInt32" ? 4 : 1;
}

/** Whether contents have the length that the register calls for. */
export function fits(register: Register, contents: Contents): boolean {
  if (register === "acquisition") return contents.length === ACQUISITION_BYTES;
  return contents.length === (isFilter(register) ? 1 + 8 * contents[0]! : sizeOf(register));
}

export function addressOf(register: Register, model: ModelName): Address {
  if (register === "acquisition") {
    return { getter: ALL_FRAMES.kGetAcqParams, setter: ALL_FRAMES.kSetAcqParams, selector: [] };
  }
  if (isFilter(register)) {
    const axis = MODELS[model].filterAxes[register === "firTaps" ? 0 : 1]!;
    const selector = [FIR_PARAMETER, axis];
    return { getter: ALL_FRAMES.kGetFIRFilters, setter: ALL_FRAMES.kSetFIRFilters, selector };
  }
  const spec: AnySettingSpec = ALL_SETTINGS[register];
  if (!spec.frames) {
    return { getter: ALL_FRAMES.kGetConfig, setter: ALL_FRAMES.kSetConfig, selector: [spec.id!] };
  }
  const selector = spec.selector ? [spec.selector] : [];
  return { getter: ALL_FRAMES[spec.frames.get], setter: ALL_FRAMES[spec.frames.set], selector };
}

/** One setting's part of its register's contents. */
export function fieldOf(name: AnySettingName, contents: Contents): Contents {
  const offset = ACQUISITION_OFFSETS[name];
  return offset === undefined ? contents : contents.subarray(offset, offset + sizeOf(name));
}

/** A register's contents, with those of `values` that belong to it put in. */
export function withValues(register: Register, contents: Contents, values: FieldValues): Contents {
  if (register !== "acquisition") return values[register] ?? contents;
  const changed = new Uint8Array(contents);
  for (const [field, offset] of Object.entries(ACQUISITION_OFFSETS)) {
    changed.set(values[field as Field] ?? [], offset);
  }
  return changed;
}
