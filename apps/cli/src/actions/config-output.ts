import { hasComponent, MODELS, unsupported } from "@tcm-compass/core";
import type { Compass, ModuleOutput } from "@tcm-compass/core";
import { describeOutputSaving, parseComponents } from "@tcm-compass/formats";
import { withCompass } from "../connection/with-compass.js";
import { usageError } from "../process/failure.js";
import { changeSettings, type ChangeOptions, type Wanted } from "../settings/change.js";
import { keepSupported } from "../settings/supported.js";
import { note, print, printJson } from "../terminal/output.js";
import { table } from "../terminal/text.js";
import { outputRows } from "../views/settings.js";

interface OutputOptions extends ChangeOptions {
  components?: string;
  stream?: boolean;
  json?: boolean;
}

type List = ModuleOutput["components"];

function show(options: OutputOptions): Promise<void> {
  return withCompass(options, async (compass) => {
    const found = await compass.output();
    if (options.json) return printJson(found);
    print(table(outputRows(found)));
    note(describeOutputSaving(compass.info.model));
  });
}

/** Refuses what the model lacks before the mode is changed. */
async function plan(compass: Compass, list?: List | "all", streaming?: boolean): Promise<Wanted> {
  const { model } = compass.info;
  const found = await compass.output();
  const components = list === "all" ? MODELS[model].components : (list ?? found.components);
  for (const item of components) {
    const isNew = typeof item === "string" && !found.components.includes(item);
    if (isNew && !hasComponent(model, item)) throw unsupported(model, item);
  }
  const mode = { acquisitionMode: streaming ? "continuous" : "poll" } as const;
  const settings = streaming === undefined ? {} : await keepSupported(compass, mode);
  // `streaming` is passed on only if the user gave it, since the stream as found may be a guess.
  return { settings, output: { components, streaming } };
}

export async function output(options: OutputOptions): Promise<void> {
  const { components: text, stream, save, json } = options;
  if (text === undefined && stream === undefined && !save) return show(options);
  if (json) throw usageError("--json shows the output, and goes with no change or save.");
  const list =
    text === undefined ? text : /^\s*all\s*$/i.test(text) ? "all" : parseComponents(text);
  await changeSettings(options, (compass) => plan(compass, list, stream));
}
