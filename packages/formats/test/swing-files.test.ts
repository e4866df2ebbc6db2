import { checkDeviation, readBearings, readDeviation } from "@tcm-compass/formats";
import { LogWriter, readTrack, writeDeviation } from "@tcm-compass/formats";
import { describe, expect, it } from "vitest";
import { inChunks, logOf, sample, SAVED_AS } from "./files.js";

describe("a track", () => {
  const TIME = Date.UTC(2024, 2, 23, 12, 35, 19);
  const PLACE = { latitude: expect.closeTo(48.1173, 4), longitude: expect.closeTo(-11.5167, 4) };
  const FIX = { time: TIME, ...PLACE, course: 84.4, speed: expect.closeTo(11.52, 2) };
  const RMC = "$GPRMC,123519,A,4807.038,N,01131.000,W,022.4,084.4,230324,003.1,W";
  const GGA = "$GPGGA,123519,4807.038,N,01131.000,W,1,08,0.9,545.4,M,46.9,M,,";
  const POINT = `<trkpt lon="-11.51667" lat='48.1173'><time>2024-03-23T14:35:19+02:00</time>`;

  it.each([
    [`${RMC}\n${GGA}\n`, FIX],
    [`12:35:20.1 ${GGA}\n$GPVTG,084.4,T,087.5,M,022.4,N,041.5,K,A\n`, FIX],
    [`${RMC}\n$HCHDT,70.0,T\n$GPHDT,,T\n$GPHDT,80.5,T\n`, { ...FIX, heading: 80.5 }],
    [`${RMC.replace("084.4", "")}\n`, { ...FIX, course: undefined }],
    [`<gpx>\n<time>2020-01-01T00:00:00Z</time>${POINT}</trkpt></gpx>\n`, { time: TIME, ...PLACE }],
    [`<gpx>${POINT}\n<x:speed>11.52</x:speed><x:course>84.4</x:course></trkpt></gpx>\n`, FIX],
    ["Date;Time;Lat;Lon;SOG (kn);COG\n2024/03/23;12:35:19;48,1173;-11,51667;22,4;84,4\n", FIX],
    [`stamp,lat,lon,speed,heading\n${TIME / 1000},48.1173,-11.51667,11.52,84.4\n`, FIX],
  ])("is read from %j, however it is saved", async (text, fix) => {
    for (const [how, save] of SAVED_AS) {
      const track = await readTrack(inChunks(save(text), 50), { near: TIME - 40e6 });
      expect(track, how).toEqual({ points: [fix], warnings: [] });
    }
  });

  it("leaves out what is damaged, void, estimated or from a second receiver", async () => {
    const bad = [`${RMC}*00`, RMC.replace(",A,", ",V,"), `${RMC},E`, "$GPHDT,80.5,T"];
    const text = [RMC, RMC, ...bad, RMC.replace("$GP", "$II")].join("\r\n");
    expect(await readTrack(text)).toEqual({
      points: [FIX, FIX],
      warnings: [expect.stringContaining(": 3.")],
    });
  });

  it("follows GGA past midnight", async () => {
    const text = ["235959", "000000"].map((time) => GGA.replace("123519", time)).join("\n");
    const { points } = await readTrack(text, { near: TIME });
    expect(points.map(({ time }) => time)).toEqual(
      [-1000, 0].map((ms) => Date.UTC(2024, 2, 24) + ms),
    );
  });

  it.each([
    ["heading,pitch\n1,2\n", /no fix.*NMEA 0183/],
    ['<gpx><trkpt lat="1" lon="2"></trkpt></gpx>', /lack of a time/],
    ["time,lat,lon\n01/02/2026 10:00,1,2\n", /Line 2: the time "01.*not ISO 8601/],
    ["time,lat,lon\n2026-01-01 10:00,4807.038,2\n", /Line 2: latitude is "4807.038"/],
  ])("is refused for %j", async (text, message) => {
    await expect(readTrack(text)).rejects.toThrow(message);
  });
});

describe("bearings", () => {
  it.each([
    ["compass,magnetic\n045,47.5\n", { magnetic: 47.5 }],
    ["Compass and true bearings\nMark;WAHR;Compass (°)\nTower;47,5°;45°\n;;\n", { true: 47.5 }],
  ])("are read from %j, however it is saved", async (text, right) => {
    for (const [how, save] of SAVED_AS) {
      expect(await readBearings(save(text)), how).toEqual([{ compass: 45, ...right }]);
    }
  });

  it.each([
    ["compass,deviation\n0,1\n", /compass and magnetic/],
    ["compass,magnetic\n45,47,5\n", /Line 2: there are 3 values/],
    ["compass,magnetic\n45,\n", /Line 2: one of the two/],
    ["compass,magnetic\n45,4O\n", /Line 2: magnetic is "4O"/],
  ])("are refused for %j", async (text, message) => {
    await expect(readBearings(text)).rejects.toThrow(message);
  });
});

describe("a correction", () => {
  const TEXT = sample("deviation-v1.json");
  const MODULE = { type: "TRX2", serialNumber: 1031747, mountingRef: "std-0", magCoeffSet: 0 };
  const DEVIATION = {
    coefficients: { A: 2, B: 3.076, C: -0.697, D: -0.672, E: -0.134 },
    bound: 0.6,
    declination: -14.07,
    module: MODULE,
  };

  it("is written and read as version 1", () => {
    expect(writeDeviation(DEVIATION)).toBe(TEXT);
    for (const [how, save] of SAVED_AS) expect(readDeviation(save(TEXT)), how).toEqual(DEVIATION);
  });

  it.each([
    [TEXT.replace('"version": 1', '"version": 2'), /version 2.*Update/],
    [TEXT.replace('"D"', '"F"'), /coefficient D is missing/],
    [TEXT.replace("3.076", "307.6"), /Line 6: B is "307.6"/],
    [sample("profile-v1.json"), /no correction/],
  ])("is refused if it is not whole or not ours", (text, message) => {
    expect(() => readDeviation(text)).toThrow(message);
  });

  it.each([
    [{ type: "TCM6" }, /type of module "TRX2".*"TCM6"/],
    [{ serialNumber: 5 }, /serial number/],
    [{ serialNumber: undefined }, /serial number.*not known/],
    [{ mountingRef: "std-90" }, /mounting/],
    [{ magCoeffSet: 1 }, /coefficient set/],
  ])("is refused for a module with %j", (change, message) => {
    expect(() => checkDeviation(DEVIATION, MODULE)).not.toThrow();
    expect(() => checkDeviation(DEVIATION, { ...MODULE, ...change })).toThrow(message);
  });
});

it.each(["csv", "jsonl"])("a corrected %s log keeps the module's heading", async (format) => {
  const text = sample(`log-corrected-v1.${format}`);
  const row = { time: Date.UTC(2026, 0), heading: 138.5, moduleHeading: 136.5, north: "magnetic" };
  const writer = new LogWriter({ format, components: ["heading"], corrected: true });
  expect(writer.header + writer.row(row, row)).toBe(text);
  expect(await logOf(text)).toEqual({ rows: [row], warnings: [] });
});
