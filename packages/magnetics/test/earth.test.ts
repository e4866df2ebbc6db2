import { earthField, parseLatitude, parseLongitude } from "@tcm-compass/magnetics";
import { expect, test, vi } from "vitest";

const SEATTLE = { latitude: 47.6, longitude: -122.3 };

// NOAA's test values for WMM2025: date, km, latitude, longitude, declination, dip, nT.
test.each([
  ["2025-01-01", 28, 89, -121, -99.77, 88.47, [-255, -1482, 56194]],
  ["2025-01-01", 18, 0, 21, 1.29, -26.06, [29275, 660, -14317]],
  ["2025-07-02T12:00Z", 44, 33, -118, 11.1, 57.89, [23236, 4558, 37728]],
  ["2027-07-02T12:00Z", 0, -13, -59, -17.49, -15.26, [21366, -6733, -6112]],
  ["2029-07-02T12:00Z", 31, 13, -132, 9.04, 31.41, [27796, 4421, 17188]],
])("the field on %s, %d km above %d, %d", (date, km, latitude, longitude, declination, dip, nT) => {
  const field = earthField({ latitude, longitude, altitude: km * 1000 }, new Date(date));
  expect(Math.abs(field.declination - declination)).toBeLessThan(0.01);
  expect(Math.abs(field.dip - dip)).toBeLessThan(0.01);
  nT.forEach((value, i) => expect(Math.abs(field.vector[i] * 1000 - value)).toBeLessThan(1));
});

test("warns outside the model's years, and never on the console", () => {
  const onConsole = vi.spyOn(console, "warn");
  const warnings = (date) => earthField(SEATTLE, new Date(date)).warnings.join();
  expect(warnings("2029-12-31T23:00Z")).toBe("");
  expect(warnings("2030-01-01")).toMatch(/ends with the year 2029/);
  expect(warnings("2024-12-31")).toMatch(/begins with 2025/);
  expect(onConsole).not.toHaveBeenCalled();
});

test.each([
  [86, 135, /magnetic pole.*Neither/],
  [-64, 135, /magnetic pole.*Neither/],
  [76, -100, /magnetic pole.*Expect errors/],
  [-90, 0, /geographic pole/],
])("warns at %d, %d", (latitude, longitude, warning) => {
  const field = earthField({ latitude, longitude }, new Date("2026-01-01"));
  expect(field.warnings.join()).toMatch(warning);
  expect(field.declination).not.toBeNaN();
});

test("refuses what it cannot answer", () => {
  expect(() => earthField({ latitude: 91, longitude: 0 })).toThrow(/Latitude must be from -90/);
  expect(() => earthField({ latitude: 0, longitude: NaN })).toThrow(/Longitude/);
  expect(() => earthField(SEATTLE, new Date("nonsense"))).toThrow(/date is not valid/);
  expect(() => earthField(SEATTLE, new Date("1970-01-01"))).toThrow(/1970/);
});

// prettier-ignore
test.each([
  "47.6", "+47.6", "47,6", " 47.6 ", "47.6,", "47.6°", "47.6N", "47.6 n", "N47.6", "47.6° North",
  "47°36'N", "47º 36′ N", "47°36'00\"N", "47°35'59.9999''N", "N 47 36.0", "47:36:00", "47-36N", "47d36'",
])("latitude %s", (text) => expect(parseLatitude(text)).toBeCloseTo(47.6, 5));

test.each(["-122.3", "−122.3", "122.3W", "W122°18'", "-122°18’", "122 18 0 west"])(
  "longitude %s",
  (text) => expect(parseLongitude(text)).toBeCloseTo(-122.3, 5),
);

test("south is negative, also within a degree of the equator", () => {
  expect(["0°30'S", "-0°30'", "0 30 0 s"].map(parseLatitude)).toEqual([-0.5, -0.5, -0.5]);
});

test.each([
  ["", /write it like/],
  ["1e1", /write it like/],
  ["47.6,122.3", /write it like/],
  ["122.3W", /Latitude comes first/],
  ["-47.6S", /not both/],
  ["N47S", /two directions/],
  ["47°60'", /below 60/],
  ["47.6 30", /last part/],
  ["90°01'", /from -90 to 90/],
])("%j is no latitude", (text, reason) => expect(() => parseLatitude(text)).toThrow(reason));
