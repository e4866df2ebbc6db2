import { CALIBRATION_METHODS } from "../tables/calibration-methods.js";
import { COMPONENTS } from "../tables/components.js";
import { ALL_COMPONENTS, type ComponentSpec } from "../tables/family-components.js";
import { ALL_FRAMES, type AnyFrameSpec } from "../tables/family-frames.js";
import { ALL_SETTINGS, type AnySettingSpec } from "../tables/family-settings.js";
import { FRAMES } from "../tables/frames.js";
import type { MethodSpec } from "../tables/model-spec.js";
import { MODELS, type ModelName } from "../tables/models.js";
import { SETTINGS } from "../tables/settings.js";

/** The tables by which the codec names what is on the wire. */
export interface Vocabulary {
  frames: Readonly<Record<string, AnyFrameSpec>>;
  components: Readonly<Record<string, ComponentSpec>>;
  settings: Readonly<Record<string, AnySettingSpec>>;
  methods: Readonly<Record<string, MethodSpec>>;
}

/** What the type `Message` promises. */
const XB_ONLY: Vocabulary = {
  frames: FRAMES,
  components: COMPONENTS,
  settings: SETTINGS,
  methods: CALIBRATION_METHODS,
};

/** The payload of a kCalScore whose layout is not the XB's. */
export const RAW_SCORE = { values: "RawScore" } as const;

/** In the order of their number in kCopyCoeffSet. */
export const SENSORS = ["mag", "accel"];

/** No ID has two meanings in the family, so only the calibration frames depend on which model. */
export function vocabularyOf(model: ModelName | undefined): Vocabulary {
  if (!model) return XB_ONLY;
  const { methods } = MODELS[model];
  return { frames: ALL_FRAMES, components: ALL_COMPONENTS, settings: ALL_SETTINGS, methods };
}

/** The name of the first row that matches. */
export function nameWhere<Row>(
  table: Readonly<Record<string, Row>>,
  matches: (row: Row) => boolean,
): string | undefined {
  for (const name in table) if (matches(table[name]!)) return name;
}
