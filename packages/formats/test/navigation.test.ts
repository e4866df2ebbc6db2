import Parser from "@signalk/nmea0183-signalk";
import schema from "@signalk/signalk-schema";
import { nmeaSentences, signalKDelta, type SignalKDelta } from "@tcm-compass/formats";
import fc from "fast-check";
import { parseNmeaSentence } from "nmea-simple";
import { expect, it } from "vitest";

const time = Date.UTC(2026, 0, 1);
const MAGNETIC = { north: "magnetic", appliedDeclination: 0 } as const;
const TRUE = { north: "true", appliedDeclination: 13.1 } as const;
const sentences = ["HDG", "HDM", "HDT", "THS", "XDR"] as const;
const LEVEL = { time, heading: 123.4, pitch: 5.2, roll: -3.1 };
const XDR = "$HCXDR,A,5.2,D,PTCH,A,-3.1,D,ROLL*7F\r\n";

function valuesOf(delta: SignalKDelta) {
  const { values } = delta.updates[0]!;
  return Object.fromEntries(values.map(({ path, value }) => [path.split(".")[1], value]));
}

function apart(a: number, b: number) {
  return Math.abs(((a - b + 900) % 360) - 180);
}

const degrees = (radians: unknown) => (Number(radians) * 180) / Math.PI;

it.each([
  ["the module applies the declination", 136.5, TRUE, undefined],
  ["the user gives it", 123.4, MAGNETIC, 13.1],
  ["the user replaces the module's", 103.4, { ...TRUE, appliedDeclination: -20 }, 13.1],
])("gives the same sentences if %s", (_, heading, reference, declination) => {
  expect(nmeaSentences({ ...LEVEL, heading }, reference, { sentences, declination })).toEqual([
    "$HCHDG,123.4,,,13.1,E*1E\r\n",
    "$HCHDM,123.4,M*2D\r\n",
    "$HCHDT,136.5,T*28\r\n",
    "$HCTHS,136.5,A*2A\r\n",
    XDR,
  ]);
});

it("sends HDG and XDR by default, and HDT once true heading is known", () => {
  expect(nmeaSentences(LEVEL, MAGNETIC)).toEqual(["$HCHDG,123.4,,,,*46\r\n", XDR]);
  expect(nmeaSentences(LEVEL, TRUE).map((line) => line.slice(3, 6))).toEqual(["HDG", "HDT", "XDR"]);
});

it("prints neither 360.0 nor -0.0", () => {
  const lines = nmeaSentences({ time, heading: 359.96, pitch: -0.01, roll: 0 }, MAGNETIC);
  expect(lines.join("")).toMatch(/HDG,0\.0,.*\r\n.*XDR,A,0\.0,D/);
});

it.each([{ distortion: true }, { disturbed: true }, { heading: NaN }, { heading: undefined }])(
  "gives no heading for %o",
  (fault) => {
    const reading = { ...LEVEL, ...fault };
    expect(nmeaSentences(reading, TRUE, { sentences })).toEqual(["$HCTHS,,V*12\r\n", XDR]);
    const delta = signalKDelta(reading, TRUE);
    expect(valuesOf(delta)).toMatchObject({ headingMagnetic: null, headingTrue: null });
    expect(valuesOf(delta).attitude).not.toHaveProperty("yaw");
    expect(schema.validateDelta(delta).errors).toEqual([]);
  },
);

it("refuses an unknown sentence and an impossible declination", () => {
  expect(() => nmeaSentences(LEVEL, TRUE, { sentences: ["GGA" as never] })).toThrow("among HDG");
  expect(() => signalKDelta(LEVEL, TRUE, { declination: 200 })).toThrow("-180 to 180");
});

const angle = (min: number, max: number) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);

