import * as core from "@tcm-compass/core";
import { fromHex, GOLDEN, MISPRINTED, toHex } from "@tcm-compass/fixtures";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readNumber, writeNumber } from "../src/protocol/numbers.js";
import { anyOf, datagram, decodeAll, near, referenceCrc } from "./messages.js";

const { checkSettings, crc16, encode, filterDelay, firCoefficients, FRAMES } = core;
const decodeOne = (id, hex) => decodeAll([datagram(id, [...fromHex(hex)])])[0];

describe("CRC", () => {
  test("has XMODEM's check value", () => {
    expect(crc16(new TextEncoder().encode("123456789"))).toBe(0x31c3);
  });

  test("agrees with the bit-by-bit definition", () => {
    const agrees = (bytes) => crc16(bytes) === referenceCrc(bytes);
    fc.assert(fc.property(fc.uint8Array({ maxLength: 300 }), agrees), { seed: 1 });
  });
});

test.each([
  ["Float64", 4.6708657655334e-2, "3fa7ea327a23b249", "32eaa73f49b2237a"],
  ["Float32", 10, "41200000", "00002041"],
  ["UInt32", 0xf1020304, "f1020304", "040302f1"],
  ["SInt32", -2, "fffffffe", "feffffff"],
  ["UInt16", 0xf102, "f102", "02f1"],
  ["SInt16", -2, "fffe", "feff"],
  ["UInt8", 200, "c8", "c8"],
  ["SInt8", -2, "fe", "fe"],
])("%s in both byte orders", (format, value, big, little) => {
  for (const [bigEndian, hex] of [
    [true, big],
    [false, little],
  ]) {
    const out = [];
    writeNumber(format, value, out, bigEndian);
    expect(toHex(Uint8Array.from(out))).toBe(hex);
    const bytes = [...fromHex(hex)];
    expect(readNumber(format, () => bytes.shift(), bigEndian)).toBe(value);
  }
});

describe("outside datagrams", () => {
  test.each(GOLDEN)("$hex means $expected.frame", ({ hex, expected, bigEndian }) => {
    const messages = decodeAll([fromHex(hex)], { bigEndian });
    expect(messages).toMatchObject([near(expected)]);
    expect(toHex(encode(messages[0], { bigEndian }))).toBe(hex);
  });

  test.each(MISPRINTED)("the misprint $hex is rejected", ({ hex }) => {
    expect(decodeAll([fromHex(hex)])).toEqual([]);
  });
});

describe("tables", () => {
  test("hold the TCM's 36 frames", () => {
    const ids = [...Array.from({ length: 31 }, (_, i) => i + 1), 36, 37, 46, 47, 49];
    expect(Object.values(FRAMES).map((frame) => frame.id)).toEqual(ids);
  });

  test("give components, settings and methods PNI's IDs", () => {
    const ids = (table) => Object.values(table).map((row) => row.id);
    expect(ids(core.COMPONENTS)).toEqual([5, 24, 25, 7, 8, 9, 21, 22, 23, 27, 28, 29]);
    expect(ids(core.SETTINGS).slice(0, 11)).toEqual([1, 2, 6, 10, 12, 13, 14, 15, 16, 18, 19]);
    expect(ids(core.CALIBRATION_METHODS)).toEqual([10, 20, 30, 40, 100, 110]);
  });

  test.each([
    ["baudRate", 300, 0],
    ["baudRate", 38400, 12],
    ["baudRate", 115200, 14],
    ["mountingRef", "std-0", 1],
    ["mountingRef", "x-up-90", 8],
    ["mountingRef", "z-down-270", 16],
  ])("%s %s is %i on the wire", (setting, value, byte) => {
    expect(encode({ frame: "kSetConfig", setting, value })[4]).toBe(byte);
  });

  test.each([4, 8, 16, 32])("the filter of %i taps is symmetric and sums to 1", (count) => {
    const taps = firCoefficients(count);
    expect(taps).toHaveLength(count);
    expect(taps).toEqual([...taps].reverse());
    expect(taps.reduce((sum, tap) => sum + tap)).toBeCloseTo(1, 13);
    expect(filterDelay(taps)).toBeCloseTo((count - 1) / 2 / 30, 9);
    expect(filterDelay(count)).toBe((count - 1) / 2 / 30);
  });
});

