import { COMPONENTS } from "@tcm-compass/core";
import { describe, expect, test } from "vitest";
import { connected, expectPose, meanInterval, simulate, take, tampered } from "./rig.js";
import { failure, hostDescribe, hostTest } from "./rig.js";

test("a reading has exactly the chosen components and its time of arrival", async () => {
  const { compass, run, clock } = await connected({ temperature: 21.5 });
  const all = await run(compass.read(Object.keys(COMPONENTS)));
  expect(Math.hypot(all.accelX, all.accelY, all.accelZ)).toBeCloseTo(1, 3);
  expect(await run(compass.read(["temperature", "distortion"]))).toEqual({
    temperature: 21.5,
    distortion: false,
    time: clock.now(),
  });
});

describe.each(["poll", "continuous", "sync"])("a %s stream", (mode) => {
  test("keeps its rate, and leaves the module as it was", async () => {
    const { compass, run, simulator } = await connected({ saved: { firTaps: 0 } });
    const before = simulator.settings;
    const readings = await run(take(compass.readings({ mode, rate: 5 }), 50));
    readings.forEach((reading) => expectPose(reading));
    expect(meanInterval(readings)).toBeGreaterThan(190);
    expect(meanInterval(readings)).toBeLessThan(210);
    expect(simulator.settings).toEqual(before);
    expect(simulator.status).toMatchObject({ streaming: false, sync: false });
  });

  test("goes on through a run of other calls", async () => {
    const { compass, run } = await connected({ saved: { firTaps: 0, magCoeffSet: 3 } });
    let calling = true;
    const calls = (async () => {
      while (calling) expect(await compass.settings(["magCoeffSet"])).toEqual({ magCoeffSet: 3 });
    })();
    const readings = take(compass.readings({ mode, rate: 2 }), 10).finally(() => (calling = false));
    const [taken] = await run(Promise.all([readings, calls]));
    expect(meanInterval(taken)).toBeLessThan(700);
  });

  hostTest.each(["brown-out", "unplug"])(
    "outlives a %s, restores settings and reports the gap",
    async (fault) => {
      const { compass, run, simulator, clock } = await connected(
        { saved: { firTaps: 0 } },
        { reconnect: true },
      );
      await run(compass.configure({ trueNorth: true, declination: 5 }));
      const events = [];
      for (const event of ["disconnect", "reconnect", "gap"])
        compass.on(event, () => events.push(event));
      clock.setTimeout(
        () => (simulator.powerOff(), fault === "unplug" && simulator.unplug()),
        2000,
      );
      clock.setTimeout(() => (simulator.powerOn(), simulator.plug()), 22_000);
      const gaps = [];
      const readings = await run(
        take(compass.readings({ mode, rate: 5, onGap: (g) => gaps.push(g) }), 30),
      );
      readings.forEach((reading) => expectPose(reading, 5));
      expect(events).toEqual(["disconnect", "reconnect", "gap"]);
      const after = readings.findIndex((reading) => reading.time === gaps[0].to);
      expect(gaps).toEqual([
        { from: readings[after - 1].time, to: readings[after].time, reason: "link" },
      ]);
      expect(gaps[0].to - gaps[0].from).toBeLessThan(23_000);
    },
  );

  test.each([1, 2, 3])("outlives a very bad line with reconnect on (seed %i)", async (seed) => {
    const unsaved = { bigEndian: false, milOutput: true };
    const { compass, run, simulator } = await connected({ seed, unsaved }, { reconnect: true });
    const readings = compass.readings({ mode });
    await run(readings.next());
    const noise = { flippedBits: 0.02, junk: 0.02, lostCommands: 0.03, lostReplies: 0.03 };
    simulator.setFaults({ ...noise, lateReplies: 0.01, brownOutEvery: 4100 });
    for (const reading of await run(take(readings, 200))) expectPose(reading);
  });

  test("ends with an error when the module dies and reconnect is off", async () => {
    const { compass, run, simulator, clock } = await connected();
    clock.setTimeout(() => simulator.powerOff(), 4000);
    const stream = run(take(compass.readings({ mode }), 1000));
    await expect(stream).rejects.toMatchObject({ code: "NO_RESPONSE" });
  });

  test("ends quietly on close, and leaves no timer", async () => {
    const { compass, run, simulator, clock } = await connected();
    const readings = take(compass.readings({ mode }), 1000);
    await clock.advance(4000);
    await run(Promise.all([compass.close(), compass.close(), readings]));
    expect(simulator.status).toMatchObject({ streaming: false, sync: false });
    await clock.advance(1000);
    expect(clock.pendingTimers).toBe(0);
    await expect(run(compass.read())).rejects.toMatchObject({ code: "CLOSED" });
  });
});

hostTest("streams share the module, each with its own rate and components", async () => {
  const { compass, run } = await connected();
  const fast = take(compass.readings({ rate: 20, components: ["heading"] }), 220);
  const slow = take(compass.readings({ rate: 2, components: ["temperature"] }), 20);
  const [headings, temperatures] = await run(Promise.all([fast, slow]));
  expect(Object.keys(temperatures[0])).toEqual(["time", "temperature"]);
  expect(meanInterval(headings)).toBeCloseTo(50, -1);
  expect(meanInterval(temperatures)).toBeCloseTo(500, -2);
});

hostTest("a slow consumer loses the oldest readings, which are counted and marked", async () => {
  const { compass, run, clock } = await connected();
  const gaps = [];
  const stream = compass.readings({ rate: 20, onGap: (gap) => gaps.push(gap) });
  await run(stream.next());
  await clock.advance(100_000);
  const { value } = await run(stream.next());
  expect(compass.stats.droppedReadings).toBeCloseTo(2000 - 1024, -1);
  expect(gaps).toMatchObject([{ to: value.time, reason: "overflow" }]);
});

