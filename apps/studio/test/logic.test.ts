import { describe, expect, test, vi } from "vitest";
import { connect } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { formatAngle } from "../src/instruments/angles.js";
import { toSeries } from "../src/instruments/series.js";
import { droppedTraffic, nextTraffic, recordTraffic } from "../src/state/traffic.js";
import { streamUncalibrated } from "../src/tabs/graph/uncalibrated.js";
import { readOverview } from "../src/tabs/log/overview.js";

test.each([
  ["heading", 359.96, "degrees", "000.0"],
  ["heading", 7.25, "degrees", "007.3"],
  ["heading", 359.99, "mils", "0000"],
  ["heading", 90, "mils", "1600"],
  ["pitch", -0.04, "degrees", "0.0"],
  ["roll", -45, "mils", "−800"],
  ["roll", 12.34, "degrees", "+12.3"],
] as const)("%s %d in %s is shown as %s", (angle, degrees, units, text) => {
  expect(formatAngle(angle, degrees, units)).toBe(text);
});

test("a chart's line breaks at a wrap, a gap and a missing value", () => {
  const samples = [
    { time: 0, heading: 359 },
    { time: 1000, heading: 1 },
    { time: 5000, heading: 2, afterGap: true },
    { time: 6000 },
  ];
  expect(toSeries(samples, "heading", 0).values).toEqual([359, null, 1, null, 2, null]);
});

test("the overview of a long log is bounded, and keeps its one gap", async () => {
  const rows = Array.from({ length: 30_000 }, (_, i) =>
    JSON.stringify({ time: new Date(1e12 + i * 100), heading: 5, gap: i === 4001 ? 3 : undefined }),
  );
  const overview = await readOverview("long", `${rows.join("\n")}\n`);
  expect(overview).toMatchObject({ rows: 30_000, gaps: 1, stride: 4, timed: true });
  expect(overview.samples).toHaveLength(7500);
  expect(overview.samples.filter((sample) => sample.afterGap)).toHaveLength(1);
});

test("traffic is kept in order up to 16 MiB, and what is dropped is counted", () => {
  const [size, count] = [1000, 20_000];
  for (let time = 0; time < count; time++) {
    recordTraffic({ time, direction: "received", bytes: new Uint8Array(size).fill(time) });
  }
  const cursor = { block: 0, offset: 0 };
  const kept = [];
  for (let chunk; (chunk = nextTraffic(cursor));) kept.push(chunk);
  expect(kept.length * size).toBeLessThanOrEqual(2 ** 24);
  expect(kept.length * size + droppedTraffic()).toBe(count * size);
  expect(
    kept.every(
      ({ time, bytes }, i) => time === count - kept.length + i && bytes[999] === time % 256,
    ),
  ).toBe(true);

  recordTraffic({ time: 1, direction: "sent", bytes: Uint8Array.of(7) });
  expect(nextTraffic(cursor)).toEqual({ time: 1, direction: "sent", bytes: Uint8Array.of(7) });
});

describe("preferences", () => {
  async function load(stored: string) {
    const storage = {
      text: stored,
      getItem: () => storage.text,
      setItem: (_, text) => (storage.text = text),
    };
    vi.stubGlobal("localStorage", storage);
    vi.resetModules();
    return { storage, ...(await import("../src/state/preferences.js")) };
  }

  test.each(["{", "null", "7", '{"logRate":"fast","theme":"pink"}'])(
    "start afresh from %s",
    async (stored) => {
      expect((await load(stored)).preferences.value).toMatchObject({
        logRate: 10,
        theme: "system",
      });
    },
  );

  test("carry a version, and keep what a later release stored", async () => {
    const fresh = await load("{}");
    fresh.prefer({ beep: false });
    expect(JSON.parse(fresh.storage.text)).toEqual({ version: 2, beep: false });
    const later = await load('{"version":3,"novelty":1}');
    later.prefer({ beep: false });
    expect(JSON.parse(later.storage.text)).toEqual({ version: 3, novelty: 1, beep: false });
  });
});

test("the uncalibrated graph says when no set is free, and leaves the selection alone", async () => {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, hardIron: 10 });
  const compass = await clock.run(connect(simulator.transport()));
  for (let magCoeffSet = 7; magCoeffSet >= 0; magCoeffSet--) {
    await clock.run(compass.calibrate({ magCoeffSet }).result);
  }
  const listener = { onSet: vi.fn(), onReading: vi.fn() };
  await clock.run(streamUncalibrated(compass, {}, listener));
  expect(listener.onSet.mock.calls).toEqual([[undefined]]);
  expect(listener.onReading).not.toHaveBeenCalled();
  expect(simulator.settings.magCoeffSet).toBe(0);
  await clock.run(compass.close());
});
