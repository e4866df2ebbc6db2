import { connect, type Traffic } from "@tcm-compass/core";
import { CAPTURE_HEADER, capturedReadings, captureLine, readTraffic } from "@tcm-compass/formats";
import { Simulator, VirtualClock, type SimulatorOptions } from "@tcm-compass/simulator";
import { expect, it } from "vitest";
import { entriesOf, hexOf, sample, SAVED_AS } from "./files.js";

const TEXT = sample("capture-v1.txt");
const START = Date.UTC(2026, 0, 1);

async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

it.each(SAVED_AS)("plays version 1 with %s", async (_, save) => {
  const reference = { north: "true", appliedDeclination: 13.1, sentInMils: false };
  expect(await all(capturedReadings(save(TEXT)))).toEqual([
    {
      ...reference,
      reading: {
        time: START + 130,
        heading: 136.5,
        pitch: Math.fround(5.2),
        roll: Math.fround(-3.1),
      },
    },
    { ...reference, reading: { time: START + 150, heading: 137, pitch: 5, roll: -3 } },
  ]);
});

it("writes version 1", async () => {
  const traffic = (await all(readTraffic(TEXT))) as Traffic[];
  expect(CAPTURE_HEADER + traffic.map(captureLine).join("")).toBe(TEXT);
});

it("splits a large chunk over lines", async () => {
  const text = captureLine({ time: 0, direction: "received", bytes: new Uint8Array(50_000) });
  expect(await hexOf(text)).toBe("00".repeat(50_000));
});

it("counts offsets in each direction, and knows the wake-up byte", async () => {
  expect((await entriesOf(TEXT)).slice(0, 4)).toMatchObject([
    { kind: "wake-up", direction: "sent", offset: 0 },
    { direction: "sent", offset: 1, time: START + 10, message: { frame: "kGetModInfo" } },
    { direction: "received", offset: 0, message: { type: "TCM6" } },
    { direction: "sent", offset: 6 },
  ]);
});

it("skips a last line that was cut short, and says so", async () => {
  const warnings: string[] = [];
  const readings = await all(
    capturedReadings(TEXT.slice(0, -2), { onWarning: (text) => warnings.push(text) }),
  );
  expect([readings.length, warnings]).toEqual([
    1,
    [expect.stringMatching(/^Line 17: .*cut short/)],
  ]);
});

it.each([
  [TEXT.replace("capture 1", "capture 2"), /^Line 1: .*version 2.*Update/],
  [TEXT.replace("EF D4", "EF DX"), /^Line 3: /],
  [TEXT.split("\n").slice(-5).join("\n"), /does not show the module's units/],
  [CAPTURE_HEADER, /holds no readings/],
  ["00 05 01 EF D4", /not a capture/],
])("refuses to play bad capture %#", async (text, cause) => {
  await expect(all(capturedReadings(text))).rejects.toThrow(cause);
});

it("refuses other text that it is told is a capture", async () => {
  await expect(hexOf("00 05\n", { input: "capture" })).rejects.toThrow("no capture");
});

const TROUBLE = {
  flippedBits: 0.02,
  junk: 0.02,
  lostCommands: 0.03,
  lostReplies: 0.03,
  lateReplies: 0.01,
  brownOutEvery: 4100,
};
const SEEDS = Number(process.env.FUZZ_RUNS ?? 600) / 100;
const ODD = { bigEndian: false, milOutput: true, trueNorth: true, declination: 13.1 };

it.each<[string, SimulatorOptions]>([
  ["odd saved settings", { saved: ODD }],
  ["odd settings that a restart loses", { unsaved: ODD }],
  [
    "odd settings that a restart brings",
    { saved: ODD, unsaved: { bigEndian: true, milOutput: false, trueNorth: false } },
  ],
  [
    "a saved stream",
    {
      start: "streaming",
      quirks: { savesStreaming: true },
      saved: { trueNorth: true, declination: 9 },
      unsaved: { declination: -4 },
    },
  ],
])("replays no wrong heading from a bad line and %s", async (_, options) => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const clock = new VirtualClock();
    const simulator = new Simulator({
      ...options,
      clock,
      seed,
      noise: 0,
      pose: { heading: 3, pitch: 2 },
    });
    let text = CAPTURE_HEADER;
    let delivered = 1;
    await clock.run(async () => {
      const onTraffic = (traffic: Traffic) => (text += captureLine(traffic));
      const compass = await connect(simulator.transport(), { onTraffic, reconnect: true });
      const mode = (["poll", "continuous", "sync"] as const)[seed % 3];
      const readings = compass.readings({ mode });
      await readings.next();
      simulator.setFaults(TROUBLE);
      // On such a line the driver may give up, which ends the capture early.
      while (delivered < 200 && (await readings.next().catch(() => {}))) delivered++;
      await compass.close();
    });
    const played = await all(capturedReadings(text));
    const wrong = played.filter(
      ({ reading, appliedDeclination }) =>
        !(Math.abs(((reading.heading! - appliedDeclination + 360) % 360) - 3) < 0.01),
    );
    expect(wrong, `seed ${seed}`).toEqual([]);
    expect(played.length, `seed ${seed}`).toBeGreaterThanOrEqual(delivered);
  }
});
