import { tcmError, unsupported } from "@tcm-compass/core";
import type { AnySettingName, AnySettings, Clock } from "@tcm-compass/core";
import { earthField, toRadians } from "@tcm-compass/magnetics";
import type { Attitude, Matrix, Place, Vector } from "@tcm-compass/magnetics";
import type { ExtraComponents } from "./module/components.js";
import type { AnyMemory, Output, State } from "./module/memory.js";
import type { Variant } from "./module/variant.js";
import type { Faults } from "./switches/faults.js";
import type { Quirks } from "./switches/quirks.js";
import { ANY_SCENE, type AnyScene } from "./switches/scene.js";
import { checkNumber, withDefaults } from "./switches/spec.js";
import { normalise } from "./world/motion.js";
import type { Pattern } from "./world/operator.js";

/** The Earth's field where the module is: µT in all, and degrees. */
export interface LocalField {
  strength: number;
  dip: number;
  declination: number;
}

/** The module and its surroundings. Beside these, each row of `ANY_SCENE` is an option. */
export interface Setup extends Partial<Omit<AnyScene, "hardIron" | "softIron">> {
  /** Default: real time. */
  clock?: Clock;
  /** Settings that an earlier owner saved, and ones that they changed without saving. */
  saved?: Partial<AnySettings>;
  unsaved?: Partial<AnySettings>;
  /** The same for the component list and the stream. `savedOutput` implies `savesStreaming`. */
  savedOutput?: Output;
  unsavedOutput?: Output;
  /** Components that the firmware has and no manual names: each ID, with the bytes in its value. */
  extraComponents?: ExtraComponents;
  /** Settings that the firmware lacks. It answers neither a read nor a write of these. */
  silentSettings?: readonly AnySettingName[];
  /** Non-volatile memory from an earlier simulator. `saved` is laid over it. */
  memory?: AnyMemory;
  quirks?: Partial<Quirks>;
  faults?: Partial<Faults>;
  /** The host's attitude, with the heading from magnetic north. Default: level, facing north. */
  pose?: Partial<Attitude>;
  /** Gives the Earth's field by WMM2025, as of 2026. Default: Santa Rosa, California. */
  place?: Place;
  /** Replaces parts of the field of `place`. */
  field?: Partial<LocalField>;
  /** A size, whose direction the seed decides, or the exact value in the host's axes. */
  hardIron?: number | Vector;
  softIron?: number | Matrix;
  /** The poses that the operator walks. Default: the recommended ones. */
  pattern?: Pattern;
}

/** The options that are no row of `ANY_SCENE`. */
// prettier-ignore
const OTHER_OPTIONS: Record<Exclude<keyof Setup, keyof AnyScene> | "onSave", true> = {
  clock: true, saved: true, unsaved: true, memory: true, onSave: true, quirks: true, faults: true,
  pose: true, place: true, field: true, pattern: true, savedOutput: true, unsavedOutput: true,
  extraComponents: true, silentSettings: true,
};

const SANTA_ROSA: Place = { latitude: 38.44, longitude: -122.71 };
/** A fixed date keeps a seeded run the same in every year. */
const FIELD_DATE = Date.UTC(2026, 0, 1);

export function checkVector(name: string, value: unknown): void {
  if (Array.isArray(value) && value.length === 3 && value.every(Number.isFinite)) return;
  throw tcmError("INVALID_VALUE", `${name} must be three numbers, not ${JSON.stringify(value)}`);
}

function checkMatrix(name: string, value: Matrix): void {
  for (const row of [0, 1, 2] as const) checkVector(`Row ${row + 1} of ${name}`, value?.[row]);
}

export function changePose(pose: Attitude, changes: Partial<Attitude> = {}): Attitude {
  const { heading = pose.heading, pitch = pose.pitch, roll = pose.roll } = changes;
  const changed = { heading, pitch, roll };
  for (const [name, angle] of Object.entries(changed)) checkNumber(name, angle, -1e9, 1e9);
  return normalise(changed);
}

export function localField({ place = SANTA_ROSA, field = {} }: Setup): LocalField {
  const model = earthField(place, new Date(FIELD_DATE));
  const { strength = model.strength, dip = model.dip, declination = model.declination } = field;
  checkNumber("The field's strength", strength, 0, 1000);
  checkNumber("The field's dip", dip, -90, 90);
  checkNumber("The field's declination", declination, -180, 180);
  return { strength, dip, declination };
}

/** Towards magnetic north, east and down. */
export function fieldVector({ strength, dip }: LocalField): Vector {
  return [strength * Math.cos(toRadians(dip)), 0, strength * Math.sin(toRadians(dip))];
}

export function sceneOf(options: Setup, variant: Variant, ram: State): AnyScene {
  const { hardIron, softIron, mounting, start } = options;
  if (start === "sync" && !variant.hasFrame("kSetSyncMode"))
    throw unsupported(variant.model, "sync mode");
  if (typeof hardIron === "object") checkVector("hardIron", hardIron);
  if (typeof softIron === "object") checkMatrix("softIron", softIron);
  const rows = Object.entries(options).filter(([name]) => !(name in OTHER_OPTIONS));
  return withDefaults(ANY_SCENE, {
    ...Object.fromEntries(rows),
    hardIron: typeof hardIron === "object" ? undefined : hardIron,
    softIron: typeof softIron === "object" ? undefined : softIron,
    model: variant.model,
    mounting: mounting ?? ram.settings.mountingRef,
  });
}
