import { FRAMES, SETTINGS } from "@tcm-compass/core";
import { GOLDEN, MISPRINTED, toHex } from "@tcm-compass/fixtures";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { acquire, get, GET_DATA, INFO, probe, raw, SAVE, select, set } from "./probe.js";

describe("against bytes from outside", () => {
  // prettier-ignore
  it.each([
    ["module info", { quirks: { type: "TCM5" } }, ["000501efd4"], "000d0254434d3531323038c787"],
    ["a declination", {}, ["000a0601412000004a10", "000607013b16"], "000513dda7" + "000a080141200000cab3"],
    ["acquisition parameters", {}, ["000f1800000000000000000000e450"], "00051a4c8e"],
    ["a sample delay", { saved: { sampleDelay: 1.825 } }, ["0005197ced"], "000f1b0100000000003fe9999ab5c8"],
    ["a wake-up", { start: "asleep" }, ["ff"], "0005179d23"],
    ["a count of 0", { quirks: { firstCount: 0 }, saved: { hprDuringCal: false } }, ["00090a0000000aaf06"], "00091100000000e6e9"],
    ["a serial number", { quirks: { answersSerialNumber: true } }, ["0005348922"], "000935000fbe430ecf"],
    ["a reading", { noise: 0, pose: { heading: 359.9, pitch: 10.5 } }, [select("heading", "pitch"), "000504bf71"], "001005020543b3f33318412800005c2d"],
  ] as const)("sends the printed reply for %s", async (_, options, sent, reply) => {
    expect((await (await probe(options)).play(...sent)).hex).toBe(reply);
  });

  it("reads a little-endian declination", async () => {
    const { play, simulator } = await probe({ saved: { bigEndian: false } });
    await play("000a0601000020418afd");
    expect(simulator.settings.declination).toBe(10);
  });

  it("hands back a Prime's taps to the last bit", async () => {
    const taps = "03 01 04 3fa7ea327a23b20f 3fdd02b9b0bb89b7 3fdd02b9b0bb89b7 3fa7ea327a23b20f";
    const payload = taps.replaceAll(" ", "");
    const { play } = await probe();
    await play(`00280c${payload}472b`);
    expect((await play("00070d0301560e")).hex.slice(0, -4)).toBe(`00280e${payload}`);
  });

  it.each(GOLDEN.filter((one) => one.bigEndian !== false))(
    "answers $hex as its row says",
    async (one) => {
      const row = FRAMES[one.expected.frame as "kSave"];
      const otherAxis = "axis" in one.expected && one.expected.axis !== 1;
      const mute = otherAxis || one.expected.frame === "kSyncRead";
      const { frames } = await probe({ saved: { hprDuringCal: false } });
      const [first] = await frames(one.hex, 500);
      expect(first && FRAMES[first as "kSave"].id).toBe(mute ? undefined : row?.reply);
    },
  );

  it.each(MISPRINTED)("ignores the misprint $hex", async ({ hex }) => {
    const { frames, simulator } = await probe();
    expect(await frames(hex, 600, INFO)).toEqual(["kGetModInfoResp"]);
    expect(simulator.status.calibrating).toBe(false);
  });
});

