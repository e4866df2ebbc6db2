import * as core from "@tcm-compass/core";
import { expect, test } from "vitest";

const { ALL_FRAMES, ALL_SETTINGS, checkSettings, hasFrame, MODELS, settingSpec } = core;

test.each([
  ["TCM6", "tcm-xb"],
  ["6MCT", "tcm-xb"],
  ["TRX2", "trax2"],
  ["TRAX", "trax"],
  ["PRME", "prime"],
  ["EMRP", "prime"],
  ["TCM5", "tcm5"],
  ["TCTA", "seatrax"],
  ["PRIM", "unknown"],
  ["", "unknown"],
])("the type %j is a %s", (type, model) => {
  expect(core.modelOfType(type)).toBe(model);
});

test.each([
  ["trax", "functionalMode milOutput", "trax"],
  ["trax", "functionalMode serialNumber milOutput", "trax2"],
  ["unknown", "functionalMode serialNumber milOutput", "targetpoint-tcm"],
  ["unknown", "functionalMode milOutput", "trax"],
  ["unknown", "serialNumber milOutput", "targetpoint3"],
  ["unknown", "milOutput", "tcm-xb"],
  ["unknown", "syncMode serialNumber milOutput", "tcm-xb"],
  ["tcm5", "milOutput", "tcm5"],
  ["tcm5", "milOutput magCoeffSet", "tcm-xb"],
  ["unknown", "", "unknown"],
])("a %s that answers %j is a %s", (named, answered, model) => {
  const answers = Object.fromEntries(answered.split(" ").map((name) => [name, true]));
  expect(core.modelOfAnswers(answers, named)).toBe(model);
});

test("the XB's row is exactly the released tables", () => {
  expect(MODELS["tcm-xb"].components).toEqual(Object.keys(core.COMPONENTS));
  const frames = Object.keys(ALL_FRAMES).filter((name) => hasFrame("tcm-xb", name));
  expect(frames).toEqual(Object.keys(core.FRAMES));
  const specs = core.settingsOf("tcm-xb").map((name) => [name, settingSpec("tcm-xb", name)]);
  expect(specs).toEqual(Object.entries(core.SETTINGS));
});

test.each([
  ["seatrax", [36, 37, 46, 47, 49]],
  ["tcm5", []],
  ["prime", [36, 37]],
  ["trax", [36, 37, 79, 80, 81, 110, 119, 120, 121]],
  ["trax2", [36, 37, 43, 44, 52, 53, 79, 80, 81, 107, 108, 109, 110, 119, 120, 121, 128, 129, 130]],
  ["targetpoint3", [36, 37, 43, 44, 52, 53]],
])("a %s has the frames of its command table", (model, extra) => {
  const ids = Object.keys(ALL_FRAMES)
    .filter((name) => hasFrame(model, name))
    .map((name) => ALL_FRAMES[name].id);
  expect(ids.sort((a, b) => a - b)).toEqual([
    ...Array.from({ length: 31 }, (_, i) => i + 1),
    ...extra,
  ]);
});

test.each(Object.entries(MODELS))("the row %s agrees with itself", (model, row) => {
  for (const name of core.settingsOf(model)) {
    const { frames, default: value } = settingSpec(model, name);
    checkSettings({ [name]: value }, model);
    if (frames) expect(hasFrame(model, frames.get) && hasFrame(model, frames.set)).toBe(true);
  }
  checkSettings(row.calibrationSettings, model);
  expect(settingSpec(model, "userCalNumPoints").max).toBe(row.maxPoints);
  expect(row.methods).toHaveProperty("full-range");
  for (const { minPoints, points } of Object.values(row.methods)) {
    checkSettings({ userCalNumPoints: minPoints }, model);
    checkSettings({ userCalNumPoints: points }, model);
  }
});

test.each([
  ["trax2", { baudRate: 1200 }, "INVALID_VALUE", "one of 2400, 3600"],
  ["trax2", { userCalNumPoints: 19 }, "INVALID_VALUE", "from 4 to 18"],
  ["trax2", { mountingRef: "x-down-0" }, "INVALID_VALUE", "mountingRef"],
  ["trax2", { acquireDelay: 1 }, "UNSUPPORTED", "The TRAX2 has no acquireDelay"],
  ["trax", { mergeRate: 5 }, "UNSUPPORTED", "The TRAX has no mergeRate"],
  ["prime", { userCalNumPoints: 11 }, "INVALID_VALUE", "from 12 to 32"],
  ["prime", { magCoeffSet: 0 }, "UNSUPPORTED", "The Prime has no magCoeffSet"],
  ["tcm-xb", { functionalMode: "ahrs" }, "UNSUPPORTED", "The TCM XB has no functionalMode"],
  [undefined, { functionalMode: "ahrs" }, "INVALID_VALUE", "setting must be one of"],
  ["any", { userCalNumPoints: 51 }, "INVALID_VALUE", "from 4 to 50"],
  ["trax2", { toString: 1 }, "INVALID_VALUE", "setting must be one of"],
])("a %s refuses %j", (model, settings, code, text) => {
  const error = { code, message: expect.stringContaining(text) };
  expect(() => checkSettings(settings, model)).toThrow(expect.objectContaining(error));
});

test("each model takes what only it has", () => {
  expect(() => {
    checkSettings({ accelCoeffSet: 7, mergeRate: 0.1, functionalMode: "compass" }, "trax2");
    checkSettings({ mountingRef: "y-down-270", userCalStableCheck: false }, "prime");
    checkSettings({ userCalNumPoints: 50 }, "tcm5");
    for (const [name, row] of Object.entries(ALL_SETTINGS))
      checkSettings({ [name]: row.default }, "any");
  }).not.toThrow();
});

test("checkSettings still serves as a callback", () => {
  expect(() => [{ milOutput: true }, { milOutput: false }].forEach(checkSettings)).not.toThrow();
});
