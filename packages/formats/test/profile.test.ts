import { firCoefficients } from "@tcm-compass/core";
import {
  diffSettings,
  formatSetting,
  parseSetting,
  readProfile,
  writeProfile,
} from "@tcm-compass/formats";
import { expect, it } from "vitest";
import { sample, SAVED_AS } from "./files.js";

const TEXT = sample("profile-v1.json");
const { module, settings } = JSON.parse(TEXT);

it("writes version 1", () => {
  expect(writeProfile({ module, settings })).toBe(TEXT);
});

it.each(SAVED_AS)("reads version 1 with %s", (_, save) => {
  expect(readProfile(save(TEXT))).toEqual({ module, settings });
});

it.each([
  ["capitals", TEXT.toUpperCase()],
  ["decimal commas", TEXT.replace(/(\d)\.(\d)/g, "$1,$2")],
  ["semicolons", TEXT.replaceAll(",", ";")],
  ["curly quotes", TEXT.replace(/"(.*?)"/g, "“$1”")],
  ["a comment and a trailing comma", TEXT.replace("0.25", "0.25, // slow")],
  ["the settings alone", JSON.stringify(settings)],
])("reads %s", (_, text) => {
  expect(readProfile(text).settings).toEqual(settings);
});

it.each([
  ["-13.1", "200", "INVALID_VALUE", /^Line 9: declination .*-180 to 180/],
  ["trueNorth", "trueNroth", "INVALID_VALUE", /^Line 10: There is no setting "trueNroth"/],
  ["bigEndian", "true_north", "INVALID_VALUE", /^Line 11: trueNorth is given twice/],
  ['"version": 1', '"version": 3', "BAD_FILE", /^Line 3: .*version 3.*Update/],
  ['"version": 1', '"firTaps": 8', "BAD_FILE", /^Line 3: firTaps belongs inside/],
  ["tcm-profile", "tcm-log", "BAD_FILE", /^Line 2: the format is "tcm-log"/],
  ["9600,", "9600", "BAD_FILE", /^Line 16: this is not valid JSON \(comma expected\)/],
  ["9600", "[".repeat(20_000), "BAD_FILE", /over 500 brackets/],
  ["9600", " ".repeat(70_000), "BAD_FILE", /over 64 KiB/],
])("refuses a change to %s (%#)", (from, to, code, message) => {
  expect(() => readProfile(TEXT.replace(from, to))).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

it("keeps a filter of the user's own", () => {
  const own = { firTaps: [0.1, 0.4, 0.4, 0.1] };
  expect(readProfile(writeProfile({ settings: own }))).toEqual({ settings: own });
  expect(parseSetting("firTaps", formatSetting("firTaps", own.firTaps))).toEqual(own.firTaps);
});

it("reads back every value that it shows", () => {
  expect(formatSetting("declination", Math.fround(-13.1))).toBe("-13.1°");
  for (const [name, value] of Object.entries<never>(settings)) {
    expect(parseSetting(name as never, formatSetting(name as never, value))).toBe(value);
  }
});

it("counts values that a module stores alike as equal", () => {
  const wanted = {
    declination: Math.fround(-13.1),
    firTaps: firCoefficients(16),
    trueNorth: false,
  };
  expect(diffSettings(settings, wanted)).toEqual([{ name: "trueNorth", from: true, to: false }]);
});
