import { ALL_FRAMES, Decoder, encode, FRAMES, readScore } from "@tcm-compass/core";
import { FAMILY_GOLDEN, fromHex, GOLDEN, toHex } from "@tcm-compass/fixtures";
import { describe, expect, test } from "vitest";
import { decodePayload } from "../src/protocol/decode.js";
import { datagram, decodeAll, near } from "./messages.js";

const bytesOf = (id, hex) => datagram(id, [...fromHex(hex)]);
const decodeOne = (id, hex, options) => decodeAll([bytesOf(id, hex)], options)[0];

test.each(FAMILY_GOLDEN)("$hex means $expected.frame", ({ hex, expected, model }) => {
  const bytes = fromHex(hex);
  const messages = decodeAll([bytes], { model });
  expect(messages).toEqual([near(expected)]);
  expect(decodePayload(bytes[2], bytes.subarray(3, -2), true, model)).toEqual(messages[0]);
  expect(toHex(encode(messages[0], { model }))).toBe(hex);
});

test("a model changes nothing in the datagrams that the family shares", () => {
  for (const { hex, bigEndian } of GOLDEN) {
    const decode = (model) => decodeAll([fromHex(hex)], { bigEndian, model });
    expect(decode("trax2"), hex).toEqual(decode(undefined));
  }
});

test("without a model, only the XB's frames are named", () => {
  const others = Object.keys(ALL_FRAMES).filter((name) => !(name in FRAMES));
  for (const name of others) expect(decodeOne(ALL_FRAMES[name].id, "").frame).toBe("unknown");
  expect(decodeOne(6, "0b 01").frame).toBe("malformed");
  expect(decodeOne(3, "01 4f").frame).toBe("malformed");
});

// Payloads worked out from the manuals' tables, big-endian and then little-endian.
test.each([
  [43, "00 25", "", { frame: "kCopyCoeffSet", sensor: "mag", sets: { from: 2, to: 5 } }],
  [43, "01 70", "", { frame: "kCopyCoeffSet", sensor: "accel", sets: { from: 7, to: 0 } }],
  [44, "", "", { frame: "kCopyCoeffSetDone" }],
  [53, "000fbe43", "43be0f00", { frame: "kSerialNumberResp", serialNumber: 1031747 }],
  [107, "01", "", { frame: "kSetDistortMode", distortionMode: true }],
  [108, "", "", { frame: "kGetDistortMode" }],
  [109, "00", "", { frame: "kGetDistortModeResp", distortionMode: false }],
  [119, "02", "", { frame: "kSetMagTruthMethod", magTruthMethod: "tight" }],
  [120, "", "", { frame: "kGetMagTruthMethod" }],
  [121, "03", "", { frame: "kGetMagTruthMethodResp", magTruthMethod: "auto-merge" }],
  [128, "05 41200000", "05 00002041", { frame: "kSetMergeRate", setting: "mergeRate", value: 10 }],
  [129, "06", "", { frame: "kGetMergeRate", setting: "magMergeRate" }],
  [129, "", "", { frame: "kGetMergeRate" }],
  [
    130,
    "06 41f00000",
    "06 0000f041",
    { frame: "kGetMergeRateResp", setting: "magMergeRate", value: 30 },
  ],
  [6, "0e 04", "", { frame: "kSetConfig", setting: "baudRate", value: 2400 }],
  [5, "01 4c 3f800000", "01 4c 0000803f", { frame: "kGetDataResp", reading: { gyroZ: 57.29578 } }],
  [
    5,
    "01 58 3fc00000",
    "01 58 0000c03f",
    { frame: "kGetDataResp", reading: { headingError: 1.5 } },
  ],
  [
    5,
    "01 4d 3f000000 bf000000 00000000 3f400000",
    "01 4d 0000003f 000000bf 00000000 0000403f",
    { frame: "kGetDataResp", reading: { quaternion: { x: 0.5, y: -0.5, z: 0, w: 0.75 } } },
  ],
])("frame %i with payload %j, in both byte orders", (id, big, little, expected) => {
  for (const [bigEndian, hex] of [
    [true, big],
    [false, little || big],
  ]) {
    const options = { model: "trax2", bigEndian };
    expect(decodeOne(id, hex, options)).toEqual(near(expected));
    expect(decodePayload(id, fromHex(hex), bigEndian, "trax2")).toEqual(near(expected));
    expect(encode(expected, options)).toEqual(bytesOf(id, hex));
  }
});

