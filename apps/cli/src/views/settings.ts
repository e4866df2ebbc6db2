import { settingSpec } from "@tcm-compass/core";
import type { AnySettingName, AnySettings, ModelName, ModuleOutput } from "@tcm-compass/core";
import { formatSetting, type SettingChange } from "@tcm-compass/formats";
import { table } from "../terminal/text.js";

export type Change =
  SettingChange<AnySettings> | { name: "output"; from: ModuleOutput; to: ModuleOutput };

type Value = AnySettings[AnySettingName];

/** Up to 32 coefficients would swamp a table. `--json` and profiles have them in full. */
function brief(name: AnySettingName, value: Value): string {
  if (typeof value !== "object") return formatSetting(name, value);
  return `${value.length} custom (${value.slice(0, 2).map((tap) => tap.toPrecision(3))},…)`;
}

/** A line for each setting, with the model's default beside any value that differs from it. */
export function settingsTable(settings: Partial<AnySettings>, model: ModelName): string {
  const entries = Object.entries(settings) as [AnySettingName, Value][];
  return table(
    entries.map(([name, value]) => {
      const usual = settingSpec(model, name)!.default as Value;
      return [name, brief(name, value), value === usual ? "" : `(default ${brief(name, usual)})`];
    }),
  );
}

/** In the form that `--components` and a profile take. */
export function outputRows({ components, streaming }: ModuleOutput): string[][] {
  return [
    ["components", components.join()],
    ["streaming", String(streaming)],
  ];
}

function rowsOf(change: Change): string[][] {
  if (change.name === "output") {
    const after = outputRows(change.to);
    const rows = outputRows(change.from).map((row, at) => [...row, "->", after[at]![1]!]);
    return rows.filter(([, from, , to]) => from !== to);
  }
  const { name, from, to } = change;
  return [[name, brief(name, from), "->", brief(name, to)]];
}

export function changesTable(changes: readonly Change[]): string {
  return table(changes.flatMap(rowsOf));
}