test.each(Object.keys(FRAMES))("%s survives a round trip in both byte orders", (frame) => {
  const roundTrip = (message, bigEndian) => {
    expect(decodeAll([encode(message, { bigEndian })], { bigEndian })).toEqual([message]);
  };
  fc.assert(fc.property(anyOf(frame), fc.boolean(), roundTrip), { seed: 2, numRuns: 60 });
});

test("placeholder scores are words, never numbers", () => {
  expect(decodeOne(18, "3f000000 00000000 42c7fae1 4333cccd 00000000 42340000")).toMatchObject({
    magCalScore: 0.5,
    accelCalScore: "not applicable",
    distError: "aborted",
    tiltRange: 45,
  });
});

test.each([
  [5, "02 05 43b3f333 50 03", "unknown component 80"],
  [5, "02 05 43b3f333", "too short"],
  [5, "01 05 43b3", "too short"],
  [5, "01 05 43b3f333 00", "too long"],
  [5, "", "too short"],
  [5, "01 08 02", "unknown Boolean 2"],
  [8, "0a 11", "unknown mountingRef 17"],
  [8, "00 01", "unknown setting 0"],
  [10, "0a", "too short"],
  [10, "00000000", "unknown method 0"],
  [12, "03 01 00 3ff0000000000000", "too long"],
  [19, "00", "too long"],
  [47, "01", "unknown mode 1"],
])("frame %i with payload %j is reported: %s", (id, hex, reason) => {
  const expected = { frame: "malformed", id, payload: fromHex(hex) };
  expect(decodeOne(id, hex)).toEqual({ ...expected, reason: expect.stringContaining(reason) });
});

describe("bad values are refused by name", () => {
  test.each([
    [{ declination: 180.1 }, "declination must be a number from -180 to 180, not 180.1"],
    [{ declination: NaN }, "not NaN"],
    [{ declination: "5" }, 'not "5"'],
    [{ trueNorth: 1 }, "trueNorth must be one of true, false"],
    [{ accelCoeffSet: 3 }, "from 0 to 2"],
    [{ userCalNumPoints: 12.5 }, "a whole number from 4 to 32"],
    [{ baudRate: 31250 }, "baudRate must be one of 300, 600"],
    [{ firTaps: 5 }, "firTaps must be one of 0, 4, 8, 16, 32"],
    [{ firTaps: [0.5, 0.5] }, "The number of firTaps"],
    [{ firTaps: [1, 1, 1, 1] }, "The sum of firTaps"],
    [{ firTaps: [1, 0, 0, NaN] }, "The sum of firTaps"],
    [{ toString: 1 }, 'not "toString"'],
  ])("%j", (settings, message) => {
    const error = { code: "INVALID_VALUE", message: expect.stringContaining(message) };
    expect(() => checkSettings(settings)).toThrow(expect.objectContaining(error));
  });

  test.each([
    { frame: "kNothing" },
    { frame: "kSetConfig", setting: "magCoeffSet", value: 8 },
    { frame: "kGetConfig", setting: "firTaps" },
    { frame: "kSetDataComponents", components: ["yaw"] },
    { frame: "kStartCal" },
    { frame: "kSetAcqParams", modeFlag: 256, flushFilter: false, acquireDelay: 0, sampleDelay: 0 },
    { frame: "unknown", id: 52, payload: new Uint8Array(4092) },
  ])("encode: $frame", (message) => {
    expect(() => encode(message)).toThrow(expect.objectContaining({ code: "INVALID_VALUE" }));
  });
});
