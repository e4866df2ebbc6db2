import * as core from "@tcm-compass/core";
import { test } from "vitest";
import { code, expectGenerated, markdown, table } from "./pages.js";

const { ALL_COMPONENTS, ALL_FRAMES, ALL_SETTINGS, MODELS, settingSpec } = core;
const NAMES = Object.keys(MODELS).filter((model) => model !== "unknown");

const span = ({ min, max }) => `${min} to ${max}`;
const labels = (models) => models.map((model) => MODELS[model].label).join(", ");

/** The items under each key that `keyOf` gives, in the order of their first. */
function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

/** What only some models have, with a row for each such group of models. */
function features() {
  const requests = Object.keys(ALL_FRAMES).filter((name) => ALL_FRAMES[name].from === "host");
  const all = [
    ...Object.keys(ALL_COMPONENTS).map((name) => [name, core.hasComponent]),
    ...Object.keys(ALL_SETTINGS).map((name) => [name, settingSpec]),
    ...requests.map((name) => [name, core.hasFrame]),
  ];
  const rows = grouped(all, ([name, has]) => labels(NAMES.filter((model) => has(model, name))))
    .filter(([models]) => models !== labels(NAMES))
    .map(([models, own]) => [models, own.map(([name]) => code(name)).join(", ")]);
  return markdown(["Only these", "Have"], rows);
}

/** A column for each function of a model. Models that agree in all of them share a row. */
function byModel(columns) {
  const cells = (model) => Object.values(columns).map((cell) => cell(model, MODELS[model]));
  const rows = grouped(NAMES, (model) => cells(model).join("|"));
  return markdown(
    ["Model", ...Object.keys(columns)],
    rows.map(([, models]) => [labels(models), ...cells(models[0])]),
  );
}

function points({ methods, maxPoints }) {
  return grouped(Object.keys(methods), (name) => methods[name].minPoints)
    .map(([min, names]) => `${names.map(code).join(", ")}: ${span({ min, max: maxPoints })}`)
    .join("; ");
}

const TABLES = {
  models: table(MODELS, {
    Model: (row) => row.label,
    Name: (_, name) => code(name),
    Type: (row) => row.types.map(code).join(", "),
    Evidence: (row) => row.evidence,
  }),
  features: features(),
  ranges: byModel({
    Mountings: (model) => settingSpec(model, "mountingRef").choices.length,
    "Lowest baud": (model) => settingSpec(model, "baudRate").choices[0],
    "Accel sets": (model) => (settingSpec(model, "accelCoeffSet")?.max ?? 0) + 1,
    "Default taps": (model) => settingSpec(model, "firTaps").default,
    "Filter axes": (_, row) => row.filterAxes.join(", "),
    "Range, ±µT": (_, row) => row.fieldRange ?? "?",
    "Flag for polled": (_, row) => row.pollFlag ?? "?",
    "Saves its stream": (_, row) => (row.savesOutput ? "yes" : "?"),
  }),
  calibration: byModel({
    "Methods and points": (_, row) => points(row),
    "Taps during a run": (_, row) => row.calibrationSettings.firTaps,
  }),
};

test("the page of models has the code's table (update with `vitest run -u`)", () =>
  expectGenerated("models.md", TABLES));
