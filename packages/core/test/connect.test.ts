import { BAUD_RATES, connect, encode, tcmError } from "@tcm-compass/core";
import { VirtualClock } from "@tcm-compass/simulator";
import { describe, expect, test } from "vitest";
import { connected, expectPose, simulate, take, tampered } from "./rig.js";
import { hostDescribe, hostTest, ON_HOST } from "./rig.js";

const STARTS = ["idle", "streaming", "asleep", "sync", "calibrating"];

describe.each(STARTS)("a module left %s", (start) => {
  test.each(BAUD_RATES)("is found at %i baud", async (baudRate) => {
    const { compass, run } = await connected({ start, saved: { baudRate } });
    expect(compass.info).toMatchObject({ type: "TCM6", revision: "1208", baudRate });
    expectPose(await run(compass.read()));
  });

  hostTest.each([
    [38400, 300],
    [9600, 2000],
    [115200, 2000],
  ])("connects at %i baud within %i ms of virtual time", async (baudRate, limit) => {
    const { open, timed } = simulate({ start, saved: { baudRate }, quirks: { junkOnWake: true } });
    expect(await timed(open)).toBeLessThan(limit);
  });

  test.each([1, 0, "ignored"])(
    "polls and streams when the flag for polled is %s",
    async (pollFlag) => {
      for (const acquisitionMode of ["poll", "continuous"]) {
        const { compass, run, simulator } = await connected({
          start,
          quirks: { pollFlag },
          saved: { acquisitionMode },
        });
        const before = simulator.settings;
        expectPose(await run(compass.read()));
        (await run(take(compass.readings({ mode: "continuous" }), 3))).forEach((r) =>
          expectPose(r),
        );
        await run(compass.close());
        expect(simulator.settings).toEqual(before);
        expect(simulator.status).toMatchObject({
          streaming: start === "streaming",
          sync: false,
          calibrating: false,
        });
        expect(simulator.saveCount).toBe(0);
      }
    },
  );
});

describe("faults seen in the field", () => {
  test("an earlier owner saved little-endian", async () => {
    const { compass, run } = await connected({
      saved: { bigEndian: false },
      quirks: { reversedIds: true },
    });
    expect(compass.info).toMatchObject({ bigEndian: false, model: "tcm-xb" });
    if (ON_HOST) expect(compass.info).toMatchObject({ type: "TCM6", revision: "1208" });
    expectPose(await run(compass.read()));
  });

  test.each([false, true])(
    "left in mils on true north (declination in mils: %s)",
    async (declinationInMils) => {
      const saved = { milOutput: true, trueNorth: true, declination: 13.1 };
      const { compass, run } = await connected({ saved, quirks: { declinationInMils } });
      expect(compass.north).toBe("true");
      expectPose(await run(compass.read()), 13.1);
      if (!ON_HOST) return;
      expect(compass.appliedDeclination).toBe(13.1);
      const { pitch } = await run(compass.read(["pitch"], { mils: true }));
      expect(pitch).toBeCloseTo((10 * 6400) / 360, 1);
    },
  );

  test.each(["silentPowerDown", "junkOnWake", "swallowsFirstCommand", "stallsOnFalseLength"])(
    "sleep and wake with %s",
    async (quirk) => {
      const { compass, run, simulator } = await connected({
        start: "asleep",
        quirks: { [quirk]: true },
      });
      await run(compass.sleep());
      expect(simulator.status.power).toBe("asleep");
      await run(compass.wake());
      expect(simulator.status.power).toBe("awake");
      expectPose(await run(compass.read()));
    },
  );

  hostTest.each([
    ["the reply arrives before write() returns", { instantReplies: true }],
    ["chunks are views into a reused buffer", { reusedBuffer: true, chunkSize: 7 }],
    ["bytes come one at a time", { chunkSize: 1 }],
  ])("%s", async (_name, faults) => {
    const { compass, run } = await connected({ faults });
    expectPose(await run(compass.read()));
    expect(compass.stats).toMatchObject({ timeouts: 0, crcErrors: 0, discardedBytes: 0 });
  });
});

