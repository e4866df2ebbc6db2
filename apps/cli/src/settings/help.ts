import { ALL_SETTINGS, MODELS, settingsOf, settingSpec } from "@tcm-compass/core";
import type { AnySettingName, AnySettingSpec, ModelName } from "@tcm-compass/core";
import type { Command } from "commander";
import type { PortOptions } from "../options/port-options.js";

function describe({ help, choices, min, max, unit, default: usual }: AnySettingSpec): string {
  const span = `From ${min} to ${max}${unit === "s" ? " s" : (unit ?? "")}`;
  const open = min === undefined ? "Either true or false" : span;
  return `${help} ${choices ? `One of ${choices.join(", ")}` : open}; default ${usual}.`;
}

function modelsWith(name: AnySettingName): string {
  const rows = Object.values(MODELS).filter(({ settings }) => settings[name]);
  return rows.map(({ label }) => label).join(", ");
}

/** The settings of the model that `--model` names. Without it, a TCM XB's and then the rest. */
export function settingsHelp({ command }: { command: Command }): string {
  const help = command.createHelp();
  const all = Object.keys(ALL_SETTINGS) as AnySettingName[];
  const width = Math.max(...all.map((name) => name.length));
  const item = (name: string, text: string): string => help.formatItem(name, width, text, help);
  const section = (model: ModelName): string[] => [
    "",
    `Settings of the ${MODELS[model].label}:`,
    ...settingsOf(model).map((name) => item(name, describe(settingSpec(model, name)!))),
  ];

  const { model } = command.optsWithGlobals<PortOptions>();
  if (model) return section(model).join("\n");
  const others = all.filter((name) => !settingSpec("tcm-xb", name));
  return [
    ...section("tcm-xb"),
    "",
    "Settings of other models:",
    ...others.map((name) => item(name, `${describe(ALL_SETTINGS[name])} On: ${modelsWith(name)}.`)),
    "",
    "Ranges differ between models. Add --model to this help to see one model's.",
  ].join("\n");
}
