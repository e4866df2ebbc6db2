import { describe, expect, it } from "vitest";
import { acquire, gaps, GET_DATA, INFO, POWER_DOWN, probe, select } from "./probe.js";
import { set, START, STOP, SYNC_READ } from "./probe.js";

const SAMPLE = 1000 / 30;

it.each([300, 9600, 115200] as const)(
  "takes 18 bytes' time for module info at %i baud",
  async (baudRate) => {
    const { play } = await probe({ saved: { baudRate } }, baudRate);
    expect((await play(INFO, 1000)).times[0]).toBeCloseTo(180_000 / baudRate, 1);
  },
);

describe("a stream", () => {
  it.each([
    ["the sample rate", {}, {}, SAMPLE],
    ["a sample delay", { sampleDelay: 0.5 }, {}, 500 + SAMPLE],
    ["an acquire delay", { acquireDelay: 0.25 }, {}, 250 + SAMPLE],
    ["a flushed filter", { flushFilter: true }, { firTaps: 8 }, 8 * SAMPLE],
    ["a slow line", {}, { baudRate: 2400 }, (21 * 10_000) / 2400],
  ] as const)("is paced by %s", async (_, delays, saved, period) => {
    const { play, simulator, transport } = await probe({ saved });
    await transport.setBaudRate!(simulator.status.baudRate);
    await play(acquire(0, delays));
    const periods = gaps((await play(START, 4000)).times);
    expect(periods.length).toBeGreaterThan(5);
    for (const each of periods) expect(each).toBeCloseTo(period, 1);
  });

  it("needs continuous mode, and stops with kStopContinuousMode or a return to polled", async () => {
    const { frames } = await probe();
    expect(await frames(START)).toEqual([]);
    for (const stop of [STOP, acquire(1)]) {
      expect(await frames(acquire(0), START)).toContain("kGetDataResp");
      await frames(stop);
      expect(await frames(1000)).toEqual([]);
    }
  });

  it("begins with half a frame when the port opens on it", async () => {
    const { hex, frames } = await (await probe({ start: "streaming" })).play(50);
    expect(frames).toEqual(["kGetDataResp"]);
    expect(hex.length / 2).toBe(11 + 21);
  });

  it("sets no timer while nobody listens", async () => {
    const { clock, transport } = await probe({
      start: "streaming",
      faults: { brownOutEvery: 9e4 },
    });
    await transport.close();
    expect(clock.pendingTimers).toBe(0);
  });
});

it("sets no timer while idle", async () => {
  const { clock, play } = await probe({ motion: "boat" });
  await play(INFO, GET_DATA);
  expect(clock.pendingTimers).toBe(0);
});

it("gives one polled reading a sample, and keeps later replies behind it", async () => {
  const { frames, times } = await (await probe()).play(GET_DATA, GET_DATA, INFO);
  expect(frames).toEqual(["kGetDataResp", "kGetDataResp", "kGetModInfoResp"]);
  expect(gaps(times)[0]).toBeCloseTo(SAMPLE, 1);
});

describe("first data", () => {
  it.each([
    [0, 150, 210],
    [32, 1067, 1300],
  ] as const)("after power-on with %i taps", async (firTaps, from, to) => {
    const { simulator, play } = await probe({ saved: { firTaps } });
    simulator.powerCycle();
    const { times } = await play(INFO, 150, GET_DATA, 2000);
    expect(times).toHaveLength(1);
    expect(times[0]).toBeGreaterThan(from);
    expect(times[0]).toBeLessThan(to);
  });

  it("comes within 80 ms of a wake with no filter", async () => {
    const { play } = await probe({ start: "asleep", saved: { firTaps: 0 } });
    expect((await play("ff", 2, GET_DATA, 78)).frames).toEqual(["kPowerUpDone", "kGetDataResp"]);
  });
});

describe("sleep", () => {
  it("keeps unsaved settings, and loses the command that wakes the module", async () => {
    const { frames, simulator } = await probe();
    expect(await frames(set("trueNorth", true), POWER_DOWN)).toEqual([
      "kSetConfigDone",
      "kPowerDownDone",
    ]);
    expect(simulator.status.power).toBe("asleep");
    expect(await frames(INFO)).toEqual(["kPowerUpDone"]);
    expect(simulator.settings.trueNorth).toBe(true);
  });

  it.each([
    [9600, 0, true],
    [38400, 0, false],
    [38400, 0.26 + 0.43, false],
    [38400, 0.26 + 0.45, true],
  ] as const)(
    "at %i baud, a command %f ms after FFh began is heard: %s",
    async (baudRate, wait, heard) => {
      const { frames } = await probe({ start: "asleep", saved: { baudRate } }, baudRate);
      expect((await frames("ff", wait, INFO)).includes("kGetModInfoResp")).toBe(heard);
    },
  );
});

describe("sync mode", () => {
  const sync = (on: boolean) => ({ frame: "kSetSyncMode", sync: on }) as const;

  it("is entered with one reading, and left after a wake-up byte", async () => {
    const { frames, simulator } = await probe();
    expect(await frames(SYNC_READ, 2000)).toEqual([]);
    expect(await frames(sync(true))).toEqual(["kSetSyncModeResp", "kGetDataResp"]);
    expect(simulator.status).toMatchObject({ sync: true, power: "asleep" });
    expect(await frames(SYNC_READ, 2000, "ff", 7, INFO, 2000, sync(false), 2000)).toEqual([]);
    expect(await frames("ff", 7, sync(false), INFO)).toEqual([
      "kSetSyncModeResp",
      "kGetModInfoResp",
    ]);
  });

  it.each([
    [0, 100],
    [8, 340],
    [32, 1060],
  ] as const)(
    "with %i taps answers every %i ms, and no faster than it can",
    async (firTaps, least) => {
      const { frames } = await probe({ start: "sync", saved: { firTaps } });
      const twice = (apart: number) =>
        frames("ff", 7, SYNC_READ, apart - 7, "ff", 7, SYNC_READ, 2000);
      expect(await twice(least)).toHaveLength(2);
      expect(await twice(least / 2)).toHaveLength(1);
    },
  );

  it.each([
    ["angles", ["heading", "pitch", "roll"]],
    ["components", ["magZ"]],
  ] as const)("answers with %s", async (syncReply, names) => {
    const { play } = await probe({ quirks: { syncReply } });
    await play(select("magZ"), sync(true));
    expect(Object.keys((await play("ff", 7, SYNC_READ, 1100)).messages[0]!.reading!)).toEqual(
      names,
    );
  });
});
