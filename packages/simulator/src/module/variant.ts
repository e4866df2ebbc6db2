import { ALL_SETTINGS, hasComponent, hasFrame, MODELS, settingSpec } from "@tcm-compass/core";
import type { AnyFrameName, AnySettingName, AnySettingSpec } from "@tcm-compass/core";
import type { ModelName, ModelSpec } from "@tcm-compass/core";
import type { Quirks } from "../switches/quirks.js";
import { ANGLES, componentName, idsOf, type ExtraComponents } from "./components.js";

/** What single modules were seen or said to do, which is no part of the table of models. */
const OBSERVED_QUIRKS: Partial<Record<ModelName, Partial<Quirks>>> = {
  seatrax: { revision: "s901" },
  trax: { revision: "P733", statusAtPowerOn: true, pollFlag: "ignored", savesStreaming: true },
  trax2: { revision: "M034", statusAtPowerOn: true, firstCount: 0 },
  "targetpoint-tcm": { statusAtPowerOn: true, firstCount: 0 },
  targetpoint3: { statusAtPowerOn: true, firstCount: 0 },
  prime: { revision: "0109" },
};

/** The quirks whose likeliest reading depends on the model. */
export function quirksOf(model: ModelName): Partial<Quirks> {
  const { types, savesOutput = false, defersStreamChanges = false, filterAxes } = MODELS[model];
  return {
    type: types[0] ?? "????",
    savesStreaming: savesOutput,
    defersStreamChanges,
    filters: filterAxes.length as 1 | 2,
    ...OBSERVED_QUIRKS[model],
  };
}

/** By the number of filters: the axis whose taps serve each of field x, y, z and gravity x, y, z. */
const FILTER_AXES = { 1: [1, 1, 1, 1, 1, 1], 2: [1, 1, 1, 4, 4, 4], 6: [1, 2, 3, 4, 5, 6] };
/** Stands in a list of choices for an index that means nothing. */
export const NO_CHOICE = 0;
const LOOSE_MERGE_RATE = 100;

/** What this firmware has: its model's row, with the changes that the quirks make. */
export class Variant {
  readonly row: ModelSpec;

  constructor(
    readonly model: ModelName,
    readonly quirks: Required<Quirks>,
    readonly extraComponents: ExtraComponents,
    readonly silentSettings: readonly AnySettingName[],
  ) {
    this.row = MODELS[model];
  }

  get filterAxes(): readonly number[] {
    return FILTER_AXES[this.quirks.filters];
  }

  get factoryList(): number[] {
    return [...ANGLES, ...idsOf(this.quirks.statusAtPowerOn ? ["headingStatus"] : [])];
  }

  hasFrame(name: AnyFrameName): boolean {
    return (
      hasFrame(this.model, name) || (name === "kSerialNumber" && this.quirks.answersSerialNumber)
    );
  }

  hasComponent(id: number): boolean {
    const name = componentName(id);
    if (!name) return id in this.extraComponents;
    return hasComponent(this.model, name) || this.factoryList.includes(id);
  }

  /** A setting's range, unless the firmware lacks it. */
  setting(name: AnySettingName): AnySettingSpec | undefined {
    if (this.silentSettings.includes(name)) return undefined;
    if (name === "userCalStableCheck" && this.quirks.answersStableCheck) return ALL_SETTINGS[name];
    if (name === "milOutput" && this.quirks.answersMils) return ALL_SETTINGS[name];
    const spec = settingSpec(this.model, name);
    return spec && { ...spec, ...this.#disputedRange(name, spec) };
  }

  #disputedRange(name: AnySettingName, spec: AnySettingSpec): Partial<AnySettingSpec> | false {
    const { quirks } = this;
    const choices = spec.choices ?? [];
    switch (name) {
      case "accelCoeffSet":
        return quirks.eightAccelSets && { max: ALL_SETTINGS[name].max };
      case "userCalNumPoints":
        return quirks.mostPoints !== "usual" && { max: quirks.mostPoints };
      case "mergeRate":
      case "magMergeRate":
        return quirks.looseMergeRates && { max: LOOSE_MERGE_RATE };
      case "mountingRef": {
        const sixteen = settingSpec("tcm-xb", name)!.choices!;
        return quirks.sixteenMountings && choices.length < sixteen.length && { choices: sixteen };
      }
      case "baudRate": {
        const shifted = [...choices.slice(0, -2), NO_CHOICE, ...choices.slice(-2)];
        return quirks.shiftedBaudIndexes && { choices: shifted };
      }
      default:
        return false;
    }
  }
}
