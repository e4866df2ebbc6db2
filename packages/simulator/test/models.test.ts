import { readFileSync } from "node:fs";
import { MODELS, type ModelName } from "@tcm-compass/core";
import { Simulator, type AnySimulatorOptions } from "@tcm-compass/simulator";
import { describe, expect, it } from "vitest";
import { INFO, payloads, probe, raw, SAVE } from "./probe.js";

const QUIET = { quirks: { quietCalibration: true } };

describe("against bytes from outside", () => {
  // prettier-ignore
  it.each([
    ["trax2", {}, ["000501efd4"], "000d02545258324d3033348134"],
    ["trax", {}, ["000501efd4"], "000d0254524158503733335b76"],
    ["prime", {}, ["000501efd4"], "000d0250524d453031303965b3"],
    ["tcm5", {}, ["000501efd4"], "000d0254434d3531323038c787"],
    ["seatrax", {}, ["000501efd4"], "000d025443544173393031e34d"],
    ["trax2", {}, ["0005348922"], "000935000fbe430ecf"],
    ["trax2", { saved: { functionalMode: "compass" } }, ["000550a500"], "000651008f2e"],
    ["trax2", { saved: { sampleDelay: 1.825 } }, ["0005197ced"], "000f1b0100000000003fe9999ab5c8"],
    ["trax2", { temperature: 25.0625 }, [raw(3, "0107"), "000504bf71"], "000b05010741c88000019a"],
    ["trax2", { saved: { functionalMode: "compass", hprDuringCal: false } }, ["00090a0000000aaf06"], "00091100000000e6e9"],
  ] as const)("a %s with %j answers %j", async (model, options, sent, reply) => {
    expect((await (await probe({ model, ...options })).play(...sent)).hex).toBe(reply);
  });

  it("a Prime takes a logged set-up, with a filter for each sensor", async () => {
    const taps =
      "3f945a3f0fd9efbf3fb08320f1051e163fc54bb80d20864d3fcfe76f9861acb73fcfe76f9861acb73fc54bb80d20864d3fb08320f1051e163f945a3f0fd9efbf";
    const { frames, simulator } = await probe({ model: "prime", saved: { firTaps: 0 } });
    await frames(`00480c030108${taps}846f`);
    expect(simulator.snapshot()).toMatchObject({ taps: { length: 8 }, otherTaps: { 4: [] } });
    const rest = [`00480c030408${taps}eaad`, "000f1800000000000000000000e450", "0007060a044cc2"];
    expect(await frames(...rest, "0007060b012f56", "000a060c0000000c3408", SAVE)).toHaveLength(6);
    const saved = simulator.snapshot("saved");
    expect([saved.otherTaps[4], saved.settings.mountingRef]).toEqual([saved.taps, "std-90"]);
  });
});

// prettier-ignore
it.each([
  ["factory accelerometer", raw(36), "tcm-xb seatrax trax trax2 targetpoint3 prime"],
  ["copying a set", raw(43, "0015"), "trax2 targetpoint3"],
  ["sync mode", raw(46, "00"), "tcm-xb seatrax"],
  ["the serial number", raw(52), "trax2 targetpoint3"],
  ["the functional mode", raw(80), "trax trax2"],
  ["distortion mode", raw(108), "trax2"],
  ["the truth method", raw(120), "trax trax2"],
  ["a merge rate", raw(129, "06"), "trax2"],
  ["the stability check", raw(7, "0b"), "prime tcm3 tcm5"],
  ["mils", raw(7, "0f"), "tcm-xb seatrax trax trax2 targetpoint3"],
  ["mounting 24", raw(6, "0a18"), "prime"],
  ["2400 baud", raw(6, "0e04"), "tcm-xb seatrax trax trax2 targetpoint3 prime tcm3 tcm5"],
  ["1800 baud", raw(6, "0e03"), "tcm-xb seatrax prime tcm3 tcm5"],
  ["19 points", raw(6, "0c00000013"), "tcm-xb seatrax prime tcm3 tcm5"],
  ["50 points", raw(6, "0c00000032"), "tcm3 tcm5"],
  ["accelerometer set 7", raw(6, "1300000007"), "trax trax2 targetpoint3"],
  ["filter axis 4", raw(13, "0304"), "prime tcm3 tcm5"],
])("only the models whose manuals have it answer %s", async (_, request, expected) => {
  const answering = [];
  for (const model of "tcm-xb seatrax trax trax2 targetpoint3 prime tcm3 tcm5".split(" ")) {
    const { frames } = await probe({ model: model as ModelName });
    if ((await frames(request)).length) answering.push(model);
  }
  expect(answering.join(" ")).toBe(expected);
});

it("a TRAX2's own settings have silent setters", async () => {
  const { play } = await probe({ model: "trax2" });
  const getters = [raw(80), raw(108), raw(120), raw(129, "05"), raw(129, "06")];
  expect(payloads(await play(...getters))).toEqual(["01", "00", "03", "0541200000", "0641200000"]);
  const setters = [raw(79, "00"), raw(107, "01"), raw(119, "02"), raw(128, "063dcccccd")];
  const outOfRange = [raw(79, "02"), raw(119, "00"), raw(128, "0541f00000")];
  expect(payloads(await play(...setters, ...outOfRange, ...getters))).toEqual([
    "00",
    "01",
    "02",
    "0541200000",
    "063dcccccd",
  ]);
});

