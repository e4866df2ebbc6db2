import { encode } from "@tcm-compass/core";
import { FAMILY_GOLDEN, fromHex, GOLDEN } from "@tcm-compass/fixtures";
import { describeEntry, entryJson, TrafficExplainer } from "@tcm-compass/formats";
import { expect, it } from "vitest";

const named = (type) => ({ frame: "kGetModInfoResp", type, revision: "0001" });
const SCORE = { frame: "kCalScore", values: [0.5, 91, 88, 55, 9796.93, 1.5] };

/** The entries for datagrams, each given as hex, bytes or a message. */
function explain(parts, model = "unknown") {
  const entries = [];
  const explainer = new TrafficExplainer((entry) => entries.push(entry), { model });
  for (const part of parts) {
    const bytes = typeof part === "string" ? fromHex(part) : part.frame ? encode(part) : part;
    explainer.push({ bytes });
  }
  explainer.flush();
  return entries;
}

const lastLine = (parts, model) => describeEntry(explain(parts, model).at(-1));

it("understands every outside datagram, told nothing of its model", () => {
  for (const { hex, expected } of [...GOLDEN, ...FAMILY_GOLDEN]) {
    const [entry, ...more] = explain([hex]);
    expect([hex, entry.message.frame, entry.doubt, more]).toEqual([
      hex,
      expected.frame,
      undefined,
      [],
    ]);
  }
});

it.each([
  [
    "001705040543b3df5e18be88edbd193db515534f039134",
    /heading=359\.745\d*° .* headingStatus=3 \(distorted\)$/,
  ],
  [
    "001705014dbcbf37e43c9ac34d3e9b1c7c3f73d92fdd02",
    /quaternion=\(x=-0\.02334\d*,y=.*,w=0\.9525\d*\)$/,
  ],
  ["000935000fbe430ecf", /^kSerialNumberResp serialNumber=1031747$/],
  ["00064f01bf73", /^kSetFunctionalMode functionalMode=ahrs$/],
  ["0007060a176e90", /^kSetConfig mountingRef=y-down-180$/],
])("describes %s", (hex, line) => {
  expect(lastLine([hex])).toMatch(line);
});

it("names a score by the model that the traffic has named", () => {
  expect(lastLine([named("PRME"), SCORE])).toBe(
    "kCalScore magStdDev=0.5 xCoverage=91 yCoverage=88 zCoverage=55 " +
      "accelXCoverage=97 accelYCoverage=96 accelZCoverage=93 accelStdDev=1.5",
  );
  expect(lastLine([named("TCM5"), SCORE])).toContain("fieldStrength=");
  expect(lastLine([named("TRX2"), SCORE])).toContain("magCalScore=0.5");
  expect(lastLine([named("ABCD"), SCORE])).toBe("kCalScore values=[0.5,91,88,55,9796.93,1.5]");
  expect(lastLine([SCORE])).toMatch(/magCalScore=0.5 .*the model is not known/);
  expect(JSON.parse(entryJson(explain([named("PRME"), SCORE])[1]))).toMatchObject({
    model: "prime",
    coverageScore: { zCoverage: 55 },
  });
});

it("holds to a given model", () => {
  expect(lastLine([named("TCM6"), SCORE], "prime")).toContain("magStdDev=0.5");
});

it("tells a TRAX2 that calls itself TRAX by its serial number", () => {
  const entries = explain(["000d0254524158503733342b91", "0005348922", "000935000fbe430ecf"]);
  expect(entries.map(({ model }) => model)).toEqual(["trax", "trax", "trax2"]);
  expect(entries[1].doubt).toBeUndefined();
});

it("says what the model lacks", () => {
  const list = { frame: "kSetDataComponents", components: ["heading", "temperature"] };
  expect(lastLine([named("PRME"), list])).toContain("(the Prime has no temperature)");
  expect(lastLine([named("TCM6"), "000550a500"])).toContain("(the TCM XB has no such frame)");
  expect(lastLine([named("PRME"), "00090a0000000aaf06"])).toBe(
    "kStartCal method=full-range (the Prime has no method with this ID)",
  );
  expect(lastLine([named("PRME"), { frame: "unknown", id: 10, payload: new Uint8Array(4) }])).toBe(
    "kStartCal method=full-range",
  );
  const slow = { frame: "kSetConfig", setting: "baudRate", value: 300 };
  expect(lastLine([named("TRX2"), slow])).toContain("out of range");
});

it("turns only the angles from mils", () => {
  const inMils = { frame: "kGetConfigResp", setting: "milOutput", value: true };
  const reading = { frame: "kGetDataResp", reading: { heading: 1600, headingError: 2, gyroZ: 0 } };
  expect(lastLine([inMils, reading])).toBe(
    "kGetDataResp heading=90° (1600 mil) headingError=2° gyroZ=0°/s",
  );
});

it("infers the byte order from a quaternion", () => {
  const quaternion = { x: -0.023342, y: 0.018892, z: 0.302952, w: 0.952533 };
  const bytes = encode({ frame: "kGetDataResp", reading: { quaternion } }, { bigEndian: false });
  expect(explain([bytes])).toMatchObject([{ bigEndian: false, byteOrder: "inferred" }]);
});
