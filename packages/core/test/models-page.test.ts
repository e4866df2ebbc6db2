import * as core from "@tcm-compass/core";
import { test } from "vitest";
import { code, expectGenerated, markdown, table } from "./pages.js";

const { ALL_COMPONENTS, ALL_FRAMES, ALL_SETTINGS, CALIBRATION_METHODS, MODELS, settingSpec } = core;
const { unknown, ...NAMED } = MODELS;
const NAMES = Object.keys(NAMED);

const yes = (has) => (has ? "yes" : "");
const span = (min, max) => `${min} to ${max}`;

/** A column for each model, from rows of a heading and a cell's function. Rows all alike are left out. */
function matrix(heading, rows) {
  const differing = rows
    .map(([name, cell]) => [name, ...NAMES.map(cell)])
    .filter(([, ...cells]) => new Set(cells).size > 1);
  return markdown([heading, ...NAMES.map((model) => MODELS[model].label)], differing);
}

function settingCell(model, name) {
  const spec = settingSpec(model, name);
  const varies = NAMES.some((other) => Object.keys(MODELS[other].settings[name] ?? {}).length);
  if (!spec || !varies) return yes(spec);
  if (name === "mountingRef") return `first ${spec.choices.length}`;
  if (name === "firTaps") return `${spec.default} at first`;
  return spec.choices ? `from ${spec.choices[0]}` : span(spec.min, spec.max);
}

function methodCell(model, method) {
  const { methods, maxPoints } = MODELS[model];
  return methods[method] && span(methods[method].minPoints, maxPoints);
}

const borrowed = ({ calibrationSettings }) =>
  Object.entries(calibrationSettings).map(([name, value]) => code(`${name}=${value}`));

const TABLES = {
  models: table(
    { ...NAMED, unknown },
    {
      Model: (row) => row.label,
      Name: (_, name) => code(name),
      Type: (row) => row.types.map(code).join(", "),
      Evidence: (row) => row.evidence,
    },
  ),
  components: matrix(
    "Component",
    Object.keys(ALL_COMPONENTS).map((name) => [code(name), (m) => yes(core.hasComponent(m, name))]),
  ),
  settings: matrix(
    "Setting",
    Object.keys(ALL_SETTINGS).map((name) => [code(name), (model) => settingCell(model, name)]),
  ),
  frames: matrix("Request", [
    ...Object.keys(ALL_FRAMES)
      .filter((name) => ALL_FRAMES[name].from === "host")
      .map((name) => [code(name), (model) => yes(core.hasFrame(model, name))]),
  ]),
  traits: matrix("", [
    ["Filter axes", (model) => MODELS[model].filterAxes.join(", ")],
    ["Field range, ±µT", (model) => MODELS[model].fieldRange ?? "?"],
    ["Flag for polled", (model) => MODELS[model].pollFlag ?? "?"],
    ["A save stores the list and stream", (model) => (MODELS[model].savesOutput ? "yes" : "?")],
  ]),
  calibration: matrix("", [
    ...Object.keys(CALIBRATION_METHODS).map((name) => [
      `${code(name)} points`,
      (model) => methodCell(model, name),
    ]),
    ["Full-range poses", (model) => MODELS[model].poses.replace("-", " ")],
    ["Tilt range wanted, °", (model) => MODELS[model].tiltRange],
    ["Borrows", (model) => borrowed(MODELS[model]).join(", ")],
    ["Score layout", (model) => code(MODELS[model].scoreLayout)],
  ]),
};

test("the page of models has the code's table (update with `vitest run -u`)", () =>
  expectGenerated("models.md", TABLES));