describe("settings", () => {
  it("start at PNI's defaults", async () => {
    const { play } = await probe();
    const names = Object.entries(SETTINGS).flatMap(([name, row]) => ("id" in row ? [name] : []));
    const { messages } = await play(...names.map(get));
    expect(messages.map((message) => message.value)).toEqual([
      0,
      false,
      true,
      "std-0",
      12,
      true,
      38400,
      false,
      true,
      0,
      0,
    ]);
  });

  it.each([
    ["a declination of 181", raw(6, "0143350000")],
    ["a declination that is NaN", raw(6, "017fc00000")],
    ["a Boolean of 2", raw(6, "0202")],
    ["mounting 17", raw(6, "0a11")],
    ["33 points", raw(6, "0c00000021")],
    ["baud index 15", raw(6, "0e0f")],
    ["magnetic set 8", raw(6, "1200000008")],
    ["accelerometer set 3", raw(6, "1300000003")],
    ["one tap", raw(12, "0301013ff0000000000000")],
    ["a flag of 2", acquire(2)],
    ["a negative delay", acquire(1, { sampleDelay: -1 })],
  ])("meet %s with silence", async (_, message) => {
    const { frames, simulator } = await probe();
    const before = simulator.settings;
    expect(await frames(message)).toEqual([]);
    expect(simulator.settings).toEqual(before);
  });

  it("are lost in a power cycle unless saved", async () => {
    const { play, simulator } = await probe();
    await play(set("declination", 5), SAVE, set("trueNorth", true), select("magX"));
    simulator.powerCycle();
    expect(simulator.settings).toMatchObject({ declination: 5, trueNorth: false });
    expect(simulator.status.components).toEqual(["heading", "pitch", "roll"]);
    expect(simulator.saveCount).toBe(1);
  });

  it("change the baud rate only after a save and a power cycle", async () => {
    const { frames, simulator, transport } = await probe();
    await frames(set("baudRate", 9600));
    simulator.powerCycle();
    expect(await frames(200, set("baudRate", 9600), SAVE, INFO)).toHaveLength(3);
    simulator.powerCycle();
    expect(await frames(200, INFO)).toEqual([]);
    await transport.setBaudRate!(9600);
    expect(await frames(INFO)).toEqual(["kGetModInfoResp"]);
  });

  it("change the byte order at once, even within one write", async () => {
    const { play, simulator } = await probe();
    await play("0007060600492b" + "000a0601000020418afd");
    expect(simulator.settings).toMatchObject({ bigEndian: false, declination: 10 });
  });

  it("add the declination only for true north, and send mils", async () => {
    const saved = { declination: 20, milOutput: true };
    const { read, play } = await probe({ noise: 0, pose: { heading: 350, roll: -45 }, saved });
    expect((await read("heading")).heading).toBeCloseTo((350 * 6400) / 360, 2);
    await play(set("trueNorth", true));
    const { heading, roll } = await read("heading", "roll");
    expect(heading).toBeCloseTo((10 * 6400) / 360, 2);
    expect(roll).toBeCloseTo(-800, 2);
  });
});

it("sends components in the order asked, and all twelve in 60 bytes", async () => {
  const { read, play } = await probe();
  expect(Object.keys(await read("roll", "distortion", "magX"))).toEqual([
    "roll",
    "distortion",
    "magX",
  ]);
  const all = await play(raw(3, "0c0518190708091516171b1c1d"), GET_DATA);
  expect(all.hex).toHaveLength(120);
});

it("never sends a heading of 360", async () => {
  const { read } = await probe({ noise: 0, pose: { heading: 359.999999 } });
  expect(await read("heading")).toEqual({ heading: 0 });
});

describe("odd input", () => {
  it.each([
    ["a count of 12 with 11 IDs", "0011030c05181908091516171b1c1d7b68"],
    ["surplus filter bytes", raw(12, "030100ffff")],
    ["a bare newline", "0a"],
    ["frame FFh", "0005ffe105"],
  ])("survives %s", async (_, sent) => {
    const { play } = await probe();
    const { messages } = await play(sent, GET_DATA);
    expect(messages.map(({ reading }) => Object.keys(reading!))).toEqual([
      ["heading", "pitch", "roll"],
    ]);
  });

  it("survives any frame with a good CRC, and any noise", async () => {
    const payload = fc.uint8Array({ maxLength: 12, max: 20 }).map((bytes) => toHex(bytes));
    const framed = fc
      .tuple(fc.integer({ min: 1, max: 53 }), payload)
      .map(([id, hex]) => raw(id, hex));
    const valid = fc.constantFrom(...GOLDEN.map(({ hex }) => hex));
    const step = fc.oneof(framed, valid, payload, fc.nat(1500));
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 40, maxLength: 80 }),
      async (steps) => {
        const { frames, simulator } = await probe();
        await frames(...steps, 1000);
        simulator.powerCycle();
        expect(await frames(300, INFO)).toEqual(["kGetModInfoResp"]);
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it("keeps answering with taps garbled to 1e236", async () => {
    const { frames } = await probe();
    const sent = [raw(12, "030104" + "70f0000000000000".repeat(4)), select("magX", "heading")];
    expect(await frames(...sent, GET_DATA, { frame: "kGetFIRFilters" }, 500)).toEqual([
      "kSetFIRFiltersDone",
      "kGetDataResp",
      "kGetFIRFiltersResp",
    ]);
  });
});