hostTest("a signal ends a stream even in an outage", async () => {
  const { compass, run, simulator, clock } = await connected({}, { reconnect: true });
  const controller = new AbortController();
  simulator.unplug();
  clock.setTimeout(() => controller.abort(), 5000);
  expect(await run(take(compass.readings({ signal: controller.signal }), 1))).toEqual([]);
  await expect(run(compass.read())).rejects.toMatchObject({ code: "DISCONNECTED" });
  await run(compass.close());
  expect(clock.pendingTimers).toBe(0);
});

hostTest("reconnecting follows a saved change of baud rate", async () => {
  const { compass, run, simulator } = await connected({}, { reconnect: true });
  await run(compass.configure({ baudRate: 4800 }).then(() => compass.save()));
  simulator.powerCycle();
  expectPose((await run(take(compass.readings(), 1)))[0]);
  expect(compass.info.baudRate).toBe(4800);
});

describe("sync mode", () => {
  test.each([
    [0, 100],
    [8, 340],
    [32, 1060],
  ])("with %i taps, reads are %i ms apart or more", async (firTaps, least) => {
    let writes = [];
    const { open, run, clock } = simulate({ saved: { firTaps } });
    const compass = await open({
      onTraffic: ({ direction, bytes }) =>
        direction === "sent" && writes.push([bytes[0], clock.now()]),
    });
    await run(compass.syncRead());
    writes = [];
    await run(Promise.all([compass.syncRead(), compass.syncRead()]));
    expect(writes.map(([first]) => first)).toEqual([0xff, 0, 0xff, 0]);
    expect(writes[1][1] - writes[0][1]).toBeGreaterThanOrEqual(7);
    expect(writes[3][1] - writes[1][1]).toBeGreaterThanOrEqual(least);
  });

  hostTest("a restart while the settings are read does not leave a stale north", async () => {
    const { open, run, simulator } = simulate({ unsaved: { trueNorth: true, declination: 20 } });
    let armed = false;
    const restartsAtDeclination = (bytes) => {
      if (armed && bytes[2] === 7 && bytes[3] === 1) {
        armed = false;
        simulator.powerCycle(0);
      }
      return true;
    };
    const compass = await open({}, tampered(simulator, restartsAtDeclination));
    armed = true;
    expectPose(await run(compass.syncRead()));
    expect(compass.north).toBe("magnetic");
  });

  test("a component that the reply lacks is an error, not a guess", async () => {
    const { compass, run } = await connected({ quirks: { syncReply: "angles" } });
    await expect(run(compass.syncRead(["temperature"]))).rejects.toMatchObject(
      failure("BAD_REPLY", "lacks temperature"),
    );
  });
});

test("sleep pauses a stream until the next call, and close leaves the module asleep", async () => {
  const { compass, run, simulator, clock } = await connected();
  const readings = take(compass.readings(), 40);
  await clock.advance(2000);
  await run(compass.sleep());
  await clock.advance(10_000);
  expect(simulator.status.power).toBe("asleep");
  await run(Promise.all([compass.wake(), readings]));
  await run(compass.sleep().then(() => compass.close()));
  expect(simulator.status.power).toBe("asleep");
});

hostTest("the raw line reaches a frame that the TCM's manual lacks", async () => {
  const { compass, run } = await connected({ quirks: { answersSerialNumber: true } });
  const request = { frame: "unknown", id: 52, payload: new Uint8Array() };
  const [reply, heard] = await run(
    compass.raw(async (line) => {
      const answer = await line.request(request, 53);
      line.send({ frame: "kSetConfig", setting: "milOutput", value: true });
      return [answer, await line.listen(100)];
    }),
  );
  expect(reply).toMatchObject({ frame: "unknown", id: 53, payload: { length: 4 } });
  expect(heard).toEqual({
    bytes: Uint8Array.of(0, 5, 0x13, 0xdd, 0xa7),
    messages: [{ frame: "kSetConfigDone" }],
  });
  expectPose(await run(compass.read()));
});

hostTest("calls past the limit are refused at once", async () => {
  const { compass, run } = await connected();
  const calls = Array.from({ length: 4097 }, () => compass.read().catch((error) => error.code));
  expect(await calls.at(-1)).toBe("BUSY");
  await run(Promise.all([compass.close(), ...calls]));
});

hostDescribe("a raw task that waits for the compass does not hang", () => {
  test.each([
    ["a read", (compass) => compass.read()],
    ["a stream", (compass) => compass.readings().next()],
    ["another raw task", (compass) => compass.raw(async () => {})],
  ])("%s is refused", async (_, use) => {
    const { compass, run } = await connected();
    await expect(run(compass.raw(() => use(compass)))).rejects.toMatchObject({ code: "BUSY" });
    expectPose(await run(compass.read()));
  });

  test("closing goes through", async () => {
    const { compass, run, clock } = await connected();
    await expect(run(compass.raw(() => compass.close()))).rejects.toMatchObject({ code: "CLOSED" });
    await run(compass.close());
    await clock.advance(1000);
    expect(clock.pendingTimers).toBe(0);
  });

  test("a call from elsewhere still waits for a task that is at work", async () => {
    const { compass, run, clock } = await connected();
    const task = compass.raw((line) => line.listen(10_000));
    await clock.advance(3000);
    const [reading] = await run(Promise.all([compass.read(), task]));
    expectPose(reading);
  });
});
