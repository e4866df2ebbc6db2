import { SETTINGS, type SettingName, type Settings } from "@tcm-compass/core";
import { formatSetting, type SettingChange } from "@tcm-compass/formats";
import { table } from "../frame/text.js";

/** Up to 32 coefficients would swamp a table. `--json` and profiles have them in full. */
function brief(name: SettingName, value: Settings[SettingName]): string {
  if (typeof value !== "object") return formatSetting(name, value);
  return `${value.length} custom (${value.slice(0, 2).map((tap) => tap.toPrecision(3))},…)`;
}

/** A line for each setting, with the default beside any value that differs from it. */
export function settingsTable(settings: Partial<Settings>): string {
  const entries = Object.entries(settings) as [SettingName, Settings[SettingName]][];
  return table(
    entries.map(([name, value]) => {
      const usual = SETTINGS[name].default;
      return [name, brief(name, value), value === usual ? "" : `(default ${brief(name, usual)})`];
    }),
  );
}

export function changesTable(changes: readonly SettingChange[]): string {
  return table(
    changes.map(({ name, from, to }) => [name, brief(name, from), "->", brief(name, to)]),
  );
}