test.each([
  [5, "01 4d 3f000000 bf000000 00000000", "too short"],
  [5, "01 4a 3f80", "too short"],
  [5, "01 4f", "too short"],
  [43, "02 01", "unknown sensor 2"],
  [81, "02", "unknown functionalMode 2"],
  [121, "00", "unknown magTruthMethod 0"],
  [128, "", "too short"],
  [130, "07 41200000", "unknown rate 7"],
])("frame %i with payload %j is reported: %s", (id, hex, reason) => {
  expect(decodeOne(id, hex, { model: "trax2" }).reason).toContain(reason);
});

test.each([
  ["tcm-xb", "0000000a"],
  ["trax2", "0000000a"],
  ["prime", "00000000"],
  ["tcm5", ""],
])("the default calibration of a %s starts with %j", (model, hex) => {
  const start = { frame: "kStartCal", method: "full-range" };
  expect(encode(start, { model })).toEqual(bytesOf(10, hex));
  expect(decodeOne(10, hex, { model })).toEqual(start);
  expect(decodeOne(10, hex, { model: "unknown" })).toEqual(start);
});

test.each([
  ["trax2", { frame: "kSetConfig", setting: "baudRate", value: 300 }, "INVALID_VALUE"],
  ["trax2", { frame: "kSetMergeRate", setting: "mergeRate", value: 30 }, "INVALID_VALUE"],
  ["trax2", { frame: "kSetMergeRate", setting: "declination", value: 3 }, "INVALID_VALUE"],
  ["trax2", { frame: "kCopyCoeffSet", sensor: "mag", sets: { from: 0, to: 16 } }, "INVALID_VALUE"],
  ["trax2", { frame: "kGetDataResp", reading: { quaternion: [0, 0, 0, 1] } }, "INVALID_VALUE"],
  ["prime", { frame: "kStartCal", method: "2d" }, "INVALID_VALUE"],
  ["prime", { frame: "kSetConfig", setting: "milOutput", value: true }, "UNSUPPORTED"],
  [undefined, { frame: "kSetConfig", setting: "accelCoeffSet", value: 3 }, "INVALID_VALUE"],
  ["TRAX9", { frame: "kSave" }, "INVALID_VALUE"],
])("encode refuses for a %s: %j", (model, message, code) => {
  expect(() => encode(message, { model })).toThrow(expect.objectContaining({ code }));
});

describe("scores", () => {
  const values = [0.08, 91, 88, 55, 9796.93, 1.5];

  test("keep their bare numbers unless the layout is the XB's", () => {
    const messages = [];
    const decoder = new Decoder((message) => messages.push(message), { model: "prime" });
    const bytes = encode({ frame: "kCalScore", values: [0.5, 91, 88, 55, 52, 0] });
    expect(bytes).toHaveLength(29);
    decoder.push(bytes);
    decoder.model = "trax2";
    decoder.push(bytes);
    expect(messages).toMatchObject([{ values: [0.5, 91, 88, 55, 52, 0] }, { accelCalScore: 88 }]);
  });

  test("have each model's own names", () => {
    const magnetic = { magStdDev: 0.08, xCoverage: 91, yCoverage: 88, zCoverage: 55 };
    const accel = { accelXCoverage: 97, accelYCoverage: 96, accelZCoverage: 93, accelStdDev: 1.5 };
    expect(readScore("prime", values.map(Math.fround))).toEqual({
      aborted: false,
      coverageScore: near({ ...magnetic, ...accel }),
    });
    expect(readScore("tcm5", [0.08, 91, 88, 55, 48.5, 0]).coverageScore).toEqual({
      ...magnetic,
      fieldStrength: 48.5,
    });
    expect(readScore("trax", [0.4, 0, 99.99, 0, 0, 50]).score).toEqual({
      magCalScore: 0.4,
      accelCalScore: "not applicable",
      distError: 0,
      tiltError: 0,
      tiltRange: 50,
    });
    expect(readScore("unknown", values)).toEqual({ aborted: false, rawScore: values });
  });

  test.each([
    ["trax2", Array(6).fill(179.8)],
    ["unknown", Array(6).fill(179.8)],
    ["prime", [-1, -1, -1, -1, -101.01, -1]],
    ["prime", [1, 1, 1, 1, 101.01, 1]],
  ])("a %s aborts with %j", (model, sent) => {
    expect(readScore(model, sent.map(Math.fround)).aborted).toBe(true);
  });
});
