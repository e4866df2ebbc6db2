import { describe, expect, test } from "vitest";
import { StallingHost } from "../../../bench/soak/stall.js";
import { connected, hostTest, meanInterval, ON_HOST, simulate, take } from "./rig.js";

const TURNED = 200;

/** A host that is held up for 5 s. The vehicle turns in the second of them. */
async function stalling(first, after) {
  const rig = simulate({ saved: { firTaps: 0 } });
  const { clock, simulator } = rig;
  const host = new StallingHost(simulator.transport(), clock);
  const compass = await rig.open({}, host.transport);
  const endsAt = clock.now() + after + 5000;
  clock.setTimeout(() => host.stall(5000, first), after);
  clock.setTimeout(() => simulator.setPose({ heading: TURNED }), after + 1500);
  return { ...rig, compass, endsAt };
}

describe.each(["timers", "input"])("after a stall, with %s first", (first) => {
  test.each(["continuous", "poll", "sync"])(
    "a %s stream gives no old reading, and reports the gap",
    async (mode) => {
      // The stall begins at each stage of a reading.
      for (let after = 3000; after < 3130; after += 13) {
        const { compass, run, endsAt } = await stalling(first, after);
        const gaps = [];
        const readings = await run(
          take(compass.readings({ mode, rate: 10, onGap: (gap) => gaps.push(gap) }), 50),
        );
        const later = readings.filter(({ time }) => time >= endsAt);
        expect(later.length).toBeGreaterThan(10);
        for (const { heading } of later) expect(heading).toBeCloseTo(TURNED, 2);
        expect(meanInterval(later)).toBeGreaterThan(80);
        if (!ON_HOST) continue;
        expect(gaps).toEqual([
          { from: readings.at(-later.length - 1).time, to: later[0].time, reason: "link" },
        ]);
        if (mode === "continuous") expect(compass.stats.droppedReadings).toBeCloseTo(50, -1);
      }
    },
  );
});

test("readings that the line has held up are dropped too", async () => {
  const { compass, run, clock, simulator } = await connected({ saved: { firTaps: 0 } });
  const heldUntil = clock.now() + 4200;
  clock.setTimeout(() => simulator.setFaults({ lateReplies: 1, lateBy: 1200 }), 3000);
  clock.setTimeout(() => simulator.setFaults({ lateReplies: 0 }), 3100);
  clock.setTimeout(() => simulator.setPose({ heading: TURNED }), 3500);
  const readings = await run(take(compass.readings({ mode: "continuous", rate: 10 }), 50));
  const later = readings.filter(({ time }) => time >= heldUntil);
  expect(later.length).toBeGreaterThan(10);
  for (const { heading } of later) expect(heading).toBeCloseTo(TURNED, 2);
});

hostTest(
  "a reading that was queued before a restart does not get the north of after it",
  async () => {
    const unsaved = { trueNorth: true, declination: 20 };
    const { compass, run, clock, simulator } = await connected({ unsaved }, { reconnect: true });
    const gaps = [];
    const stream = compass.readings({ onGap: (gap) => gaps.push(gap) });
    const first = (await run(stream.next())).value;
    await clock.advance(1000);
    simulator.powerCycle();
    await clock.advance(5000);
    const { value } = await run(stream.next());
    expect([compass.north, value.heading]).toEqual(["magnetic", expect.closeTo(123, 2)]);
    expect(gaps).toEqual([
      { from: expect.closeTo(first.time + 50, -2.2), to: value.time, reason: "link" },
    ]);
    expect(compass.stats.droppedReadings).toBeGreaterThanOrEqual(10);
  },
);

hostTest.each([
  [0, 1000 / 30],
  [2, 200],
])(
  "beside one at 5 Hz, a stream with no rate and a delay of %i s takes %i ms",
  async (sampleDelay, ms) => {
    const { compass, run } = await connected({ saved: { sampleDelay } });
    const [unpaced, slow] = await run(
      Promise.all([
        take(compass.readings({ mode: "continuous" }), Math.round(6000 / ms)),
        take(compass.readings({ rate: 5 }), 30),
      ]),
    );
    expect(meanInterval(unpaced)).toBeCloseTo(ms, -1.3);
    expect(meanInterval(slow)).toBeCloseTo(200, -1.3);
  },
);
