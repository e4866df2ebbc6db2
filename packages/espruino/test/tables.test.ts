/** The build's look-ups in flash give what the core's tables hold, for every key. */
import { runInNewContext } from "node:vm";
import * as core from "@tcm-compass/core";
import { expect, test } from "vitest";
import { sourcePath } from "../build/types.js";
import { buildForBoard } from "./suites/lowering.js";

const tables = (name) => JSON.stringify(sourcePath(`../../core/src/tables/${name}.js`));

/** Gives lists, since the build renames fields. */
const PROBE = `
  const row = (spec) => spec && [spec.id, spec.format, spec.min, spec.max, spec.choices, spec.firstIndex];
  const format = (name) => ["Boolean", "UInt8", "UInt32", "Float32", "Quaternion"].indexOf(name);
  export function run(model, name) {
    const setting = row(settingSpec(model, name));
    const method = MODELS[model].methods[name];
    const component = ALL_COMPONENTS[name];
    if (setting) setting[1] = format(setting[1]);
    return [
      setting,
      method && [method.id, method.minPoints, method.points],
      component && [component.id, format(component.format), component.scale],
      hasComponent(model, name),
      [hasFrame(model, "kSyncRead"), hasFrame(model, "kSerialNumber"), hasFrame(model, "kSave")],
      [MODELS[model].maxPoints, MODELS[model].pollFlag, MODELS[model].scoreLayout],
      [MODELS[model].types, MODELS[model].filterAxes, MODELS[model].calibrationSettings],
    ];
  }`;

test("look-ups agree with the tables for every model and name", { timeout: 240e3 }, async () => {
  const board = { exports: {} };
  const imports = `
    import { hasComponent, hasFrame, settingSpec } from ${tables("model-lookup")};
    import { ALL_COMPONENTS } from ${tables("family-components")};
    import { MODELS } from ${tables("models")};`;
  runInNewContext(await buildForBoard(imports + PROBE), board);
  const host = runInNewContext(`${PROBE.replace("export ", "")}; run`, { ...core });

  const { ALL_COMPONENTS, ALL_SETTINGS, CALIBRATION_METHODS, MODELS } = core;
  const names = [ALL_SETTINGS, ALL_COMPONENTS, CALIBRATION_METHODS].flatMap(Object.keys);
  for (const model of Object.keys(MODELS)) {
    for (const name of [...names, "nonsense"]) {
      const expected = JSON.stringify(host(model, name));
      expect(JSON.stringify(board.exports.run(model, name)), `${model} ${name}`).toBe(expected);
    }
  }
});