it("a Prime has no temperature, and an XB no gyros", async () => {
  for (const [model, id] of [
    ["prime", "07"],
    ["tcm-xb", "4a"],
  ] as const) {
    const { play, simulator } = await probe({ model });
    await play(raw(3, `0205${id}`));
    expect(simulator.snapshot().componentIds).toEqual([5, 24, 25]);
  }
  const unsavedOutput = { components: ["temperature"] as const };
  expect(() => new Simulator({ model: "prime", unsavedOutput })).toThrow(
    "Prime has no temperature",
  );
  expect(() => new Simulator({ model: "trax", start: "sync" })).toThrow("TRAX has no sync mode");
});

it("a Prime mounted X down reads its host's attitude", async () => {
  const pose = { heading: 100, pitch: 10, roll: -20 };
  const { read } = await probe({
    model: "prime",
    pose,
    noise: 0,
    saved: { mountingRef: "x-down-90" },
  });
  expect(Object.values(await read("heading", "pitch", "roll")).map(Math.round)).toEqual([
    100, 10, -20,
  ]);
});

async function calibrate(options: AnySimulatorOptions, option: string, ...first: string[]) {
  const p = await probe({ hardIron: 15, softIron: 0.05, pose: { heading: 200 }, ...options });
  const heard = await p.play(...first.map((hex) => raw(79, hex)), raw(10, option), 60_000);
  const score = Buffer.from(payloads(heard).at(-1)!, "hex");
  return { ...p, score: [0, 1, 2, 3, 4, 5].map((i) => score.readFloatBE(4 * i)) };
}

describe("a calibration", () => {
  it("scores a Prime by deviation and coverage", async () => {
    const passes = ([deviation, x, y, z]: number[]) => [
      deviation! <= 0.1,
      x! >= 85,
      y! >= 85,
      z! >= 50,
    ];
    const prime = { model: "prime", ...QUIET } as const;
    expect(passes((await calibrate(prime, "00000000")).score)).toEqual([true, true, true, true]);
    expect(passes((await calibrate({ ...prime, operator: "flat" }, "00000000")).score)[3]).toBe(
      false,
    );
    expect(passes((await calibrate({ ...prime, operator: "clumped" }, "00000000")).score)[1]).toBe(
      false,
    );
    const { score } = await calibrate(prime, "0000006e");
    expect(score[4]).toBeCloseTo(9999.99, 2);
    expect(score[5]).toBeLessThan(2);
  });

  it("starts on a TCM5 with no payload, and scores the field's strength", async () => {
    const { score, simulator, read } = await calibrate(
      { model: "tcm5", softIron: 0, ...QUIET },
      "",
    );
    expect([score[4], score[5]]).toEqual([expect.closeTo(simulator.field.strength, 0), 0]);
    expect((await read("heading")).heading).toBeCloseTo(200, 0);
  });

  it.each(["trax", "trax2", "targetpoint3"] as const)(
    "by a %s's own poses passes",
    async (model) => {
      const { score, read } = await calibrate(
        { model, saved: { hprDuringCal: false, firTaps: 0 } },
        "0000000a",
        "00",
      );
      expect(score[0]).toBeLessThan(1);
      expect(score[5]! > 45).toBe(model === "trax");
      expect((await read("heading")).heading).toBeCloseTo(200, 0);
    },
  );

  it("on a TRAX2 goes into one set, which can be copied", async () => {
    const saved = { hprDuringCal: false, firTaps: 0, magCoeffSet: 1 } as const;
    const { score, play, simulator } = await calibrate({ model: "trax2", saved }, "0000000a", "00");
    expect(score[0]).toBeLessThan(1);
    await play(raw(43, "0015"), raw(43, "0116"), raw(43, "0018"), SAVE);
    const { magSets } = simulator.memory;
    expect(magSets).toEqual({ 1: magSets[1], 5: magSets[1] });
    await play(raw(43, "0005"), SAVE);
    expect(Object.keys(simulator.memory.magSets)).toEqual(["1"]);
  });
});

describe("saved state", () => {
  const sample = (name: string) =>
    JSON.parse(readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8"));

  it.each(Object.keys(MODELS) as ModelName[])("of a %s opens as it was saved", async (model) => {
    const { play, simulator } = await probe({ model, unsaved: { firTaps: 4, declination: 3 } });
    await play(INFO, SAVE);
    const later = new Simulator({ memory: JSON.parse(JSON.stringify(simulator.memory)) });
    expect([later.model, later.snapshot()]).toEqual([model, simulator.snapshot()]);
  });

  it("of version 1 is written back as version 1, and fits only a TCM XB", () => {
    const memory = sample("state-v1.json");
    expect(new Simulator({ memory }).memory).toEqual(memory);
    expect(() => new Simulator({ memory, model: "trax2" })).toThrow("is a TCM XB's");
  });

  it("of version 2 opens whole", async () => {
    const memory = sample("state-v2.json");
    const { play, simulator } = await probe({ memory });
    expect(simulator.memory).toEqual(memory);
    expect((await play(200)).hex).toMatch(/001205034f0105.{8}4c/);
  });
});