it("is understood by Signal K's parser and by nmea-simple", () => {
  const parser = new Parser();
  const understood = (magnetic: number, declination: number) => {
    const heading = (magnetic + declination + 360) % 360;
    const reference = { north: "true", appliedDeclination: declination } as const;
    const lines = nmeaSentences({ time, heading }, reference, { sentences }).map((line) =>
      line.trim(),
    );
    const [hdg, hdm, hdt] = lines.slice(0, 3).map((line) => valuesOf(parser.parse(line)));
    const simple = lines
      .slice(0, 3)
      .map((line) => (parseNmeaSentence(line) as { heading: number }).heading);
    for (const value of [
      degrees(hdg!.headingMagnetic),
      degrees(hdm!.headingMagnetic),
      simple[0]!,
      simple[1]!,
    ]) {
      expect(apart(value, magnetic)).toBeLessThan(0.051);
    }
    for (const value of [degrees(hdt!.headingTrue), simple[2]!])
      expect(apart(value, heading)).toBeLessThan(0.051);
    expect(apart(degrees(hdg!.magneticVariation), declination)).toBeLessThan(0.051);
  };
  fc.assert(fc.property(angle(0, 360), angle(-180, 180), understood), { seed: 1, numRuns: 300 });
});

it("gives Signal K radians", () => {
  const delta = signalKDelta(LEVEL, MAGNETIC, { declination: -130 });
  const near = (value: number) => expect.closeTo(value, 3);
  expect(delta).toMatchObject({
    context: "vessels.self",
    updates: [{ timestamp: "2026-01-01T00:00:00.000Z" }],
  });
  expect(valuesOf(delta)).toEqual({
    headingMagnetic: near(2.1537),
    headingTrue: near(6.168),
    magneticVariation: near(-2.2689),
    attitude: { roll: near(-0.0541), pitch: near(0.0908), yaw: near(2.1537) },
  });
});

it("passes the Signal K schema, as a delta and in the full model", () => {
  const delta = signalKDelta(LEVEL, TRUE);
  expect(schema.validateDelta(delta).errors).toEqual([]);
  // The delta schema takes any path and value. The full one knows them.
  const full = schema.deltaToFull({ ...delta, context: "vessels.urn:mrn:imo:mmsi:230099999" });
  expect(
    Object.keys(Object.values<{ navigation: object }>(full.vessels)[0]!.navigation),
  ).toHaveLength(4);
  expect(schema.validateFull(full).valid).toBe(true);
});

it.each([
  [90, 90],
  [179.99999, 180],
  [180, -180],
  [187, -173],
  [270, -90],
  [360, 0],
])("gives a heading of %f° as a yaw of %f°, within ±π", (heading, yaw) => {
  const values = valuesOf(signalKDelta({ time, heading, pitch: 0, roll: 180 }, MAGNETIC));
  const attitude = values.attitude as { yaw: number; roll: number };
  expect(degrees(attitude.yaw)).toBeCloseTo(yaw, 3);
  expect(degrees(values.headingMagnetic)).toBeCloseTo(heading % 360, 3);
  expect(Math.max(Math.abs(attitude.yaw), Math.abs(attitude.roll))).toBeLessThanOrEqual(Math.PI);
});

it("withdraws every Signal K value, the attitude as an object of nulls", () => {
  const delta = signalKDelta({ time }, TRUE);
  expect(valuesOf(delta)).toEqual({
    headingMagnetic: null,
    headingTrue: null,
    magneticVariation: null,
    attitude: { roll: null, pitch: null, yaw: null },
  });
  expect(schema.validateDelta(delta).errors).toEqual([]);
});

it("speaks as another talker", () => {
  const [line] = nmeaSentences(LEVEL, MAGNETIC, { talker: "II", sentences: ["HDM"] });
  expect(parseNmeaSentence(line!.trim())).toMatchObject({ talkerId: "II", heading: 123.4 });
});

it.each(["", "H", "HCX", "hc", "PX", "1A", "H,", "HC\n"])("refuses the talker %j", (talker) => {
  expect(() => nmeaSentences(LEVEL, MAGNETIC, { talker })).toThrow("such as HC");
});
