import { ALL_COMPONENTS, type ComponentSpec } from "../tables/components.js";
import { ALL_FRAMES, type AnyFrameSpec } from "../tables/frames.js";
import { hasComponent, hasFrame, settingSpec } from "../tables/model-lookup.js";
import type { MethodSpec } from "../tables/model-spec.js";
import { MODELS, type ModelName } from "../tables/models.js";
import { ALL_SETTINGS, type AnySettingSpec } from "../tables/settings.js";

/** The tables by which the codec names what is on the wire. */
export interface Vocabulary {
  frames: Readonly<Record<string, AnyFrameSpec>>;
  components: Readonly<Record<string, ComponentSpec>>;
  settings: Readonly<Record<string, AnySettingSpec>>;
  methods: Readonly<Record<string, MethodSpec>>;
}

/** A table with the rows that `rowOf` gives for the names in `table`. */
export function subset<Name extends string, Row>(
  table: Record<Name, unknown>,
  rowOf: (name: Name) => Row | false | undefined,
): Record<string, Row> {
  const rows = (Object.keys(table) as Name[]).map((name) => [name, rowOf(name)]);
  return Object.fromEntries(rows.filter(([, row]) => row));
}

/** A decoder that is given no model names only what a TCM XB has. */
export const XB_VOCABULARY: Vocabulary = {
  frames: subset(ALL_FRAMES, (name) => hasFrame("tcm-xb", name) && ALL_FRAMES[name]),
  components: subset(
    ALL_COMPONENTS,
    (name) => hasComponent("tcm-xb", name) && ALL_COMPONENTS[name],
  ),
  settings: subset(ALL_SETTINGS, (name) => settingSpec("tcm-xb", name)),
  methods: MODELS["tcm-xb"].methods,
};

/** The payload of a kCalScore whose layout is not the XB's. */
export const RAW_SCORE = { values: "RawScore" } as const;

/** In the order of their number in kCopyCoeffSet. */
export const SENSORS = ["mag", "accel"];

/** No ID has two meanings in the family, so only the calibration frames depend on which model. */
export function vocabularyOf(model: ModelName | undefined): Vocabulary {
  if (!model) return XB_VOCABULARY;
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
