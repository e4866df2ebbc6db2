import { expect, it } from "vitest";
import { settleOptions } from "../src/bridge/options.js";
import { oneOf } from "../src/options/parsers.js";
import { parsePlaceOption } from "../src/options/place.js";
import { parseAssignments } from "../src/settings/input.js";

it.each([
  ["10,5W", -10.5],
  ["10°30'W", -10.5],
  ["E 13.1", 13.1],
  ["–1e1°", -10],
])("the setting and the option both take the declination %s", (declination, degrees) => {
  expect(parseAssignments([`declination=${declination}`])).toEqual({ declination: degrees });
  expect(settleOptions({ declination }).declination).toBe(degrees);
});

it.each(["181", "-10W", "10N", ""])("the setting refuses the declination %j", (text) => {
  expect(() => parseAssignments([`declination=${text}`])).toThrow(/^declination must be from -180/);
});

it.each(["47.5,-122.25", "4.75e1,-122.25", "47.5N,122.25W", "47°30'N 122°15'W"])(
  "--place takes %s",
  (text) => expect(parsePlaceOption(text)).toEqual({ latitude: 47.5, longitude: -122.25 }),
);

it("an option takes a choice as a setting does, and a number only with its own sign", () => {
  expect(parseAssignments(["mountingRef=STD_90"])).toEqual({ mountingRef: "std-90" });
  expect(oneOf(["std-0", "std-90"])("STD_90")).toBe("std-90");
  expect(oneOf(["magX", "magY"])("mag-y")).toBe("magY");
  expect(() => oneOf([0, 1])("-1")).toThrow("Give one of 0, 1.");
});