hostDescribe("without a module", () => {
  test("a dead line is reported within 12 s of virtual time, with what to check", async () => {
    const { open, clock } = simulate({ start: "off" });
    const start = clock.now();
    const error = await open().catch((caught) => caught);
    expect(error.code).toBe("NO_RESPONSE");
    expect(error.message).toMatch(/15 baud rates.*power.*TX and RX.*RS-232.*TTL/);
    expect(clock.now() - start).toBeLessThan(11_000);
    expect(clock.pendingTimers).toBe(0);
  });

  test("a line that echoes is named as such", async () => {
    const clock = new VirtualClock();
    let listener;
    const open = async (given) => void (listener = given);
    const loop = {
      name: "loop",
      clock,
      open,
      write: (b) => listener.data(b),
      close: async () => {},
    };
    await expect(clock.run(connect(loop))).rejects.toThrow("echoes");
  });

  test("a given rate is the only one tried", async () => {
    const rates = [];
    const opening = simulate().open({ baudRate: 9600, onSearch: (rate) => rates.push(rate) });
    await expect(opening).rejects.toThrow("at 9600 baud");
    expect(rates).toEqual([9600]);
  });

  test("an aborted search frees the port", async () => {
    const { open, clock, simulator } = simulate({ start: "off" });
    const controller = new AbortController();
    clock.setTimeout(() => controller.abort(), 1000);
    await expect(open({ signal: controller.signal })).rejects.toMatchObject({ code: "ABORTED" });
    simulator.powerOn();
    expect((await open()).info.type).toBe("TCM6");
  });
});

hostTest.each([300, 2400, 115200])(
  "behind a device server the rate %i need not be known",
  async (baudRate) => {
    const { open, run, simulator } = simulate({ saved: { baudRate } });
    const compass = await open({}, simulator.transport({ fixedRate: true }));
    expect(compass.info.baudRate).toBeUndefined();
    expectPose(await run(compass.read()));
    expect(await run(compass.settings(["firTaps"]))).toEqual({ firTaps: 32 });
  },
);

test.each([38400, 9600, 115200])(
  "a module that stalls on garbage is found at %i baud",
  async (baudRate) => {
    for (const start of ["idle", "streaming", "asleep"]) {
      const { compass } = await connected({
        start,
        saved: { baudRate },
        quirks: { stallsOnFalseLength: true },
      });
      expect(compass.info.baudRate).toBe(baudRate);
    }
  },
);

hostTest("a frame left in a buffer from another rate does not mislead the search", async () => {
  const { open, simulator, clock } = simulate({ saved: { baudRate: 9600 } });
  const inner = tampered(simulator, () => true);
  const stale = encode({ frame: "kGetDataResp", reading: { heading: 1 } });
  const transport = {
    ...inner,
    open(listener, baudRate) {
      clock.setTimeout(() => listener.data(stale), 20);
      return inner.open(listener, baudRate);
    },
  };
  expect((await open({}, transport)).info.baudRate).toBe(9600);
});

hostTest("a rate that the adapter lacks is passed over", async () => {
  const { open, simulator } = simulate({ saved: { baudRate: 4800 } });
  const inner = simulator.transport();
  const setBaudRate = (rate) =>
    rate === 14400 ? Promise.reject(tcmError("PORT_FAILED", "No")) : inner.setBaudRate(rate);
  expect((await open({}, { ...inner, setBaudRate })).info.baudRate).toBe(4800);
});

hostTest("a false length before a reply costs no timeout", async () => {
  const { open, run, simulator, timed } = simulate();
  const inner = simulator.transport();
  let listener;
  const compass = await open({}, { ...inner, open: (l, rate) => inner.open((listener = l), rate) });
  await run(compass.read());
  listener.data(encode({ frame: "kGetFIRFiltersResp", taps: Array(32).fill(1) }).subarray(0, 9));
  expect(await timed(() => compass.read())).toBeLessThan(100);
  expect(compass.stats).toMatchObject({ timeouts: 0, discardedBytes: 9 });
});

hostTest("text from the module cannot steer a terminal", async () => {
  const { compass } = await connected({ quirks: { type: "\x1b[2J" } });
  expect(compass.info.type).toBe("?[2J");
});
